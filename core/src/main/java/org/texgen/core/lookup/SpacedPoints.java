package org.texgen.core.lookup;

import java.util.Arrays;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.value.Digest;

/**
 * Random points that keep a distance from each other, across the borders too. Each is thrown until it lands clear of the
 * earlier ones, which no GPU can do side by side.
 */
final class SpacedPoints {
    private static final int ROW_LENGTH = 1024;
    private static final int MOST_POINTS = 1_000_000;
    private static final int THROWS = 100;
    private static final int MOST_BUCKETS = 512;
    private static final int NONE = -1;

    /** The points take turns at the cells of a grid. With one cell they land anywhere. */
    private record Layout(
            int points, double spacing, int columns, int rows, double jitter, boolean stagger, int seed, Size size) {}

    private final Layout layout;
    private final double width;
    private final double height;
    private final double[] us;
    private final double[] vs;

    /** Buckets are at least the spacing wide. Each has a linked list of its points. */
    private final int buckets;

    private final int[] firstInBucket;
    private final int[] nextInBucket;

    private SpacedPoints(Layout layout) {
        this.layout = layout;
        width = layout.size.width() / (double) layout.size.shorter();
        height = layout.size.height() / (double) layout.size.shorter();
        us = new double[layout.points];
        vs = new double[layout.points];
        buckets = (int) Math.max(1, Math.min(1 / layout.spacing, MOST_BUCKETS));
        firstInBucket = new int[buckets * buckets];
        Arrays.fill(firstInBucket, NONE);
        nextInBucket = new int[layout.points];
    }

    static Upload upload(LookupArguments pass) {
        double spacing = pass.number("spacing", 0);
        if (spacing <= 0) {
            return new Upload(Digest.of("no points").build(), () -> new Pixels(Size.square(1), Pixels.Depth.FLOAT));
        }
        Layout layout = new Layout(
                (int) Math.max(0, Math.min(pass.number("points", 0), MOST_POINTS)),
                spacing,
                (int) Math.max(1, pass.number("columns", 1)),
                (int) Math.max(1, pass.number("rows", 1)),
                pass.number("jitter", 1),
                pass.number("stagger", 0) > 0,
                pass.seed(),
                pass.size());
        return new Upload(Digest.of("spaced").add(layout.toString()).build(), () -> new SpacedPoints(layout).pixels());
    }

    private Pixels pixels() {
        Pixels pixels = new Pixels(new Size(ROW_LENGTH, layout.points / ROW_LENGTH + 1), Pixels.Depth.FLOAT);
        // Where all points share one cell, many misses in a row show that it is full.
        int mostMisses = layout.columns == 1 && layout.rows == 1 ? THROWS : MOST_POINTS;
        int misses = 0;
        for (int point = 0; point < layout.points && misses < mostMisses; point++) {
            boolean placed = place(point);
            misses = placed ? 0 : misses + 1;
            float[] texel = {(float) us[point], (float) vs[point], placed ? 1 : 0, 1};
            for (int channel = 0; channel < texel.length; channel++) {
                pixels.set(point % ROW_LENGTH, point / ROW_LENGTH, channel, texel[channel]);
            }
        }
        return pixels;
    }

    /** The first throw is that of {@code scatter}'s own GLSL, so a copy that has room stays where it was. */
    private boolean place(int point) {
        int row = point / layout.columns % layout.rows;
        double column = point % layout.columns + (layout.stagger ? 0.5 * (row % 2) : 0);
        int bits = hashBits(point + hashBits(layout.seed));
        for (int attempt = 0; attempt < THROWS; attempt++) {
            double u = fract((column + 0.5 + layout.jitter * ((bits >>> 16) / 65536.0 - 0.5)) / layout.columns);
            double v = fract((row + 0.5 + layout.jitter * ((bits & 0xffff) / 65536.0 - 0.5)) / layout.rows);
            if (isClear(u, v)) {
                us[point] = u;
                vs[point] = v;
                nextInBucket[point] = firstInBucket[bucket(u, v, 0, 0)];
                firstInBucket[bucket(u, v, 0, 0)] = point;
                return true;
            }
            bits = hashBits(bits + 3);
        }
        return false;
    }

    private boolean isClear(double u, double v) {
        for (int i = 0; i < 9; i++) {
            for (int other = firstInBucket[bucket(u, v, i % 3 - 1, i / 3 - 1)];
                    other != NONE;
                    other = nextInBucket[other]) {
                double across = (fract(us[other] - u + 0.5) - 0.5) * width;
                double down = (fract(vs[other] - v + 0.5) - 0.5) * height;
                // A plain grid whose cells are just the spacing wide must not lose points to rounding.
                if (across * across + down * down < layout.spacing * layout.spacing * (1 - 1e-9)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int bucket(double u, double v, int right, int down) {
        return Math.floorMod((int) (v * buckets) + down, buckets) * buckets
                + Math.floorMod((int) (u * buckets) + right, buckets);
    }

    private static double fract(double number) {
        return number - Math.floor(number);
    }

    /** As in {@code hash/hash.glsl}. */
    private static int hashBits(int bits) {
        int x = bits + 0x29907237;
        x = (x ^ (x >>> 15)) * 0x6f8f0da5;
        x = (x ^ (x >>> 14)) * 0x39f18ba7;
        return x ^ (x >>> 16);
    }
}
