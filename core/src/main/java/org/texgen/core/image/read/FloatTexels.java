package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Texels whose channels are floats. A single channel is grey. */
record FloatTexels(int texelBytes, int channels, Sample sample) implements TexelFormat {
    interface Sample {
        float read(ByteBuffer data, int texelAt, int channel);
    }

    /** Of 11, 11 and 10 bits: halves without a sign and their lowest bits. */
    static final FloatTexels SMALL_FLOATS = new FloatTexels(4, 3, (data, at, channel) -> {
        int field = data.getInt(at) >>> (11 * channel) & 0x7ff;
        return Half.toFloat(field << (channel < 2 ? 4 : 5));
    });

    /** Three mantissas of 9 bits, and an exponent with a bias of 15. */
    static final FloatTexels SHARED_EXPONENT = new FloatTexels(
            4,
            3,
            (data, at, channel) ->
                    Math.scalb((float) (data.getInt(at) >> (9 * channel) & 0x1ff), (data.getInt(at) >>> 27) - 15 - 9));

    static FloatTexels halves(int channels) {
        return new FloatTexels(
                2 * channels, channels, (data, at, channel) -> Half.toFloat(data.getChar(at + 2 * channel)));
    }

    static FloatTexels floats(int channels) {
        return new FloatTexels(4 * channels, channels, (data, at, channel) -> data.getFloat(at + 4 * channel));
    }

    @Override
    public long bytes(Size size) {
        return size.area() * texelBytes;
    }

    @Override
    public Pixels decode(ByteBuffer data, Size size) {
        Pixels pixels = new Pixels(size, Pixels.Depth.FLOAT);
        float[] row = new float[4 * size.width()];
        for (int y = 0; y < size.height(); y++) {
            for (int i = 0; i < row.length; i++) {
                int channel = channels == 1 && i % 4 < 3 ? 0 : i % 4;
                row[i] = channel < channels
                        ? sample.read(data, (y * size.width() + i / 4) * texelBytes, channel)
                        : channel == 3 ? 1 : 0;
            }
            pixels.setRow(y, row);
        }
        return pixels;
    }
}
