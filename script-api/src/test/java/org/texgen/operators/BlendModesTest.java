package org.texgen.operators;

import static org.texgen.operators.Picture.rgb;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formulas of W3C Compositing and Blending Level 1, step by step. */
class BlendModesTest {
    // The left of one and the top of the other hold only 0 and 1, where the formulas have their special cases.
    private static final String BACK =
            "random({ seed: 1 }).mix(random({ seed: 3 }).posterize(2), formula('step(uv.x, 0.3)'))";
    private static final String FRONT =
            "random({ seed: 2 }).mix(random({ seed: 4 }).posterize(2), formula('step(uv.y, 0.3)'))";
    private static final Picture back = Picture.draw(BACK, 48, 48);
    private static final Picture front = Picture.draw(FRONT, 48, 48);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "normal",
                "multiply",
                "screen",
                "overlay",
                "darken",
                "lighten",
                "color-dodge",
                "color-burn",
                "hard-light",
                "soft-light",
                "difference",
                "exclusion",
                "hue",
                "saturation",
                "color",
                "luminosity",
                "add",
                "subtract",
                "divide"
            })
    void matchesTheSpecification(String mode) {
        Picture.draw("%s.blend(%s, '%s', 0.8)".formatted(BACK, FRONT, mode), 48, 48)
                .assertCloseTo(
                        back.map((x, y) -> composite(mode, back.at(x, y), front.at(x, y), 0.8))
                                .clamped(),
                        0.001);
    }

    private static double[] composite(String mode, double[] backdrop, double[] source, double opacity) {
        double[] blended =
                switch (mode) {
                    case "hue" -> withLum(withSat(source, sat(backdrop)), lum(backdrop));
                    case "saturation" -> withLum(withSat(backdrop, sat(source)), lum(backdrop));
                    case "color" -> withLum(source, lum(backdrop));
                    case "luminosity" -> withLum(backdrop, lum(source));
                    default -> rgb(c -> separable(mode, backdrop[c], source[c]), 1);
                };
        double top = source[3] * opacity;
        double under = backdrop[3];
        double alpha = top + under * (1 - top);
        return rgb(
                c -> (top * (1 - under) * source[c] + top * under * blended[c] + (1 - top) * under * backdrop[c])
                        / alpha,
                alpha);
    }

    private static double separable(String mode, double b, double s) {
        return switch (mode) {
            case "normal" -> s;
            case "multiply" -> b * s;
            case "screen" -> 1 - (1 - b) * (1 - s);
            case "overlay" -> separable("hard-light", s, b);
            case "darken" -> Math.min(b, s);
            case "lighten" -> Math.max(b, s);
            case "color-dodge" -> b == 0 ? 0 : s == 1 ? 1 : Math.min(1, b / (1 - s));
            case "color-burn" -> b == 1 ? 1 : s == 0 ? 0 : 1 - Math.min(1, (1 - b) / s);
            case "hard-light" -> s <= 0.5 ? b * 2 * s : separable("screen", b, 2 * s - 1);
            case "soft-light" ->
                s <= 0.5
                        ? b - (1 - 2 * s) * b * (1 - b)
                        : b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) - b);
            case "difference" -> Math.abs(b - s);
            case "exclusion" -> b + s - 2 * b * s;
            case "add" -> b + s;
            case "subtract" -> b - s;
            case "divide" -> b == 0 ? 0 : Math.min(1, b / s);
            default -> throw new IllegalArgumentException(mode);
        };
    }

    private static double lum(double[] color) {
        return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
    }

    private static double[] sorted(double[] color) {
        return Arrays.stream(color, 0, 3).sorted().toArray();
    }

    private static double sat(double[] color) {
        return sorted(color)[2] - sorted(color)[0];
    }

    private static double[] withLum(double[] color, double lum) {
        double[] moved = rgb(c -> color[c] + lum - lum(color), 1);
        double least = sorted(moved)[0];
        double most = sorted(moved)[2];
        double[] lifted = least < -1e-12 ? rgb(c -> lum + (moved[c] - lum) * lum / (lum - least), 1) : moved;
        return most > 1 + 1e-12 ? rgb(c -> lum + (lifted[c] - lum) * (1 - lum) / (most - lum), 1) : lifted;
    }

    private static double[] withSat(double[] color, double sat) {
        int[] order = Stream.of(0, 1, 2)
                .sorted(Comparator.comparingDouble(c -> color[c]))
                .mapToInt(c -> c)
                .toArray();
        double[] result = new double[4];
        if (sat(color) > 0) {
            result[order[1]] = (color[order[1]] - color[order[0]]) * sat / sat(color);
            result[order[2]] = sat;
        }
        return result;
    }
}
