package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Texels whose channels are fields of bits. Signed ones are moved from -1..1 to 0..1, as a normal map has them. */
final class IntegerTexels implements TexelFormat {
    private final int texelBytes;
    private final boolean signed;
    private final long[] masks;

    /** A mask of 0 gives no colour, or full alpha. */
    IntegerTexels(int texelBytes, boolean signed, long red, long green, long blue, long alpha) {
        this.texelBytes = texelBytes;
        this.signed = signed;
        this.masks = new long[] {red, green, blue, alpha};
    }

    /** Red first. A single channel is grey. */
    static IntegerTexels inOrder(int channels, int bits, boolean signed) {
        long[] masks = IntStream.range(0, 4)
                .map(channel -> channels == 1 && channel < 3 ? 0 : channel)
                .mapToLong(channel -> channel < channels ? ((1L << bits) - 1) << (channel * bits) : 0)
                .toArray();
        return new IntegerTexels(channels * bits / Byte.SIZE, signed, masks[0], masks[1], masks[2], masks[3]);
    }

    @Override
    public long bytes(Size size) {
        return size.area() * texelBytes;
    }

    @Override
    public Pixels decode(ByteBuffer data, Size size) {
        boolean deep = Arrays.stream(masks).anyMatch(mask -> Long.bitCount(mask) > Byte.SIZE);
        Pixels pixels = new Pixels(size, deep ? Pixels.Depth.SHORT : Pixels.Depth.BYTE);
        // Only a field's highest 16 bits count, so each channel has a table.
        int[] shifts = Arrays.stream(masks)
                .mapToInt(mask ->
                        Math.max(Long.numberOfTrailingZeros(mask), Long.SIZE - Long.numberOfLeadingZeros(mask) - 16)
                                % Long.SIZE)
                .toArray();
        char[][] tables = IntStream.range(0, 4)
                .mapToObj(channel -> table(channel, masks[channel] >>> shifts[channel], deep ? 0xffff : 0xff))
                .toArray(char[][]::new);
        IntStream.range(0, size.height()).parallel().forEach(y -> {
            byte[] stored = new byte[size.width() * texelBytes];
            data.get(y * stored.length, stored);
            char[] row = new char[4 * size.width()];
            for (int x = 0; x < size.width(); x++) {
                long texel = 0;
                for (int i = texelBytes - 1; i >= 0; i--) {
                    texel = texel << Byte.SIZE | (stored[x * texelBytes + i] & 0xff);
                }
                for (int channel = 0; channel < 4; channel++) {
                    row[4 * x + channel] = tables[channel][(int) ((texel & masks[channel]) >>> shifts[channel])];
                }
            }
            store(row, y, pixels);
        });
        return pixels;
    }

    private static void store(char[] row, int y, Pixels into) {
        if (into.depth() == Pixels.Depth.SHORT) {
            into.data().asCharBuffer().put(y * row.length, row);
            return;
        }
        byte[] bytes = new byte[row.length];
        for (int i = 0; i < row.length; i++) {
            bytes[i] = (byte) row[i];
        }
        into.data().put(y * row.length, bytes);
    }

    /** The sample for each number up to the highest of a field. */
    private char[] table(int channel, long highest, int full) {
        char[] table = new char[(int) highest + 1];
        for (int field = 0; field <= highest; field++) {
            float value = highest > 0 ? value(field, (int) highest) : channel == 3 ? 1 : 0;
            table[field] = (char) Math.round(Math.max(0, Math.min(1, value)) * full);
        }
        return table;
    }

    private float value(int field, int full) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(full);
        if (signed) {
            return 0.5f + (field > full / 2 ? field - full - 1 : field) / (full - 1f);
        } else if (bits == 5 || bits == 6) {
            // Decoders widen these by repeating their highest bits, which is not always the nearest byte.
            return (field << (Byte.SIZE - bits) | field >> (2 * bits - Byte.SIZE)) / 255f;
        }
        return field / (float) full;
    }
}
