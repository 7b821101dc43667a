package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.BundledFiles;
import org.texgen.testing.Sweep;

/** Planning and caching change only the rounding between operators. */
class PlansAgreeTest {
    private static final Size SIZE = new Size(32, 24);
    private static final double TIME = 0.4;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("graphs", 16));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimisedPlanMatchesThePlainOne(int seed) {
        String script = new RandomGraphs(seed, 16).script();
        Node texture = TestRendering.texture(script);
        Pixels optimised = TestRendering.draw(texture, SIZE, seed % 3 == 0 ? Strategy.LIVE : Strategy.ONCE, TIME);
        assertThat(TestRendering.difference(optimised, TestRendering.draw(texture, SIZE, Strategy.PLAIN, TIME)))
                .as(script)
                .isLessThan(1 / 255.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {101, 102, 103, 104, 105, 106})
    void aWarmCacheMatchesAColdOne(int seed) {
        RandomGraphs graph = new RandomGraphs(seed, 12);
        // Small enough that results are dropped, and their textures used again.
        try (Renderer warm = TestRendering.newRenderer(8 * 8 * SIZE.area())) {
            for (int edit = 0; edit < 5; edit++, graph.edit()) {
                Plan plan = Planner.plan(TestRendering.texture(graph.script()), SIZE, Strategy.LIVE);
                Pixels cold = TestRendering.draw(TestRendering.renderer(), plan, TIME);
                assertThat(TestRendering.difference(TestRendering.draw(warm, plan, TIME), cold))
                        .as(graph.script())
                        .isLessThan(1e-3);
                assertThat(TestRendering.difference(TestRendering.draw(warm, plan, TIME), cold))
                        .as(graph.script())
                        .isLessThan(1e-3);
            }
            assertThat(warm.statistics().cacheHits()).isPositive();
        }
    }

    /** On llvmpipe all other tests get their numbers as flat inputs. A real GPU reads them from the uniform block. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void numbersInAUniformBlockMatchRelayedOnes(int seed) {
        String script = new RandomGraphs(seed, 16).script();
        Plan plan = Planner.plan(TestRendering.texture(script), SIZE, Strategy.ONCE);
        Pixels relayed = TestRendering.draw(TestRendering.renderer(), plan, TIME);
        try (ProgramCache programs = new ProgramCache(driver -> false);
                Renderer renderer = new Renderer(programs, 0)) {
            assertThat(TestRendering.difference(TestRendering.draw(renderer, plan, TIME), relayed))
                    .as(script)
                    .isLessThan(1e-4);
        }
    }

    static List<Path> examples() {
        return BundledFiles.files(Path.of(System.getProperty("texgen.home"), "scripts/examples"), ".js").stream()
                .filter(file -> BundledFiles.category(file).equals("examples"))
                .toList();
    }

    static Stream<Path> sweptExamples() {
        return examples().stream().filter(file -> Sweep.PLAIN_GALLERY.takes(BundledFiles.stem(file)));
    }

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("sweptExamples")
    void anExampleMatchesItsPlainPlan(Path example) {
        Node texture = TestRendering.script().load(example).picture().orElseThrow();
        // As the pinned pictures, so that the driver compiles the optimised plan once for both tests.
        int side = 64;
        Size size = Size.square(side);
        Pixels optimised = TestRendering.draw(texture, size, Strategy.ONCE, TIME);
        Pixels plain = TestRendering.draw(texture, size, Strategy.PLAIN, TIME);
        long apart = IntStream.range(0, (int) size.area() * 4)
                .filter(i -> Math.abs(optimised.get(i / 4 % side, i / 4 / side, i % 4)
                                - plain.get(i / 4 % side, i / 4 / side, i % 4))
                        > 1 / 255.0)
                .count();
        // Thresholds and highlights magnify rounding in a few pixels.
        assertThat(apart).isLessThan(size.area() * 4 / 200);
    }
}
