package org.texgen.script.hydra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Strategy;
import org.texgen.script.TestRendering;

/** Each of Hydra's functions against its formula, with its defaults and with other numbers. */
class HydraFunctionsTest {
    private static final double TIME = 1.7;
    private static final Size SIZE = new Size(23, 17);
    private static final Sketches SKETCHES = new Sketches();
    private static final FunctionTable FUNCTIONS = SKETCHES.script.sketch().functions();

    /** Each function with its defaults, and with numbers that differ from them and from each other. */
    private static final String CALLS = """
            osc 60 0.1 0, 7 -0.3 1.1; noise 10 0.1, -300 2.3; shape 3 0.3 0.01, 5.5 0.7 -0.4; gradient 0, 0.6
            solid 0 0 0 1, 0.2 0.4 0.6 0.8; rotate 10 0, 0.4 0.7; scale 1.5 1 1 0.5 0.5, 0.4 1.3 -2 0.2 0.7
            pixelate 20 20, 3.3 5; kaleid 4, 2.7; scroll 0.5 0.5 0 0, 0.13 -0.21 0.3 0.4; scrollX 0.5 0, 0.13 0.3
            scrollY 0.5 0, 0.13 0.3; repeat 3 3 0 0, 2.3 3.1 0.27 0.4; repeatX 3 0, 2.3 0.27; repeatY 3 0, 2.3 0.27
            modulate 0.1, -0.7; modulateScale 1 1, 0.6 0.3; modulatePixelate 10 3, 4 2.2; modulateRotate 1 0, 2 0.3
            modulateHue 1, 9; modulateKaleid 4, 2.7; modulateScrollX 0.5 0, 0.8 0.3; modulateScrollY 0.5 0, 0.8 0.3
            modulateRepeat 3 3 0.5 0.5, 2.3 1.4 0.2 0.9; modulateRepeatX 3 0.5, 2.3 0.2; modulateRepeatY 3 0.5, 2.3 0.2
            brightness 0.4, -0.2; contrast 1.6, -0.5; invert 1, 0.3; saturate 2, 0.3; posterize 3 0.6, 5 1
            thresh 0.5 0.04, 0.4 -0.3; luma 0.5 0.1, 0.4 0.3; hue 0.4, -0.15; colorama 0.005, -0.3
            color 1 1 1 1, 0.5 -0.7 1.2 -2; shift 0.5 0 0 0, 1.1 -0.8 0.3 0.15; r 1 0, 0.5 0.2; g 1 0, 0.5 0.2
            b 1 0, 0.5 0.2; a 1 0, 0.5 0.2; add 1, -0.3; sub 1, 0.3; mult 1, 0.3; blend 0.5, 0.2; mask ,; diff ,; layer ,""";

    private static Stream<String> calls() {
        return Stream.of(CALLS.split("; |\n"));
    }

    @Test
    void everyFunctionIsCompared() {
        assertThat(Stream.concat(calls().map(call -> call.split(" ", 2)[0]), Stream.of("voronoi", "src")))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(FUNCTIONS.names(true).stream(), FUNCTIONS.names(false).stream())
                                .toList());
        Stream.of(true, false)
                .forEach(sources -> assertThat(FUNCTIONS.names(sources))
                        .allMatch(name ->
                                FUNCTIONS.find(name, sources).orElseThrow().startsChain() == sources));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void itGivesItsFormula(String call) {
        String[] parts = call.split(" ", 2);
        String[] numbers = parts[1].split(", ?", -1);
        compare(parts[0], "", numbers[0]);
        compare(parts[0], numbers[1].replace(' ', ','), numbers[1]);
    }

    /** Alpha is put into blue too, and the range is halved, so that the screen shows both. */
    private static void compare(String name, String written, String meant) {
        double[] n = Stream.of(meant.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
        HydraFunction method = FUNCTIONS.find(name, false).orElse(null);
        String other =
                method != null && method.parameters().get(0).isInput() ? "osc(5, 0.1, 1).color(1, 1, 1, 0.7), " : "";
        String chain =
                (method == null ? "" : "gradient(0.3).color(1, 1, 1, 0.2).") + name + "(" + other + written + ")";
        Pixels drawn = TestRendering.draw(SKETCHES.picture("""
                setFunction({ name: 'shown', type: 'color', inputs: [], glsl: 'return 0.3 + 0.4 * vec4(_c0.rg, _c0.b + _c0.a / 4., 1);' })
                %s.shown().out()""".formatted(chain)), SIZE, Strategy.ONCE, TIME);
        int wrong = 0;
        for (int i = 0; i < SIZE.area(); i++) {
            double x = (i % SIZE.width() + 0.5) / SIZE.width();
            double y = (Math.floorDiv(i, SIZE.width()) + 0.5) / SIZE.height();
            double[] m = Formulas.source("osc", new double[] {5, 0.1, 1}, x, y, TIME);
            m[3] = 0.7;
            double[] c = method == null
                    ? Formulas.source(name, n, x, y, TIME)
                    : Formulas.method(
                            name, n, (u, v) -> new double[] {u, v, Math.sin(0.3 * TIME), 0.2}, m, x, y, TIME, SIZE);
            c = new double[] {c[0], c[1], c[2] + c[3] / 4};
            double error = 0;
            for (int channel = 0; channel < 3; channel++) {
                error = Math.max(
                        error,
                        Math.abs(drawn.get(i % SIZE.width(), i / SIZE.width(), channel)
                                - Formulas.clamp(0.3 + 0.4 * c[channel])));
            }
            // The middle column and row lie on the seams of several defaults.
            wrong += error < 0.7 / 255 || x == 0.5 || y == 0.5 ? 0 : 1;
        }
        assertThat(wrong).as(chain).isZero();
    }

    /** Its hash magnifies the driver's rounding, so no formula gives its cells. */
    @Test
    void voronoiHasAFlatShadeForEachCellWhichDarkensFromItsPoint() {
        Pixels flat = TestRendering.draw(SKETCHES.picture("voronoi(2, 0.3, 0).out()"), SIZE, Strategy.ONCE, TIME);
        Pixels shaded = TestRendering.draw(SKETCHES.picture("voronoi(2, 0.3, 0.5).out()"), SIZE, Strategy.ONCE, TIME);
        Set<Float> shades = new HashSet<>();
        for (int i = 0; i < SIZE.area(); i++) {
            float shade = flat.get(i % SIZE.width(), i / SIZE.width(), 0);
            shades.add(shade);
            assertThat(shaded.get(i % SIZE.width(), i / SIZE.width(), 0)).isBetween(shade * 0.29f, shade);
        }
        assertThat(shades).hasSizeBetween(4, 16).allMatch(shade -> shade <= 0.9f);
        assertThat(TestRendering.difference(flat, shaded)).isGreaterThan(0.1);
    }
}
