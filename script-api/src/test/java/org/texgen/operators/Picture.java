package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.texgen.core.image.Pixels;
import org.texgen.script.TestRendering;

/** A picture in doubles, drawn by texgen or worked out in Java, so that the two can be compared. */
@SuppressWarnings("ArrayRecordComponent") // Pictures are compared by assertCloseTo, never by equals.
record Picture(int width, int height, double[][] colors) {
    interface Formula {
        double[] at(int column, int row);
    }

    /** Inputs that owe nothing to the operators under test: random colours, and the picture's own uv. */
    static final String INPUTS = """
            const random = filter('random', { params: { opaque: false }, glsl: `
              vec4 pixel(vec2 uv) {
                uvec2 at = uvec2(uv * resolution);
                uvec4 bits = (at.x + 4099u * at.y + 1000003u * uint(seed)) * 4u + uvec4(1, 2, 3, 4);
                for (int i = 0; i < 3; i++) bits = (bits ^ bits >> 15) * 2654435769u;
                vec4 color = vec4(bits >> 16) / 65535.0;
                return vec4(color.rgb, opaque ? 1.0 : 0.1 + 0.9 * color.a);
              }` });
            const position = filter('position', { glsl: 'vec4 pixel(vec2 uv) { return vec4(uv, 0.0, 1.0); }' });
            const formula = (code) => filter('formula' + formula.count++, {
              glsl: `float pixel(vec2 uv) { vec2 p = (uv - 0.5) * resolution / min(resolution.x, resolution.y); return ${code}; }`,
            })();
            formula.count = 0;
            """;

    static Picture draw(String code, int width, int height) {
        Pixels pixels = TestRendering.draw(INPUTS + code, width, height);
        return of(width, height, (x, y) -> rgba(channel -> pixels.get(x, y, channel)));
    }

    static Picture of(int width, int height, Formula formula) {
        return new Picture(
                width,
                height,
                IntStream.range(0, width * height)
                        .mapToObj(index -> formula.at(index % width, index / width))
                        .toArray(double[][]::new));
    }

    static double[] rgba(IntToDoubleFunction channel) {
        double[] color = new double[4];
        Arrays.setAll(color, channel);
        return color;
    }

    static double[] rgb(IntToDoubleFunction channel, double alpha) {
        return rgba(index -> index < 3 ? channel.applyAsDouble(index) : alpha);
    }

    static double[] grey(double value) {
        return rgb(channel -> value, 1);
    }

    static double luma(double[] color) {
        return 0.2126 * color[0] + 0.7152 * color[1] + 0.0722 * color[2];
    }

    static double clamp(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** The colour of a pixel, wrapped. */
    double[] at(int column, int row) {
        return colors[Math.floorMod(row, height) * width + Math.floorMod(column, width)];
    }

    double red(int column, int row) {
        return at(column, row)[0];
    }

    Picture map(Formula formula) {
        return of(width, height, formula);
    }

    Picture premultiplied() {
        return map((x, y) -> rgb(channel -> at(x, y)[channel] * at(x, y)[3], at(x, y)[3]));
    }

    Picture clamped() {
        return map((x, y) -> rgba(channel -> clamp(at(x, y)[channel])));
    }

    double mean(int channel) {
        return IntStream.range(0, colors.length)
                .mapToDouble(index -> colors[index][channel])
                .average()
                .orElseThrow();
    }

    double meanDifference(Picture other) {
        Picture differences = map((x, y) -> rgba(channel -> Math.abs(at(x, y)[channel] - other.at(x, y)[channel])));
        return (differences.mean(0) + differences.mean(1) + differences.mean(2)) / 3;
    }

    void assertCloseTo(Picture expected, double tolerance) {
        double worst = 0;
        int worstIndex = 0;
        for (int index = 0; index < colors.length; index++) {
            for (int channel = 0; channel < 4; channel++) {
                double error = Math.abs(colors[index][channel] - expected.colors[index][channel]);
                if (error > worst || Double.isNaN(error)) {
                    worst = error;
                    worstIndex = index;
                }
            }
        }
        assertThat(worst)
                .as(
                        "(%d, %d) is %s, not %s",
                        worstIndex % width,
                        worstIndex / width,
                        Arrays.toString(colors[worstIndex]),
                        Arrays.toString(expected.colors[worstIndex]))
                .isNotNaN()
                .isLessThanOrEqualTo(tolerance);
    }
}
