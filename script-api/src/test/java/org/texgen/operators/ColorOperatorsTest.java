package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.texgen.operators.Picture.clamp;
import static org.texgen.operators.Picture.grey;
import static org.texgen.operators.Picture.luma;
import static org.texgen.operators.Picture.rgb;
import static org.texgen.operators.Picture.rgba;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The operators that work on one pixel at a time. */
class ColorOperatorsTest {
    private static final String PAIR = "const a = random(), b = random({ seed: 1 }); ";
    private static final Picture first = Picture.draw(PAIR + "a", 24, 24);
    private static final Picture second = Picture.draw(PAIR + "b", 24, 24);

    static Stream<Arguments> formulas() {
        return Stream.of(
                eachChannel("a.invert()", v -> 1 - v),
                eachChannel("a.brightness(-0.2)", v -> v - 0.2),
                eachChannel("a.contrast(2, 0.4)", v -> 0.4 + 2 * (v - 0.4)),
                eachChannel("a.gamma(0.4)", v -> Math.pow(v, 2.5)),
                eachChannel("a.levels(0.2, 0.7, 0.5)", v -> Math.pow(clamp((v - 0.2) / 0.5), 2)),
                eachChannel("a.smoothstep(0.8, 0.3)", v -> ease((0.8 - v) / 0.5)),
                eachChannel("a.posterize(4)", v -> Math.min(Math.floor(v * 4), 3) / 3),
                eachChannel("a.remap(0.9, 0.3)", v -> 0.9 - 0.6 * v),
                eachChannel(
                        "a.remap(0.2, 0.6, { from: [0.5, 0.7], clamped: true })",
                        v -> 0.2 + 0.4 * clamp((v - 0.5) / 0.2)),
                eachChannel("a.toLinear()", v -> v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4)),
                eachChannel("a.toLinear({ hdr: true }).toSrgb()", v -> v),
                eachChannel("a.multiply(4, { hdr: true }).tonemap(1, 'reinhard')", v -> 8 * v / (1 + 8 * v)),
                eachChannel("a.multiply(0.6).tonemap(0, 'neutral')", v -> 0.6 * v),
                eachChannel("a.curves([0, 1], [0.5, 0], [1, 0.5])", v -> v < 0.5 ? 1 - 2 * v : v - 0.5),
                eachChannel("a.hsl(360)", v -> v),
                eachChannel("a.hsl({ lightness: -1 })", v -> 0),
                formula("a.hsl(120)", (a, b) -> new double[] {a[2], a[0], a[1], a[3]}),
                formula("a.hsl(0, 0)", (a, b) -> rgb(c -> (sorted(a)[0] + sorted(a)[2]) / 2, a[3])),
                formula("a.grey()", (a, b) -> rgb(c -> luma(a), a[3])),
                formula("a.threshold(0.4)", (a, b) -> rgb(c -> luma(a) > 0.4 ? 1 : 0, a[3])),
                formula("a.threshold(0.4, 0.2)", (a, b) -> rgb(c -> ease((luma(a) - 0.3) / 0.2), a[3])),
                formula(
                        "a.tint('gray', 0.5)",
                        (a, b) -> rgb(c -> (a[c] + 0.3 * a[0] + 0.59 * a[1] + 0.11 * a[2]) / 2, a[3])),
                formula("a.colorize('#f00', '#00f')", (a, b) -> new double[] {1 - luma(a), 0, luma(a), a[3]}),
                formula(
                        "a.cosinePalette([0, 0.1, 0.2], 2, 0.3, 0.4, { shift: 1.25 })",
                        (a, b) -> rgb(c -> 0.4 + 0.3 * Math.cos(2 * Math.PI * (2 * luma(a) + 0.1 * c + 0.25)), a[3])),
                formula("a.channel('a')", (a, b) -> grey(a[3])),
                formula("a.swizzle('a', 'one', 'r', 'g')", (a, b) -> new double[] {a[3], 1, a[0], a[1]}),
                formula("merge(a, 0.25, b, a)", (a, b) -> new double[] {luma(a), 0.25, luma(b), luma(a)}),
                formula("const parts = a.split(); merge(parts.r, parts.g, parts.b, parts.a)", (a, b) -> a),
                formula(
                        "a.lumaKey(0.5, 0.4, { keep: 'dark' })",
                        (a, b) -> rgb(c -> a[c], a[3] * ease((0.7 - luma(a)) / 0.4))),
                formula("a.add(b)", (a, b) -> rgb(c -> a[c] + b[c], a[3])),
                formula("a.subtract(b)", (a, b) -> rgb(c -> a[c] - b[c], a[3])),
                formula("a.multiply(b)", (a, b) -> rgb(c -> a[c] * b[c], a[3])),
                formula("a.min(b)", (a, b) -> rgb(c -> Math.min(a[c], b[c]), a[3])),
                formula("a.max(b)", (a, b) -> rgb(c -> Math.max(a[c], b[c]), a[3])),
                formula("a.mix(b, a)", (a, b) -> rgba(c -> a[c] + luma(a) * (b[c] - a[c]))),
                formula("a.mask(b)", (a, b) -> rgb(c -> a[c], a[3] * b[3] * luma(b))),
                formula("a.heightBlend(b, a, b, 0.5, 0)", (a, b) -> luma(a) > luma(b) ? a : b),
                formula("a.heightBlend(b, 0, 1, 0)", (a, b) -> a),
                formula("a.heightBlend(b, 1, 0, 1)", (a, b) -> b));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formulas")
    void matchesItsFormula(String code, BinaryOperator<double[]> formula) {
        Picture.draw(PAIR + code, 24, 24)
                .assertCloseTo(
                        first.map((x, y) -> formula.apply(first.at(x, y), second.at(x, y)))
                                .clamped(),
                        0.001);
    }

