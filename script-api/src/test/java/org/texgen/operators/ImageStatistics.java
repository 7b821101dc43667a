package org.texgen.operators;

import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texgen.core.image.Pixels;

/** Numbers that say how a picture behaves, whatever it shows. */
final class ImageStatistics {
    private ImageStatistics() {}

    static DoubleStream channel(Pixels pixels, int channel) {
        int width = pixels.size().width();
        return IntStream.range(0, (int) pixels.size().area())
                .mapToDouble(i -> pixels.get(i % width, i / width, channel));
    }

    static boolean isFinite(Pixels pixels) {
        return Double.isFinite(spread(pixels));
    }

    static double mean(Pixels pixels) {
        return channel(pixels, 0).average().orElseThrow();
    }

    /** The standard deviation of red. */
    static double deviation(Pixels pixels) {
        double mean = mean(pixels);
        return Math.sqrt(
                channel(pixels, 0).map(v -> (v - mean) * (v - mean)).average().orElseThrow());
    }

    /** The widest range of values in any channel. It is finite only if they all are. */
    static double spread(Pixels pixels) {
        int width = pixels.size().width();
        int height = pixels.size().height();
        double widest = 0;
        for (int channel = 0; channel < 4; channel++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    float value = pixels.get(x, y, channel);
                    if (!Float.isFinite(value)) {
                        return Double.NaN;
                    }
                    least = value < least ? value : least;
                    most = value > most ? value : most;
                }
            }
            widest = Math.max(widest, most - least);
        }
        return widest;
    }

    /** The mean difference, in each pixel's worst channel, between two 8-bit pictures once the large one is shrunk. */
    static double scaledDifference(Pixels large, Pixels small) {
        int width = small.size().width();
        int factor = large.size().width() / width;
        byte[] line = new byte[4 * width * factor];
        ByteBuffer lines = large.data().rewind();
        double total = 0;
        for (int y = 0; y < small.size().height(); y++) {
            int[] sums = new int[line.length];
            for (int row = 0; row < factor; row++) {
                lines.get(line);
                for (int i = 0; i < line.length; i++) {
                    sums[i] += Byte.toUnsignedInt(line[i]);
                }
            }
            for (int x = 0; x < width; x++) {
                double worst = 0;
                for (int channel = 0; channel < 4; channel++) {
                    int sum = 0;
                    for (int column = x * factor; column < (x + 1) * factor; column++) {
                        sum += sums[4 * column + channel];
                    }
                    worst = Math.max(worst, Math.abs(sum / (255.0 * factor * factor) - small.get(x, y, channel)));
                }
                total += worst;
            }
        }
        return total / small.size().area();
    }

    /** The step across the border over the largest step inside, for the worse of the two directions. */
    static double seam(Pixels pixels) {
        // An edge on the border is sharp, while one inside is mostly shared by two pixels: the longer reach spans both.
        return Math.max(
                Math.min(seam(pixels, true, 0), seam(pixels, true, 1)),
                Math.min(seam(pixels, false, 0), seam(pixels, false, 1)));
    }

    private static double seam(Pixels pixels, boolean across, int reach) {
        int lines = across ? pixels.size().width() : pixels.size().height();
        double inside = IntStream.range(1 + reach, lines - reach)
                .mapToDouble(line -> step(pixels, across, line - 1 - reach, line + reach))
                .max()
                .orElseThrow();
        return step(pixels, across, lines - 1 - reach, reach) / (inside + 1e-4);
    }

    /** The mean difference between two columns, or two rows. */
    private static double step(Pixels pixels, boolean across, int a, int b) {
        int length = across ? pixels.size().height() : pixels.size().width();
        double sum = 0;
        for (int i = 0; i < length; i++) {
            for (int channel = 0; channel < 4; channel++) {
                sum += Math.abs(
                        across
                                ? pixels.get(a, i, channel) - pixels.get(b, i, channel)
                                : pixels.get(i, a, channel) - pixels.get(i, b, channel));
            }
        }
        return sum / length;
    }
}
