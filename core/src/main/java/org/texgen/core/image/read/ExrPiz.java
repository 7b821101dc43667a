package org.texgen.core.image.read;

import java.nio.ByteBuffer;

/** OpenEXR's PIZ: words of 16 bits are numbered by their rank among those in use, then go through a wavelet and a Huffman code. */
final class ExrPiz {
    private static final int WORDS = 1 << 16;
    /** With ranks below this, sums and differences fit in 16 bits. Beyond it they wrap. */
    private static final int SMALL_RANKS = 1 << 14;

    private final char[] words;
    private final boolean wraps;

    private ExrPiz(char[] words, boolean wraps) {
        this.words = words;
        this.wraps = wraps;
    }

    static ByteBuffer[] decode(ExrChunk chunk) {
        ByteBuffer packed = chunk.packed();
        int first = packed.getChar();
        int last = packed.getChar();
        byte[] inUse = new byte[WORDS / Byte.SIZE];
        if (first <= last) {
            packed.get(inUse, first, last - first + 1);
        }
        char[] byRank = new char[WORDS];
        int highest = 0;
        for (int word = 1; word < WORDS; word++) {
            if ((inUse[word >> 3] & 1 << (word & 7)) != 0) {
                byRank[++highest] = (char) word;
            }
        }
        char[] words = ExrHuffman.decode(ExrHeader.take(packed, packed.getInt()), chunk.bytes() / 2);
        ExrPiz wavelet = new ExrPiz(words, highest >= SMALL_RANKS);
        ByteBuffer[] planes = new ByteBuffer[chunk.channels().size()];
        for (int channel = 0, at = 0; channel < planes.length; channel++) {
            int sampleWords = chunk.sampleBytes(channel) / 2;
            for (int word = 0; word < sampleWords; word++) {
                wavelet.invert(at + word, chunk.columns(channel), chunk.rows(channel), sampleWords);
            }
            planes[channel] = chunk.newPlane(channel);
            while (planes[channel].hasRemaining()) {
                planes[channel].putChar(byRank[words[at++]]);
            }
        }
        return planes;
    }

    /** From the coarsest level down. A level's odd last column or row is transformed in one direction only. */
    private void invert(int start, int columns, int rows, int stride) {
        for (int step = Integer.highestOneBit(Math.min(columns, rows)) / 2; step > 0; step /= 2) {
            int right = step * stride;
            int down = right * columns;
            for (int y = 0; y + step <= rows; y += 2 * step) {
                boolean twoRows = y + 2 * step <= rows;
                for (int x = 0; x + step <= columns; x += 2 * step) {
                    int at = start + (y * columns + x) * stride;
                    boolean twoColumns = x + 2 * step <= columns;
                    if (twoRows) {
                        split(at, at + down);
                    }
                    if (twoRows && twoColumns) {
                        split(at + right, at + right + down);
                        split(at + down, at + right + down);
                    }
                    if (twoColumns) {
                        split(at, at + right);
                    }
                }
            }
        }
    }

    /** Turns the mean and the difference of two words back into them. */
    private void split(int first, int second) {
        int difference = wraps ? words[second] : (short) words[second];
        int lower = words[first] - (difference >> 1);
        words[first] = (char) (lower + difference - (wraps ? 0x8000 : 0));
        words[second] = (char) lower;
    }
}
