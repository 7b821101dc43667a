package org.texgen.repl.selftest;

import java.util.Optional;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.Resources;

/**
 * A picture with its alpha multiplied in, and averaged over small blocks. That evens out where drivers may differ: in
 * the pixels at an edge, and in the colour of what is transparent.
 */
record Thumbnail(Pixels pixels) {
    /** A power of two, since drivers agree on the mipmaps of no other size. */
    static final Size DRAWN_SIZE = Size.square(128);

    private static final int SIDE = 32;
    private static final int BLOCK = DRAWN_SIZE.width() / SIDE;
    private static final int CHANNELS = 4;
    private static final int ALPHA = 3;

    /** Of 255. */
    private static final int FAR = 32;

    /**
     * How two thumbnails differ, by the channel of each pixel that differs most.
     *
     * @param mean of 255
     * @param farShare of the pixels, from 0 to 1
     */
    record Difference(double mean, double farShare) {
        boolean exceeds(Difference tolerance) {
            return mean > tolerance.mean || farShare > tolerance.farShare;
        }
    }

    static Thumbnail of(Pixels drawn) {
        Pixels small = new Pixels(Size.square(SIDE), Pixels.Depth.BYTE);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                for (int channel = 0; channel < CHANNELS; channel++) {
                    small.set(x, y, channel, blockMean(drawn, x * BLOCK, y * BLOCK, channel));
                }
            }
        }
        return new Thumbnail(small);
    }

    private static float blockMean(Pixels drawn, int left, int top, int channel) {
        float sum = 0;
        for (int y = top; y < top + BLOCK; y++) {
            for (int x = left; x < left + BLOCK; x++) {
                sum += drawn.get(x, y, channel) * (channel == ALPHA ? 1 : drawn.get(x, y, ALPHA));
            }
        }
        return sum / (BLOCK * BLOCK);
    }

    /** The one that ships for a test case. */
    static Optional<Thumbnail> reference(String name) {
        String file = "references/" + name + ".png";
        return Optional.ofNullable(Thumbnail.class.getResource(file))
                .map(found -> new Thumbnail(ImageDecoder.decode(Resources.bytes(Thumbnail.class, file))));
    }

    Difference differenceFrom(Thumbnail other) {
        double sum = 0;
        double far = 0;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                double most = 0;
                for (int channel = 0; channel < CHANNELS; channel++) {
                    most = Math.max(most, 255 * Math.abs(pixels.get(x, y, channel) - other.pixels.get(x, y, channel)));
                }
                sum += most;
                far += most > FAR ? 1 : 0;
            }
        }
        return new Difference(sum / (SIDE * SIDE), far / (SIDE * SIDE));
    }
}
