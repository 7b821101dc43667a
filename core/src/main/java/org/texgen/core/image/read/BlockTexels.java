package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** The compressed formats, which code blocks of 4 x 4 texels. BC4 is grey, and BC5 has no blue. */
enum BlockTexels implements TexelFormat {
    BC1_OPAQUE,
    BC1,
    BC2,
    BC3,
    BC4,
    BC4_SIGNED,
    BC5,
    BC5_SIGNED,
    BC6H,
    BC6H_SIGNED,
    BC7;

    static final int TEXELS = 16;
    private static final int SIDE = 4;
    private static final int ALPHA = 3;

    private int blockBytes() {
        return switch (this) {
            case BC1_OPAQUE, BC1, BC4, BC4_SIGNED -> 8;
            default -> 16;
        };
    }

    /** BC4 and BC5 interpolate more finely than 8 bits, which height maps and normals need. */
    private Pixels.Depth depth() {
        return switch (this) {
            case BC4, BC4_SIGNED, BC5, BC5_SIGNED -> Pixels.Depth.SHORT;
            case BC6H, BC6H_SIGNED -> Pixels.Depth.FLOAT;
            default -> Pixels.Depth.BYTE;
        };
    }

    private static int blocks(int texels) {
        return (texels + SIDE - 1) / SIDE;
    }

    @Override
    public long bytes(Size size) {
        return (long) blocks(size.width()) * blocks(size.height()) * blockBytes();
    }

    @Override
    public Pixels decode(ByteBuffer data, Size size) {
        Pixels pixels = new Pixels(size, depth());
        int across = blocks(size.width());
        IntStream.range(0, blocks(size.height())).parallel().forEach(blockRow -> {
            float[][] rows = new float[Math.min(SIDE, size.height() - SIDE * blockRow)][4 * size.width()];
            float[] block = new float[4 * TEXELS];
            for (int column = 0; column < across; column++) {
                int at = (blockRow * across + column) * blockBytes();
                decodeBlock(data.getLong(at), blockBytes() > Long.BYTES ? data.getLong(at + Long.BYTES) : 0, block);
                int width = Math.min(SIDE, size.width() - SIDE * column);
                for (int y = 0; y < rows.length; y++) {
                    System.arraycopy(block, 4 * SIDE * y, rows[y], 4 * SIDE * column, 4 * width);
                }
            }
            for (int y = 0; y < rows.length; y++) {
                pixels.setRow(SIDE * blockRow + y, rows[y]);
            }
        });
        return pixels;
    }

    private void decodeBlock(long first, long second, float[] rgba) {
        for (int texel = 0; texel < TEXELS; texel++) {
            rgba[4 * texel + ALPHA] = this == BC2 ? (first >>> (4 * texel) & 15) / 15f : 1;
        }
        switch (this) {
            case BC1_OPAQUE, BC1 -> colours(first, rgba);
            case BC2 -> colours(second, rgba);
            case BC3 -> {
                colours(second, rgba);
                levels(first, rgba, ALPHA, ALPHA);
            }
            case BC4, BC4_SIGNED -> levels(first, rgba, 0, 2);
            case BC5, BC5_SIGNED -> {
                levels(first, rgba, 0, 0);
                levels(second, rgba, 1, 1);
            }
            case BC6H, BC6H_SIGNED -> Bc6h.decode(new BlockBits(first, second), this == BC6H_SIGNED, rgba);
            case BC7 -> Bc7.decode(new BlockBits(first, second), rgba);
        }
    }

    /** Two colours, and for each texel one of four from the first to the second. In BC1 the last may be transparent. */
    private void colours(long block, float[] rgba) {
        int first = (int) block & 0xffff;
        int second = (int) block >>> 16;
        boolean threeColours = first <= second && blockBytes() == Long.BYTES;
        for (int channel = 0; channel < 3; channel++) {
            float from = component(first, channel);
            float to = component(second, channel);
            for (int texel = 0; texel < TEXELS; texel++) {
                int index = (int) (block >>> (32 + 2 * texel)) & 3;
                boolean black = threeColours && index == 3;
                rgba[4 * texel + channel] = black ? 0 : between(from, to, index, threeColours ? 2 : 3);
                if (black && this == BC1) {
                    rgba[4 * texel + ALPHA] = 0;
                }
            }
        }
    }

    private static float component(int rgb565, int channel) {
        return channel == 1 ? (rgb565 >> 5 & 63) / 63f : (channel == 0 ? rgb565 >> 11 : rgb565 & 31) / 31f;
    }

    /** Two levels, and for each texel one of eight from the first to the second, or else one of six, or 0 or 1. */
    private void levels(long block, float[] rgba, int firstChannel, int lastChannel) {
        boolean signed = this == BC4_SIGNED || this == BC5_SIGNED;
        int first = signed ? (byte) block : (int) block & 0xff;
        int second = signed ? (byte) (block >> 8) : (int) block >> 8 & 0xff;
        float from = signed ? 0.5f + Math.max(-127, first) / 254f : first / 255f;
        float to = signed ? 0.5f + Math.max(-127, second) / 254f : second / 255f;
        int steps = first > second ? 7 : 5;
        for (int texel = 0; texel < TEXELS; texel++) {
            int index = (int) (block >>> (16 + 3 * texel)) & 7;
            float level = index > steps ? index - 6 : between(from, to, index, steps);
            Arrays.fill(rgba, 4 * texel + firstChannel, 4 * texel + lastChannel + 1, level);
        }
    }

    /** The ends have the indices 0 and 1. */
    private static float between(float from, float to, int index, int steps) {
        return index == 0 ? from : index == 1 ? to : from + (to - from) * (index - 1) / steps;
    }
}
