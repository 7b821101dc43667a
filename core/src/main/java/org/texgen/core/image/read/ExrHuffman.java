package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.texgen.core.source.UserError;

/** OpenEXR's Huffman code for words of 16 bits. Its highest symbol starts a run, and its longer codes are the smaller numbers. */
final class ExrHuffman {
    private static final int SYMBOLS = (1 << 16) + 1;
    private static final int LONGEST_CODE = 58;
    private static final int LONG_GAP = 63;
    private static final int LONGEST_RUN = 256;
    private static final int TABLE_BITS = 12;

    private final ByteBuffer packed;
    /** By the codes' length: how many there are, the first of them, and the place of its symbol in {@link #sorted}. */
    private final int[] counts = new int[LONGEST_CODE + 1];

    private final long[] firstCodes = new long[LONGEST_CODE + 1];
    private final int[] firstPlaces = new int[LONGEST_CODE + 2];
    private final int[] sorted;
    /** By the next bits: a short code's symbol, above 8 bits for its length. */
    private final int[] table = new int[1 << TABLE_BITS];

    private long buffer;
    private int buffered;
    private long bitsRead;

    private ExrHuffman(ByteBuffer packed, int lowest, int highest) {
        this.packed = packed;
        this.sorted = new int[highest - lowest + 1];
        byte[] lengths = readLengths();
        long code = 0;
        for (int length = LONGEST_CODE; length > 0; length--) {
            firstCodes[length] = code;
            code = (code + counts[length]) >> 1;
        }
        for (int length = 1; length <= LONGEST_CODE; length++) {
            firstPlaces[length + 1] = firstPlaces[length] + counts[length];
        }
        int[] given = new int[LONGEST_CODE + 1];
        for (int i = 0; i < lengths.length; i++) {
            if (lengths[i] > 0) {
                assign(lowest + i, lengths[i], given[lengths[i]]++);
            }
        }
    }

    static char[] decode(ByteBuffer packed, long count) {
        int lowest = packed.getInt();
        int highest = packed.getInt();
        packed.getInt();
        long bits = Integer.toUnsignedLong(packed.getInt());
        packed.getInt();
        if (lowest < 0 || highest < lowest || highest >= SYMBOLS || bits > 8L * packed.remaining()) {
            throw corrupt();
        } else if (count < 0 || count > bits / Byte.SIZE * LONGEST_RUN + LONGEST_RUN) {
            throw corrupt();
        }
        return new ExrHuffman(packed, lowest, highest).words((int) count, highest, bits);
    }

    private static UserError corrupt() {
        return FileKind.EXR.damaged("its Huffman code is corrupt");
    }

    /** A length past the longest stands for a gap of symbols that have no code. */
    private byte[] readLengths() {
        byte[] lengths = new byte[sorted.length];
        for (int i = 0; i < lengths.length; ) {
            int length = read(6);
            if (length > LONGEST_CODE) {
                i += length - LONGEST_CODE + 1 + (length == LONG_GAP ? read(8) : 0);
            } else {
                lengths[i++] = (byte) length;
                counts[length]++;
            }
        }
        read(buffered % Byte.SIZE);
        return lengths;
    }

    private void assign(int symbol, int length, int rank) {
        long code = firstCodes[length] + rank;
        if (code >> length != 0) {
            throw corrupt();
        }
        sorted[firstPlaces[length] + rank] = symbol;
        if (length <= TABLE_BITS) {
            int spare = TABLE_BITS - length;
            Arrays.fill(table, (int) code << spare, ((int) code + 1) << spare, symbol << 8 | length);
        }
    }

    private char[] words(int count, int runSymbol, long bits) {
        long end = Math.min(bitsRead + bits, bitsRead + buffered + 8L * packed.remaining());
        char[] words = new char[count];
        for (int at = 0; at < count; ) {
            int symbol = symbol();
            if (symbol == runSymbol) {
                int run = read(8);
                Arrays.fill(words, at, at + run, words[at - 1]);
                at += run;
            } else {
                words[at++] = (char) symbol;
            }
            if (bitsRead > end) {
                throw corrupt();
            }
        }
        return words;
    }

    private int symbol() {
        int entry = table[peek(TABLE_BITS)];
        if (entry != 0) {
            skip(entry & 0xff);
            return entry >> 8;
        }
        long code = read(TABLE_BITS);
        for (int length = TABLE_BITS + 1; length <= LONGEST_CODE; length++) {
            code = code << 1 | read(1);
            long rank = code - firstCodes[length];
            if (rank >= 0 && rank < counts[length]) {
                return sorted[firstPlaces[length] + (int) rank];
            }
        }
        throw corrupt();
    }

    /** Zeros follow the end, since the last code may be shorter than the table's index. */
    private int peek(int bits) {
        while (buffered < bits) {
            buffer = buffer << 8 | (packed.hasRemaining() ? Byte.toUnsignedInt(packed.get()) : 0);
            buffered += 8;
        }
        return (int) (buffer >> (buffered - bits)) & ((1 << bits) - 1);
    }

    private void skip(int bits) {
        buffered -= bits;
        bitsRead += bits;
    }

    private int read(int bits) {
        int value = peek(bits);
        skip(bits);
        return value;
    }
}
