package org.texgen.core.image;

import static org.lwjgl.stb.STBDXT.STB_DXT_HIGHQUAL;
import static org.lwjgl.stb.STBDXT.stb_compress_bc4_block;
import static org.lwjgl.stb.STBDXT.stb_compress_bc5_block;
import static org.lwjgl.stb.STBDXT.stb_compress_dxt_block;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.system.MemoryStack;

/** Encodes BC1, BC3, BC4 and BC5 with stb_dxt. */
final class StbBlockEncoder {
    private static final int PIXELS = BlockFormat.SIDE * BlockFormat.SIDE;
    private static final int CUT_OUT_INDEX = 3;

    private final byte[] rgba = new byte[BlockFormat.RAW_BYTES];
    private final ByteBuffer input;
    private final ByteBuffer output;

    private StbBlockEncoder(MemoryStack stack) {
        input = stack.malloc(BlockFormat.RAW_BYTES);
        output = stack.malloc(16).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] encode(ByteBuffer blocks, BlockFormat format, int blockBytes) {
        int count = blocks.capacity() / BlockFormat.RAW_BYTES;
        byte[] encoded = new byte[count * blockBytes];
        try (MemoryStack stack = MemoryStack.stackPush()) {
            StbBlockEncoder encoder = new StbBlockEncoder(stack);
            for (int block = 0; block < count; block++) {
                blocks.get(block * BlockFormat.RAW_BYTES, encoder.rgba);
                switch (format) {
                    case BC1 -> encoder.colourWithCutOuts();
                    case BC3 -> encoder.colour(true);
                    case BC4 -> encoder.luma();
                    case BC5 -> encoder.redAndGreen();
                    case BC7 -> throw new IllegalArgumentException("stb has no " + format);
                }
                encoder.output.get(0, encoded, block * blockBytes, blockBytes);
            }
        }
        return encoded;
    }

    private int sample(int pixel, int channel) {
        return Byte.toUnsignedInt(rgba[4 * pixel + channel]);
    }

    private void luma() {
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            int weighted = 2126 * sample(pixel, 0) + 7152 * sample(pixel, 1) + 722 * sample(pixel, 2);
            rgba[pixel] = (byte) ((weighted + 5000) / 10_000);
        }
        stb_compress_bc4_block(output, input.put(0, rgba));
    }

    private void redAndGreen() {
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            rgba[2 * pixel] = rgba[4 * pixel];
            rgba[2 * pixel + 1] = rgba[4 * pixel + 1];
        }
        stb_compress_bc5_block(output, input.put(0, rgba));
    }

    private void colour(boolean withAlpha) {
        stb_compress_dxt_block(output, input.put(0, rgba), withAlpha, STB_DXT_HIGHQUAL);
    }

    /** stb writes only opaque BC1. So it picks the two ends from the visible pixels, and the indices are made here. */
    private void colourWithCutOuts() {
        int cutOut = 0;
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            cutOut |= sample(pixel, 3) < 128 ? 1 << pixel : 0;
            rgba[4 * pixel + 3] = -1;
        }
        int visible = Integer.numberOfTrailingZeros(~cutOut) % PIXELS;
        for (int rest = cutOut; rest != 0; rest &= rest - 1) {
            System.arraycopy(rgba, 4 * visible, rgba, 4 * Integer.numberOfTrailingZeros(rest), 4);
        }
        colour(false);
        if (cutOut != 0) {
            // With the lesser end first, a block has the ends, their mean, and transparency.
            int low = Math.min(output.getChar(0), output.getChar(2));
            int high = Math.max(output.getChar(0), output.getChar(2));
            int indices = 0;
            for (int pixel = 0; pixel < PIXELS; pixel++) {
                indices |= ((cutOut >> pixel & 1) != 0 ? CUT_OUT_INDEX : nearest(pixel, low, high)) << (2 * pixel);
            }
            output.putChar(0, (char) low).putChar(2, (char) high).putInt(4, indices);
        }
    }

    /** 0 for the first end, 1 for the second and 2 for their mean. */
    private int nearest(int pixel, int first, int second) {
        double along = 0;
        double length = 0;
        for (int channel = 0; channel < 3; channel++) {
            double span = channelOf(second, channel) - channelOf(first, channel);
            along += span * (sample(pixel, channel) - channelOf(first, channel));
            length += span * span;
        }
        return along <= length / 4 ? 0 : along >= length * 3 / 4 ? 1 : 2;
    }

    private static double channelOf(int rgb565, int channel) {
        return 255
                * (channel == 0
                        ? (rgb565 >> 11) / 31.0
                        : channel == 1 ? (rgb565 >> 5 & 63) / 63.0 : (rgb565 & 31) / 31.0);
    }
}
