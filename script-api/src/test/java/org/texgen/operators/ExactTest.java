package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.UserError;
import org.texgen.script.TestRendering;
import org.texgen.testing.Sweep;

/** Exact textures against the shapes and formulas that they must equal, and the passes that they must save. */
class ExactTest {
    private static final int SIDE = 96;

    private static Picture draw(String code) {
        return Picture.draw(code, SIDE, SIDE);
    }

    private static Plan plan(String code) {
        return Planner.plan(TestRendering.texture(code), Size.square(SIDE), Strategy.ONCE);
    }

    private static double decibels(Picture a, Picture b) {
        return -10
                * Math.log10(a.map((x, y) -> Picture.grey(Math.pow(a.red(x, y) - b.red(x, y), 2)))
                        .mean(0));
    }

    /** The mean difference between neighbours. */
    private static double detail(Picture picture) {
        return picture.meanDifference(picture.map((x, y) -> picture.at(Math.min(x + 1, SIDE - 1), y)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        circle(0.05).zoom(8)                                                              | circle(0.4)
        circle(0.4).zoom(0.25, { wrap: 'none' }).rotate(20).zoom(4)                       | circle(0.4)
        checker(2).repeat(3)                                                              | checker(6)
        subroutine('near', { inputs: ['t'] }, ({ t }) => t.zoom(8))(circle(0.05))         | circle(0.4)
        solid(0).mix(1, circle(0.05)).zoom(8)                                             | circle(0.4)
        filter('near', { inputs: ['t'], glsl: 'vec4 pixel(vec2 uv) { return t((uv - 0.5) / 8.0 + 0.5); }' })(circle(0.05)) | circle(0.4)
        """)
    void aMovedShapeIsThatShapeDrawnThereInOnePass(String moved, String direct) {
        assertThat(decibels(draw(moved + ".exact()"), draw(direct))).isGreaterThan(40);
        assertThat(plan(moved + ".exact()").draws()).hasSize(1);
    }

    static Stream<BuiltInOperator> flatOperators() {
        return BuiltInOperator.all().stream()
                .filter(operator ->
                        !operator.isMaterial() && !operator.isSolid() && Sweep.EXACT.takes(operator.name()));
    }

    /** A shift by whole pixels changes nothing but where the operator is evaluated. */
    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("flatOperators")
    void everyOperatorGivesItsStoredPicture(BuiltInOperator operator) {
        String shifted = operator.exactCall(Map.of()) + operator.selector() + ".translate(0.25, 0.5)";
        // Unfused, and with a power of two for the width only, the stored picture needs no shader that others don't.
        Size size = new Size(128, SIDE);
        List<Picture> both = Stream.of(
                        BuiltInOperator.plan(shifted, size).unfused(), BuiltInOperator.plan(shifted + ".exact()", size))
                .map(plan -> TestRendering.draw(TestRendering.renderer(), plan, 0))
                .map(pixels ->
                        Picture.of(size.width(), SIDE, (x, y) -> Picture.rgba(channel -> pixels.get(x, y, channel))))
                .toList();
        // These read between pixels that lie closer than their radius, or the mean of a block from a mipmap.
        boolean storedIsCoarser = Set.of("curvature", "edges", "pixelate").contains(operator.name());
        assertThat(both.get(1).meanDifference(both.get(0))).isLessThan(storedIsCoarser ? 0.025 : 1 / 255.0);
    }

    @Test
    void withoutExactAZoomEnlargesPixels() {
        assertThat(decibels(draw("circle(0.05).zoom(8)"), draw("circle(0.4)"))).isLessThan(30);
    }

    @Test
    void aZoomIntoNoiseShowsFinerOctaves() {
        String near = "noise(4, 12, { gain: 0.9 }).zoom(64)";
        assertThat(detail(draw(near + ".exact()"))).isGreaterThan(10 * detail(draw(near)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"checker(8).repeat(200)", "checker(8).repeat(200).rotate(10)", "stripes(8).zoom(0.004)"})
    void aPatternFinerThanPixelsIsGrey(String code) {
        Picture picture = draw(code + ".exact()");
        picture.assertCloseTo(picture.map((x, y) -> Picture.grey(0.5)), 0.03);
    }

    /** A line would be a pixel that the jump made blur all of the noise's octaves away. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "translate(0.31, 0.17)",
                "repeat(2).rotate(20)",
                "kaleid(5)",
                "mirror()",
                "rotate(30, { wrap: 'mirror' })",
                "wrapping()"
            })
    void noLineAppearsWhereAPositionWrapsOrFolds(String move) {
        String code = """
            filter('wrapping', { inputs: ['t'], glsl: 'vec4 pixel(vec2 uv) { return t(fract(uv + 0.307)); }' });
            noise(2, 2).%s""".formatted(move);
        draw(code + ".exact()").assertCloseTo(draw(code), 0.02);
    }

    @Test
    void samplesAverageAHardEdge() {
        Picture smooth = draw("formula('step(p.x * 0.3, p.y)').exact({ samples: 64 })");
        smooth.assertCloseTo(
                smooth.map((x, y) -> Picture.grey(IntStream.range(0, 100)
                        .mapToDouble(i -> Picture.clamp(y + 1 - SIDE / 2.0 - 0.3 * (x + (i + 0.5) / 100 - SIDE / 2.0)))
                        .average()
                        .orElseThrow())),
                0.06);
    }

    @Test
    void wrapNoneLetsAShapeLeaveAndClampsAStoredInput() {
        assertThat(draw("circle(0.3).translate(0.45, 0).exact()").red(5, 48)).isEqualTo(1);
        assertThat(draw("circle(0.3).translate(0.45, 0, { wrap: 'none' }).exact()")
                        .red(5, 48))
                .isZero();
        assertThat(draw("position({ hdr: true }).translate(0.5, 0, { wrap: 'none' }).exact()")
                        .red(0, 0))
                .isCloseTo(0.5 / SIDE - 0.5, within(1e-5));
        draw("random().translate(0.3, 0.2, { wrap: 'none' })")
                .assertCloseTo(draw("random().translate(0.3, 0.2, { wrap: 'clamp' })"), 0);
    }

    @Test
    void aFewTapsAreComposed() {
        String code = "noise(3, 2).normalMap()";
        assertThat(plan(code + ".exact()").draws()).hasSize(1);
        draw(code + ".exact()").assertCloseTo(draw(code), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        noise().blur()                       | it has several passes
        noise().size(16)                     | it has a fixed size
        text('a')                            | it is text
        feedback(last => last.add(noise()))  | it is a feedback
        """)
    void whatHasPixelsIsStoredAndThePlanSaysWhy(String stored, String reason) {
        assertThat(plan(stored + ".zoom(2).exact()").toString()).contains(reason);
        draw(stored + ".zoom(2).exact()").assertCloseTo(draw(stored + ".zoom(2)"), 0.004);
    }

    @Test
    void fortyWarpsOfItselfStayWithinTheBudget() {
        Plan plan = plan("let t = noise(3, 2); for (let i = 0; i < 40; i++) t = t.warp(t, 0.05); t.exact()");
        assertThat(plan.draws()).hasSizeBetween(5, 20);
        assertThat(plan.toString()).contains("the budget is 256 evaluations");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{ samples: 0 }", "{ samples: 257 }", "{ samples: 1.5 }", "{ samples: time }", "{ sample: 2 }"})
    void wrongSamplesAreRefused(String options) {
        assertThatThrownBy(() -> plan("noise().exact(" + options + ")"))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("samples");
    }
}
