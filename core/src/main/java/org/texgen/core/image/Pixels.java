package org.texgen.core.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import org.texgen.core.source.UserError;

/** A picture in memory: RGBA with straight alpha, rows from the top, with no colour conversion. */
public final class Pixels {
    /** How one channel of one pixel is stored. */
    public enum Depth {
        BYTE(1),
        SHORT(2),
        /** Unclamped. */
        FLOAT(4);

        private final int bytes;

        Depth(int bytes) {
            this.bytes = bytes;
        }

        public int bytes() {
            return bytes;
        }
    }

    /** Half a step of 8 bits. An alpha that is nearer to 1 is off only by rounding. */
    private static final float ALPHA_TOLERANCE = 0.5f / 255;

    private final Size size;
    private final Depth depth;
    private final ByteBuffer data;

    /** Makes a transparent black picture. */
    public Pixels(Size size, Depth depth) {
        this.size = size;
        this.depth = depth;
        this.data = ByteBuffer.allocateDirect(bytesFor(size, depth)).order(ByteOrder.nativeOrder());
    }

    /** The memory that a picture takes, or an error if that is more than one can have. */
    public static int bytesFor(Size size, Depth depth) {
        long bytes = size.area() * 4 * depth.bytes;
        if (bytes > Integer.MAX_VALUE) {
            throw new UserError("a picture of " + size + " takes " + (bytes >> 20) + " MB; the limit is 2047 MB");
        }
        return (int) bytes;
    }

    public Size size() {
        return size;
    }

    public Depth depth() {
        return depth;
    }

    /** A view of the samples, direct and in native byte order. Only whoever made the picture writes to it. */
    public ByteBuffer data() {
        return data.duplicate().order(ByteOrder.nativeOrder());
    }

    public boolean isOpaque() {
        // In words, a row at a time: a pixel's last word ends with its alpha.
        IntBuffer words = data().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        int[] row = new int[size.width() * depth.bytes];
        int step = depth.bytes;
        int full = depth == Depth.BYTE ? 0xff000000 : 0xffff0000;
        while (words.hasRemaining()) {
            words.get(row);
            for (int last = step - 1; last < row.length; last += step) {
                if (step == Float.BYTES ? !(Float.intBitsToFloat(row[last]) >= 1) : (row[last] & full) != full) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether it is opaque, and red, green and blue are equal everywhere. */
    public boolean isGrey() {
        return isOpaque() && allColours((rgba, at) -> rgba[at] == rgba[at + 1] && rgba[at] == rgba[at + 2]);
    }

    public boolean isBlack() {
        return allColours((rgba, at) -> rgba[at] <= 0 && rgba[at + 1] <= 0 && rgba[at + 2] <= 0);
    }

    private interface PixelTest {
        boolean holds(float[] row, int start);
    }

    private boolean allColours(PixelTest test) {
        float[] samples = new float[4 * size.width()];
        int rowBytes = samples.length * depth.bytes;
        for (int row = 0; row < size.height(); row++) {
            // A picture that passes is often flat, and comparing rows is many times faster.
            if (row == 0 || !data.slice(row * rowBytes, rowBytes).equals(data.slice(0, rowBytes))) {
                getRow(row, samples);
                for (int at = 0; at < samples.length; at += 4) {
                    if (!test.holds(samples, at)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Unlike {@link #isOpaque}, this overlooks rounding. */
    public boolean hasTransparency() {
        return !isOpaque() && hasAlphaBetween(Float.NEGATIVE_INFINITY, 1 - ALPHA_TOLERANCE);
    }

    /** Whether any pixel is neither transparent nor opaque. */
    public boolean hasPartialAlpha() {
        return hasAlphaBetween(0, 1 - ALPHA_TOLERANCE);
    }

    private boolean hasAlphaBetween(float low, float high) {
        float[] samples = new float[4 * size.width()];
        for (int row = 0; row < size.height(); row++) {
            getRow(row, samples);
            for (int alpha = 3; alpha < samples.length; alpha += 4) {
                if (samples[alpha] > low && samples[alpha] < high) {
                    return true;
                }
            }
        }
        return false;
    }

    /** This picture if it has that depth, else a copy that has. */
    public Pixels at(Depth wanted) {
        return wanted == depth ? this : map(wanted, rgba -> {});
    }

    /** A copy in which {@code change} has edited the four channels of each pixel. */
    public Pixels map(Depth wanted, Consumer<float[]> change) {
        Pixels copy = new Pixels(size, wanted);
        float[] samples = new float[4 * size.width()];
        float[] rgba = new float[4];
        for (int row = 0; row < size.height(); row++) {
            getRow(row, samples);
            for (int at = 0; at < samples.length; at += 4) {
                System.arraycopy(samples, at, rgba, 0, 4);
                change.accept(rgba);
                System.arraycopy(rgba, 0, samples, at, 4);
            }
            copy.setRow(row, samples);
        }
        return copy;
    }

    /** As {@link #get} for all the samples of a row, and several times faster. */
    public void getRow(int row, float[] samples) {
        int start = row * samples.length;
        switch (depth) {
            case BYTE -> {
                byte[] stored = new byte[samples.length];
                data.get(start, stored);
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = Byte.toUnsignedInt(stored[i]) / 255f;
                }
            }
            case SHORT -> {
                char[] stored = new char[samples.length];
                data.asCharBuffer().get(start, stored);
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = stored[i] / 65535f;
                }
            }
            case FLOAT -> data.asFloatBuffer().get(start, samples);
        }
    }

    /** As {@link #set} for all the samples of a row. */
    public void setRow(int row, float[] samples) {
        int start = row * samples.length;
        switch (depth) {
            case BYTE -> {
                byte[] stored = new byte[samples.length];
                for (int i = 0; i < samples.length; i++) {
                    stored[i] = (byte) rounded(samples[i], 255);
                }
                data.put(start, stored);
            }
            case SHORT -> {
                char[] stored = new char[samples.length];
                for (int i = 0; i < samples.length; i++) {
                    stored[i] = (char) rounded(samples[i], 65535);
                }
                data.asCharBuffer().put(start, stored);
            }
            case FLOAT -> data.asFloatBuffer().put(start, samples);
        }
    }

    private static int rounded(float value, int full) {
        return value >= 1 ? full : value > 0 ? (int) (value * full + 0.5) : 0;
    }

    /** One channel (0 to 3) of one pixel, where 1 is full. */
    public float get(int column, int row, int channel) {
        int index = (row * size.width() + column) * 4 + channel;
        return switch (depth) {
            case BYTE -> Byte.toUnsignedInt(data.get(index)) / 255f;
            case SHORT -> Short.toUnsignedInt(data.getShort(index * 2)) / 65535f;
            case FLOAT -> data.getFloat(index * 4);
        };
    }

    /** Stores one channel of one pixel, clamped and rounded unless the depth is {@link Depth#FLOAT}. */
    public void set(int column, int row, int channel, float value) {
        int index = (row * size.width() + column) * 4 + channel;
        switch (depth) {
            case BYTE -> data.put(index, (byte) rounded(value, 255));
            case SHORT -> data.putShort(index * 2, (short) rounded(value, 65535));
            case FLOAT -> data.putFloat(index * 4, value);
        }
    }
}
