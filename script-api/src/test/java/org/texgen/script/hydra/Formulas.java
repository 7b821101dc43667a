package org.texgen.script.hydra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.image.Size;

/** Hydra's functions in plain Java and doubles. A picture is a function of x and y that gives RGBA. */
final class Formulas {
    private static final double TAU = 6.2832;

    interface Picture {
        double[] at(double x, double y);
    }

    private Formulas() {}

    static double[] source(String name, double[] n, double x, double y, double t) {
        return switch (name) {
            case "osc" -> rgb(i -> 0.5 + 0.5 * Math.sin((x + t * n[1]) * n[0] + (i - 1) * n[2]), 1);
            case "noise" -> rgb(i -> noise(new double[] {x * n[0], y * n[0], t * n[1]}), 1);
            case "gradient" -> new double[] {x, y, Math.sin(t * n[0]), 1};
            case "solid" -> n;
            case "shape" -> {
                double angle = Math.atan2(2 * x - 1, 2 * y - 1) + TAU / 2;
                double wedge = TAU / n[0];
                double reach =
                        Math.hypot(2 * x - 1, 2 * y - 1) * Math.cos(wedge * Math.floor(angle / wedge + 0.5) - angle);
                yield rgb(i -> 1 - edge(n[1], n[1] + n[2], reach), 1);
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A method on the picture {@code a}, where {@code m} is the other picture's colour here. */
    static double[] method(String name, double[] n, Picture a, double[] m, double x, double y, double t, Size size) {
        return switch (name) {
            case "rotate" -> turned(a, x, y, n[0] + t * n[1]);
            case "scale" -> a.at(n[3] + (x - n[3]) / (n[0] * n[1]), n[4] + (y - n[4]) / (n[0] * n[2]));
            case "pixelate" -> a.at(block(x, n[0]), block(y, n[1]));
            case "kaleid" -> folded(a, x, y, n[0], 0);
            case "scroll" -> a.at(fract(x + n[0] + t * n[2]), fract(y + n[1] + t * n[3]));
            case "scrollX" -> a.at(fract(x + n[0] + t * n[1]), fract(y));
            case "scrollY" -> a.at(fract(x), fract(y + n[0] + t * n[1]));
            case "repeat" -> {
                double across = x * n[0] + odd(y * n[1]) * n[2];
                yield a.at(fract(across), fract(y * n[1] + odd(across) * n[3]));
            }
            case "repeatX" -> a.at(fract(x * n[0]), fract(y + odd(x * n[0]) * n[1]));
            case "repeatY" -> a.at(fract(x + odd(y * n[0]) * n[1]), fract(y * n[0]));
            case "modulate" -> a.at(x + n[0] * m[0], y + n[0] * m[1]);
            case "modulateScale" ->
                a.at(0.5 + (x - 0.5) / (n[1] + n[0] * m[0]), 0.5 + (y - 0.5) / (n[1] + n[0] * m[1]));
            case "modulatePixelate" -> a.at(block(x, n[1] + n[0] * m[0]), block(y, n[1] + n[0] * m[1]));
            case "modulateRotate" -> turned(a, x, y, n[1] + n[0] * m[0]);
            case "modulateHue" ->
                a.at(x + n[0] * (m[1] - m[0]) / size.width(), y + n[0] * (m[2] - m[1]) / size.height());
            case "modulateKaleid" -> folded(a, x, y, n[0], m[0]);
            case "modulateScrollX" -> a.at(fract(x + m[0] * n[0] + t * n[1]), fract(y));
            case "modulateScrollY" -> a.at(fract(x), fract(y + m[0] * n[0] + t * n[1]));
            case "modulateRepeat" -> a.at(fract(x * n[0] + m[0] * n[2]), fract(y * n[1] + m[1] * n[3]));
            case "modulateRepeatX" -> a.at(fract(x * n[0]), fract(y + m[0] * n[1]));
            case "modulateRepeatY" -> a.at(fract(x * n[0] + m[0] * n[1]), fract(y));
            default -> color(name, n, a.at(x, y), m);
        };
    }

    private static double[] color(String name, double[] n, double[] c, double[] m) {
        return switch (name) {
            case "brightness" -> rgb(i -> c[i] + n[0], c[3]);
            case "contrast" -> rgb(i -> 0.5 + (c[i] - 0.5) * n[0], c[3]);
            case "invert" -> rgb(i -> mix(c[i], 1 - c[i], n[0]), c[3]);
            case "saturate" -> rgb(i -> mix(luminance(c), c[i], n[0]), c[3]);
            case "posterize" -> rgb(i -> Math.pow(Math.floor(n[0] * Math.pow(c[i], n[1])) / n[0], 1 / n[1]), c[3]);
            case "thresh" -> rgb(i -> edge(n[0] - n[1], n[0] + n[1], luminance(c)), c[3]);
            case "luma" -> all(i -> (i < 3 ? c[i] : 1) * edge(n[0] - n[1], n[0] + n[1], luminance(c)));
            case "hue" -> rgb(i -> shifted(c, n[0], 0)[i], c[3]);
            case "colorama" -> rgb(i -> fract(shifted(c, n[0], n[0])[i]), c[3]);
            case "color" -> all(i -> n[i] >= 0 ? n[i] * c[i] : -n[i] * (1 - c[i]));
            case "shift" -> all(i -> c[i] + fract(n[i]));
            case "r", "g", "b", "a" -> all(i -> c["rgba".indexOf(name)] * n[0] + n[1]);
            case "add" -> all(i -> c[i] + n[0] * m[i]);
            case "sub" -> all(i -> c[i] - n[0] * m[i]);
            case "mult" -> all(i -> mix(c[i], c[i] * m[i], n[0]));
            case "blend" -> all(i -> mix(c[i], m[i], n[0]));
            case "mask" -> all(i -> c[i] * luminance(m));
            case "diff" -> rgb(i -> Math.abs(c[i] - m[i]), Math.max(c[3], m[3]));
            case "layer" -> rgb(i -> mix(c[i], m[i], m[3]), clamp(c[3] + m[3]));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double[] turned(Picture a, double x, double y, double angle) {
        double distance = Math.hypot(x - 0.5, y - 0.5);
        double heading = Math.atan2(y - 0.5, x - 0.5) - angle;
        return a.at(0.5 + distance * Math.cos(heading), 0.5 + distance * Math.sin(heading));
    }

    private static double[] folded(Picture a, double x, double y, double sides, double outwards) {
        double wedge = TAU / sides;
        double angle = Math.abs(fract(Math.atan2(y - 0.5, x - 0.5) / wedge) * wedge - wedge / 2);
        double distance = Math.hypot(x - 0.5, y - 0.5) + outwards;
        return a.at(distance * Math.cos(angle), distance * Math.sin(angle));
    }

    /** With something added to the hue, and something to saturation and value. */
    private static double[] shifted(double[] c, double turns, double more) {
        double value = Math.max(c[0], Math.max(c[1], c[2]));
        double spread = value - Math.min(c[0], Math.min(c[1], c[2]));
        int top = value == c[0] ? 0 : value == c[1] ? 1 : 2;
        double hue = top / 3.0 + (c[(top + 1) % 3] - c[(top + 2) % 3]) / (6 * spread) + turns;
        return rgb(
                i -> (value + more) * mix(1, clamp(Math.abs(6 * fract(hue - i / 3.0) - 3) - 1), spread / value + more),
                1);
    }

    private static double noise(double[] v) {
        double skew = (v[0] + v[1] + v[2]) / 3;
        int[] corner =
                Arrays.stream(v).mapToInt(part -> (int) Math.floor(part + skew)).toArray();
        double[] first = offset(v, corner);
        List<Integer> axes = Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(axis -> -first[axis]))
                .toList();
        double sum = cornerWave(v, corner);
        for (int axis : axes) {
            corner[axis]++;
            sum += cornerWave(v, corner);
        }
        return 42 * sum;
    }

    private static double[] offset(double[] v, int[] corner) {
        return rgb(i -> v[i] - corner[i] + (corner[0] + corner[1] + corner[2]) / 6.0, 0);
    }

    private static double cornerWave(double[] v, int[] corner) {
        int hash = permuted(permuted(permuted(corner[2]) + corner[1]) + corner[0]) % 49;
        int x = 4 * (hash / 7) - 13;
        int y = 4 * (hash % 7) - 13;
        int z = 14 - Math.abs(x) - Math.abs(y);
        int fold = z < 0 || (z == 0 && x > 0) ? 14 : 0;
        double[] slope = {(x - fold * Integer.signum(x)) / 14.0, (y - fold * Integer.signum(y)) / 14.0, z / 14.0};
        double[] e = offset(v, corner);
        return Math.pow(Math.max(0.6 - dot(e, e), 0), 4)
                * dot(slope, e)
                * (1.79284291400159 - 0.85373472095314 * dot(slope, slope));
    }

    private static int permuted(int k) {
        return Math.floorMod((34L * k + 1) * k, 289);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double luminance(double[] c) {
        return dot(c, new double[] {0.2125, 0.7154, 0.0721});
    }

    private static double[] all(IntToDoubleFunction channel) {
        return IntStream.range(0, 4).mapToDouble(channel).toArray();
    }

    private static double[] rgb(IntToDoubleFunction channel, double alpha) {
        return all(i -> i < 3 ? channel.applyAsDouble(i) : alpha);
    }

    private static double block(double x, double count) {
        return (Math.floor(x * count) + 0.5) / count;
    }

    private static double edge(double from, double to, double x) {
        double along = clamp((x - from) / (to - from));
        return along * along * (3 - 2 * along);
    }

    private static double odd(double x) {
        return Math.floorMod((long) Math.floor(x), 2);
    }

    private static double fract(double x) {
        return x - Math.floor(x);
    }

    private static double mix(double a, double b, double share) {
        return a + (b - a) * share;
    }

    static double clamp(double x) {
        return Math.max(0, Math.min(1, x));
    }
}
