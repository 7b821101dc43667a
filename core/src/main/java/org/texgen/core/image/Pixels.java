package org.texgen.core.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
    /** The one channel of a picture that was made grey. Its RGBA is then filled in only when something asks for it. */
    private final @Nullable ByteBuffer greys;

    private @Nullable ByteBuffer data;
    private volatile boolean hasRgba;

    /** Makes a transparent black picture. */
    public Pixels(Size size, Depth depth) {
        this(size, depth, false);
        rgba();
    }

    private Pixels(Size size, Depth depth, boolean grey) {
        this.size = size;
        this.depth = depth;
        this.greys = grey ? allocate(bytesFor(size, depth) / 4) : null;
    }

    /** Makes an opaque picture of one channel, of 8 or 16 bits, which a PNG can be made of in a quarter of the memory. */
    public static Pixels grey(Size size, Depth depth) {
        return new Pixels(size, depth, true);
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    public boolean hasOneChannel() {
        return greys != null;
    }

    /** The samples as they are stored, of one channel or of four, for whoever made the picture to fill anew. */
    public ByteBuffer refill() {
        hasRgba = greys == null;
        return stored();
    }

    /** The same, to read. */
    public ByteBuffer stored() {
        return greys == null ? data() : greys.duplicate().order(ByteOrder.nativeOrder());
    }

    private ByteBuffer rgba() {
        return hasRgba && data != null ? data : makeRgba();
    }

    private synchronized ByteBuffer makeRgba() {
        ByteBuffer made = data != null ? data : allocate(bytesFor(size, depth));
        if (greys != null && !hasRgba) {
            int[] words = new int[size.width() * depth.bytes];
            for (int row = 0; row < size.height(); row++) {
                getWords(row, words);
                made.asIntBuffer().put(row * words.length, words);
            }
        }
        data = made;
        hasRgba = true;
        return made;
    }

    /** A row of RGBA in words of four bytes. The lowest is the first in memory, on every platform that LWJGL has. */
    void getWords(int row, int[] words) {
        if (greys == null) {
            rgba().asIntBuffer().get(row * words.length, words);
            return;
        }
        byte[] samples = new byte[words.length];
        greys.get(row * samples.length, samples);
        if (depth == Depth.BYTE) {
            for (int x = 0; x < samples.length; x++) {
                words[x] = (samples[x] & 0xff) * 0x010101 | 0xff000000;
            }
        } else {
            for (int x = 0; x < samples.length; x += 2) {
                int sample = (samples[x] & 0xff) | (samples[x + 1] & 0xff) << 8;
                words[x] = sample << 16 | sample;
                words[x + 1] = 0xffff0000 | sample;
            }
        }
    }

    /** Whether a row is the same as the one above it. */
    boolean repeats(int row) {
        ByteBuffer stored = stored();
        int bytes = stored.capacity() / size.height();
        return row > 0 && stored.slice(row * bytes, bytes).equals(stored.slice((row - 1) * bytes, bytes));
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
        return rgba().duplicate().order(ByteOrder.nativeOrder());
    }

    public boolean isOpaque() {
        int[] row = new int[size.width() * depth.bytes];
        int step = depth.bytes;
        int full = depth == Depth.BYTE ? 0xff000000 : 0xffff0000;
        for (int y = 0; greys == null && y < size.height(); y++) {
            getWords(y, row);
            // A pixel's last word ends with its alpha.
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
        return greys != null
                || (isOpaque() && allColours((rgba, at) -> rgba[at] == rgba[at + 1] && rgba[at] == rgba[at + 2]));
    }

    public boolean isBlack() {
        return allColours((rgba, at) -> rgba[at] <= 0 && rgba[at + 1] <= 0 && rgba[at + 2] <= 0);
    }

    private interface PixelTest {
        boolean holds(float[] row, int start);
    }

    private boolean allColours(PixelTest test) {
        float[] samples = new float[4 * size.width()];

        for (int row = 0; row < size.height(); row++) {
            // A picture that passes is often flat, and comparing rows is many times faster.
            if (!repeats(row)) {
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
                rgba().get(start, stored);
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = Byte.toUnsignedInt(stored[i]) / 255f;
                }
            }
            case SHORT -> {
                char[] stored = new char[samples.length];
                rgba().asCharBuffer().get(start, stored);
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = stored[i] / 65535f;
                }
            }
            case FLOAT -> rgba().asFloatBuffer().get(start, samples);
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
                rgba().put(start, stored);
            }
            case SHORT -> {
                char[] stored = new char[samples.length];
                for (int i = 0; i < samples.length; i++) {
                    stored[i] = (char) rounded(samples[i], 65535);
                }
                rgba().asCharBuffer().put(start, stored);
            }
            case FLOAT -> rgba().asFloatBuffer().put(start, samples);
        }
    }

    private static int rounded(float value, int full) {
        return value >= 1 ? full : value > 0 ? (int) (value * full + 0.5) : 0;
    }

    /** One channel (0 to 3) of one pixel, where 1 is full. */
    public float get(int column, int row, int channel) {
        int index = (row * size.width() + column) * 4 + channel;
        return switch (depth) {
            case BYTE -> Byte.toUnsignedInt(rgba().get(index)) / 255f;
            case SHORT -> Short.toUnsignedInt(rgba().getShort(index * 2)) / 65535f;
            case FLOAT -> rgba().getFloat(index * 4);
        };
    }

    /** Stores one channel of one pixel, clamped and rounded unless the depth is {@link Depth#FLOAT}. */
    public void set(int column, int row, int channel, float value) {
        int index = (row * size.width() + column) * 4 + channel;
        switch (depth) {
            case BYTE -> rgba().put(index, (byte) rounded(value, 255));
            case SHORT -> rgba().putShort(index * 2, (short) rounded(value, 65535));
            case FLOAT -> rgba().putFloat(index * 4, value);
        }
    }
}