    @Test
    void layersBlendFromTheBottomUp() {
        Picture.draw(PAIR + "layers(a, b, [a, 'multiply'], ['#f80', 'screen', 0.3], [0.2, 0.4, 0.6, 0.5])", 24, 24)
                .assertCloseTo(
                        Picture.draw(
                                PAIR
                                        + "a.blend(b).blend(a, 'multiply').blend('#f80', 'screen', 0.3).blend([0.2, 0.4, 0.6, 0.5])",
                                24,
                                24),
                        0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.layers()                                 | a
            a.layers(b)                                | a.blend(b)
            a.layers([b, 'screen'])                    | a.blend(b, 'screen')
            a.layers([b, 'screen', a])                 | a.blend(b, 'screen', a)
            a.layers([0.2, 0.4, 0.6, 0.5])             | a.blend([0.2, 0.4, 0.6, 0.5])
            a.layers([[b, 'hue'], a])                  | a.blend(b, 'hue').blend(a)
            a.layers(b, '#f008')                       | a.blend(b).blend('#f008')
            a.layers(b, [a, knob('mode', 'hue'), 0.5]) | a.blend(b).blend(a, 'hue', 0.5)
            """)
    void layersTellAStackFromALayerAndFromAColour(String layers, String blends) {
        Picture.draw(PAIR + layers, 8, 8).assertCloseTo(Picture.draw(PAIR + blends, 8, 8), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bayer", "grain"})
    void ditherKeepsTheMeanWithOnlyItsSteps(String pattern) {
        Picture dithered = Picture.draw("solid([0.1, 0.45, 1]).dither(3, '%s')".formatted(pattern), 64, 64);
        assertThat(new double[] {dithered.mean(0), dithered.mean(1), dithered.mean(2)})
                .containsExactly(new double[] {0.1, 0.45, 1}, within(0.005));
        dithered.assertCloseTo(dithered.map((x, y) -> rgba(c -> Math.round(2 * dithered.at(x, y)[c]) / 2.0)), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"333, 77, together", "130, 259, separate", "3, 2, separate"})
    void autoLevelsFindsTheExtremesAtAnySize(int width, int height, String channels) {
        // Few pixels are near the extremes, so one that the reduction skipped would show.
        String input = "random({ opaque: true }).mix(random({ seed: 1, opaque: true })).mix([0.2, 0.5, 0.9], 0.4)";
        Picture before = Picture.draw(input, width, height);
        var ranges = Stream.of(0, 1, 2)
                .map(c -> Arrays.stream(before.colors())
                        .flatMapToDouble(color -> channels.equals("together")
                                ? Arrays.stream(color, 0, 3)
                                : Arrays.stream(color, c, c + 1))
                        .summaryStatistics())
                .toList();
        Picture.draw(input + ".autoLevels('%s')".formatted(channels), width, height)
                .assertCloseTo(
                        before.map((x, y) -> rgb(
                                c -> (before.at(x, y)[c] - ranges.get(c).getMin())
                                        / (ranges.get(c).getMax()
                                                - ranges.get(c).getMin()),
                                1)),
                        0.003);
    }

    @Test
    void autoLevelsLeavesAFlatPictureAndIgnoresTransparentPixels() {
        Picture drawn = Picture.draw("solid(0.3).mix([1, 1, 1, 0], formula('step(0.5, uv.x)')).autoLevels()", 8, 8);
        assertThat(drawn.at(1, 1)).containsExactly(grey(0.3), within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"#00ff00, 0", "#0a6e0c, 0", "#808080, 1", "#e0ac8a, 1", "#000000, 1", "#2040ff, 1"})
    void chromaKeyRemovesTheScreenAndItsShadows(String color, double alpha) {
        assertThat(Picture.draw("solid('%s').chromaKey()".formatted(color), 1, 1)
                        .at(0, 0)[3])
                .isEqualTo(alpha);
    }

    @ParameterizedTest
    @ValueSource(strings = {"filmic", "neutral", "reinhard"})
    void tonemapRisesSteadilyWithoutReachingWhite(String curve) {
        Picture ramp = Picture.draw("gradient().multiply(16, { hdr: true }).tonemap(0, '%s')".formatted(curve), 64, 1);
        assertThat(Arrays.stream(ramp.colors()).map(color -> color[0]).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(ramp.red(63, 0)).isBetween(0.9, 0.999);
    }

    @Test
    void theOklabIncludeAgreesWithPublishedValuesAndInvertsItself() {
        String lab =
                "const lab = filter('lab', { inputs: ['source'], params: { back: false }, glsl: `#include \"color/oklab.glsl\"\n"
                        + "vec4 pixel(vec2 uv) { vec3 c = linearToOklab(source().rgb); return vec4(back ? oklabToLinear(c) : c, source().a); }` });";
        assertThat(Picture.draw(lab + "lab('red')", 1, 1).at(0, 0))
                .containsExactly(new double[] {0.628, 0.2249, 0.1258, 1}, within(0.001));
        Picture.draw(lab + "lab(random(), true)", 24, 24).assertCloseTo(first, 0.001);
    }

    private static Arguments formula(String code, BinaryOperator<double[]> formula) {
        return arguments(code, formula);
    }

    private static Arguments eachChannel(String code, DoubleUnaryOperator formula) {
        return formula(code, (a, b) -> rgb(c -> formula.applyAsDouble(a[c]), a[3]));
    }

    private static double ease(double t) {
        return clamp(t) * clamp(t) * (3 - 2 * clamp(t));
    }

    private static double[] sorted(double[] color) {
        return Arrays.stream(color, 0, 3).sorted().toArray();
    }
}
