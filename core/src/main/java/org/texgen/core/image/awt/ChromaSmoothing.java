package org.texgen.core.image.awt;

import java.nio.ByteBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/**
 * Interpolates the colour of a picture that has one for each 2 x 2 pixels, as libwebp does and TwelveMonkeys doesn't.
 * Without it, coloured edges have steps.
 */
final class ChromaSmoothing {
    /** BT.601's. */
    private static final float[] LUMA = {0.299f, 0.587f, 0.114f};

    private ChromaSmoothing() {}

    /** Edits a picture of 8 bits in place. */
    static void apply(Pixels pixels) {
        ByteBuffer samples = pixels.data();
        Size size = pixels.size();
        float[] own = chroma(samples, size, 0);
        float[] above = own;
        for (int top = 0; top < size.height(); top += 2) {
            float[] below = top + 2 < size.height() ? chroma(samples, size, top + 2) : own;
            for (int y = top; y < Math.min(top + 2, size.height()); y++) {
                float[] nearer = y == top ? above : below;
                for (int x = 0; x < size.width(); x++) {
                    int beside = Math.max(0, Math.min(x / 2 + (x % 2 == 0 ? -1 : 1), (size.width() - 1) / 2));
                    for (int channel = 0; channel < 3; channel++) {
                        int here = 3 * (x / 2) + channel;
                        int there = 3 * beside + channel;
                        float change = (3 * own[there] + 3 * nearer[here] + nearer[there] - 7 * own[here]) / 16;
                        int at = 4 * (y * size.width() + x) + channel;
                        int value = Math.round(Byte.toUnsignedInt(samples.get(at)) + change);
                        samples.put(at, (byte) Math.max(0, Math.min(255, value)));
                    }
                }
            }
            above = own;
            own = below;
        }
    }

    /** For each block in a row of them, how far red, green and blue are from luma. */
    private static float[] chroma(ByteBuffer samples, Size size, int top) {
        float[] chroma = new float[3 * ((size.width() + 1) / 2)];
        for (int block = 0; block < chroma.length / 3; block++) {
            for (int corner = 0; corner < 4; corner++) {
                int x = Math.min(2 * block + corner % 2, size.width() - 1);
                int at = 4 * (Math.min(top + corner / 2, size.height() - 1) * size.width() + x);
                float luma = 0;
                for (int channel = 0; channel < 3; channel++) {
                    luma += LUMA[channel] * Byte.toUnsignedInt(samples.get(at + channel));
                }
                for (int channel = 0; channel < 3; channel++) {
                    chroma[3 * block + channel] += (Byte.toUnsignedInt(samples.get(at + channel)) - luma) / 4;
                }
            }
        }
        return chroma;
    }
}
