package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A material's moved normals are compared with those that Java derives from its moved heights. */
class MovedNormalsTest {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 80;
    private static final SharedScript HILLS = new SharedScript("""
            const wave = filter('wave', { glsl: `float pixel(vec2 uv) {
              vec2 turn = 6.2831853 * uv + float(seed);
              return 0.5 + 0.25 * sin(turn.x + 1.0) + 0.2 * sin(turn.x + turn.y);
            }` });
            const m = material({ height: wave(), masks: { high: wave() } });
            const map = wave({ seed: 2 });
            """);

    static List<String> moves() {
        return List.of(
                "crop(0.1, 0.3, 0.9, 0.7)",
                "dirWarp(map, 0.3, 60)",
                "size(80, 80).fit('cover')",
                "flip()",
                "flip('vertical')",
                "flip('diagonal')",
                "glass(map, 0.3)",
                "kaleid(3, 20)",
                "mapTo(position().rotate(100, { wrap: 'clamp' }).zoom(1.9))",
                "mirror('both')",
                "perspective([0.3, 0.1], [0.8, 0.2], [1, 0.9], [0, 1])",
                "polar()",
                "polar('from-disc')",
                "repeat([3, 1])",
                "rotate(130)",
                "rotate(map.multiply(90, { hdr: true }))",
                "rotozoom(70, [2, 0.7])",
                "shear(0.8, -0.5)",
                "sineWarp(0.08, 1)",
                "slopeWarp(map, 0.5)",
                "translate(0.6, 0.4, { wrap: 'mirror' })",
                "turbulence(0.25, 1, 1, { seed: 3 })",
                "twirl(120)",
                "warp(map, 0.4)",
                "zoom([-2, 0.6])",
                "rotate(40).zoom(2).exact()");
    }

    @ParameterizedTest
    @MethodSource("moves")
    void theNormalsAreThoseOfTheMovedHeights(String move) {
        Picture expected = normalsOf(draw("m." + move + ".height"));
        assertThat(shareOff(draw("m." + move + ".normal"), expected)).isLessThan(0.1);
        assertThat(shareOff(draw("m.normal." + move), expected))
                .as("normals that are only moved")
                .isGreaterThan(0.25);
    }

    @Test
    void everyMoveIsAmongThoseTested() {
        List<String> unturned = List.of("makeTileable", "pixelate");
        assertThat(BuiltInOperator.all())
                .filteredOn(operator -> operator.signature().category().equals("move"))
                .allMatch(operator -> operator.signature().moves())
                .allMatch(operator -> unturned.contains(operator.name())
                        || moves().stream().anyMatch(move -> move.contains(operator.name() + "(")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"makeTileable()", "pixelate(8)", "translate(0.25, 0.5)"})
    void whatOnlyShiftsLeavesTheDirections(String move) {
        draw("m." + move + ".normal").assertCloseTo(draw("m.normal." + move), 1e-3);
    }

    @Test
    void aLoneNormalMapTurnsWhenItIsToldTo() {
        draw("m.normal.rotate(130, { normals: true })").assertCloseTo(draw("m.rotate(130).normal"), 0);
        draw("m.normal.rotate(130, { normals: false })").assertCloseTo(draw("m.normal.rotate(130)"), 0);
    }

    @Test
    void masksMoveWithTheMapsAndGlassGlintsOnlyInTheAlbedo() {
        draw("m.glass(map).masks.high").assertCloseTo(draw("m.height.glass(map, { shine: 0, dispersion: 0 })"), 0);
    }

    @Test
    void theBarsOfAFitAreFlatAndAtRest() {
        String fitted = "m.size(80, 80).fit()";
        assertThat(draw(fitted + ".height").red(2, 40)).isCloseTo(0.5, within(1e-4));
        assertThat(draw(fitted + ".normal").at(2, 40)).containsExactly(new double[] {0.5, 0.5, 1, 1}, within(1e-4));
    }

    @Test
    void aCutBetweenPartsIsNoStretch() {
        String shuffle = "warp(formula('floor(uv.x * 4.0) / 4.0'), 0.7)";
        draw("m." + shuffle + ".normal").assertCloseTo(draw("m.normal." + shuffle), 0.003);
    }

    @Test
    void aFilterOfTheScriptMayBeAMove() {
        String swap =
                "filter('swap', { inputs: ['t'], moves: true, glsl: 'vec4 pixel(vec2 uv) { return t(uv.yx); }' });";
        draw(swap + "m.swap().normal").assertCloseTo(draw("m.flip('diagonal').normal"), 1e-3);
    }

    private static Picture draw(String code) {
        return HILLS.draw(code, WIDTH, HEIGHT);
    }

    private static Picture normalsOf(Picture heights) {
        return heights.map((x, y) -> {
            double right = (heights.red(x + 1, y) - heights.red(x - 1, y)) * 0.05 * HEIGHT;
            double down = (heights.red(x, y + 1) - heights.red(x, y - 1)) * 0.05 * HEIGHT;
            double length = Math.sqrt(right * right + down * down + 1);
            return new double[] {0.5 - 0.5 * right / length, 0.5 + 0.5 * down / length, 0.5 + 0.5 / length, 1};
        });
    }

    /** The share of the pixels that differ. Some must, where a move cuts or folds the picture. */
    private static double shareOff(Picture actual, Picture expected) {
        return IntStream.range(0, WIDTH * HEIGHT)
                        .filter(i -> IntStream.range(0, 3)
                                .anyMatch(c -> !(Math.abs(actual.colors()[i][c] - expected.colors()[i][c]) < 0.005)))
                        .count()
                / (double) (WIDTH * HEIGHT);
    }
}
