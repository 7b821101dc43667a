package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Signature;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.FunctionRunner;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Tick;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/** A script and its compact graph draw the same. */
class PackTest {
    private static final Size SIZE = Size.square(24);

    @TempDir
    Path folder;

    private Scene repacked(Scene scene) throws IOException {
        return TestRendering.script()
                .load(Files.write(folder.resolve("graph.bin"), scene.pack().toBytes()));
    }

    private static Plan plan(Node picture) {
        return Planner.plan(picture, SIZE, Strategy.ONCE);
    }

    private static Pixels thirdFrame(Plan plan) {
        Renderer renderer = TestRendering.renderer();
        Playhead playhead = new Playhead(FunctionRunner.DIRECT);
        Devices devices =
                channel -> OptionalDouble.of(Math.floorMod(channel.toString().hashCode(), 100) / 100.0);
        Pixels last = null;
        try (FeedbackState state = new FeedbackState();
                PreparedPlan prepared = renderer.prepare(plan, Moment.start())) {
            for (int frame = 0; frame < 3; frame++) {
                try (RenderedFrame drawn =
                        renderer.draw(prepared, playhead.advance(Tick.at(0.37 * frame, frame), devices), state)) {
                    last = renderer.read(drawn.output(0), Pixels.Depth.FLOAT);
                }
            }
        }
        return last;
    }

    private static void assertSamePixels(Scene first, Scene second) {
        assertSamePixels(
                plan(first.picture().orElseThrow()), plan(second.picture().orElseThrow()));
    }

    private static void assertSamePixels(Plan first, Plan second) {
        assertThat(TestRendering.difference(thirdFrame(first), thirdFrame(second)))
                .isZero();
    }

    /** Equal digests of the last steps mean the same shaders with the same numbers; only custom GLSL is rewritten. */
    private static void assertSameSteps(Node first, Node second) {
        Plan one = plan(first);
        Plan other = plan(second);
        if (!one.outputs().get(0).digest().equals(other.outputs().get(0).digest())) {
            assertSamePixels(one, other);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solid([1 / 3, -0.25, 1e-7, 1e21], { hdr: true }).add([0.123456, -3, 0])",
                "solid([lfo(0.7, 'saw').range(0.2, 0.9).smooth(0.5), seq([0.1, 0.8], { glide: 0.5 }), keys([0, 0], [2, 1, 'back']), frame.div(4)])",
                "solid([midi.cc(7, { channel: 2 }), midi.note(3).mul(midi.bend), osc.value('/a', { index: 1 }), audio.band(20, 99.5)]).add([mouse.x, mouse.down, audio.onset])",
                "const f = feedback(p => p.add(0.1)); f.mix(f.with({ b: noise() }))",
                "subroutine('s', {}, () => ({ '': noise(), other: cells() }))()['']",
                "let last; feedback(p => (last = p).add(0.1)); last",
                "const s = subroutine('s', { inputs: ['a'] }, ({ a }) => ({ x: noise().mix(a).translate(0.4), y: solid(t => 1) })); cells().s({ seed: 3, wrap: 'clamp' }).x.size(9, 5)",
                "filter('noise', { params: { by: cells() }, glsl: 'float pixel(vec2 uv) { return by * uv.x; }' })().mix(text('ä'))"
            })
    void everyKindOfNodeAndSignalSurvives(String code) throws IOException {
        Scene scene = TestRendering.scene(code);
        assertSamePixels(scene, repacked(scene));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void randomGraphsSurvive(int seed) throws IOException {
        Scene scene = TestRendering.scene(new RandomGraphs(seed, 16).script());
        assertSamePixels(scene, repacked(scene));
    }

    @Test
    void outputsImagesAndIncludesComeAlong() throws IOException {
        Path sources = folder.resolve("private");
        ImageFiles.write(TestRendering.draw("noise().colorize('fire')", 5, 3), sources.resolve("a.png"));
        Scene scene = TestRendering.script()
                .load(ScriptAssertions.files(
                        sources,
                        "main.js",
                        "export const z = loadFilter('f.glsl')(), wall = material({ albedo: image('a.png') });",
                        "f.glsl",
                        "/*{ \"params\": { \"map\": { \"type\": \"image\", \"value\": \"a.png\" } } }*/\n#include \"part.glsl\"\nfloat pixel(vec2 uv) { return grey(map()); }",
                        "part.glsl",
                        "#include \"color/luma.glsl\"\nfloat grey(vec4 c) { return luma(c.rgb); }"));
        Files.move(sources, folder.resolve("gone"));
        Scene packed = repacked(scene);
        assertSamePixels(scene, packed);
        assertThat(packed.outputs().keySet()).containsExactly("z", "wall");
        assertThat(packed.output("wall_albedo").digest())
                .isEqualTo(scene.output("wall_albedo").digest());
    }

    @Test
    void knobsAndOperatorsParametersCanStillBeSet() throws IOException {
        Scene scene = TestRendering.scene("""
                const s = subroutine('s', { inputs: ['a'], params: { k: 0 } }, ({ a, k }) => a.mix(noise().as('grain'), k));
                gradient().as('ramp').s(knob('k', 0.2, { min: 0, max: 3 })).as('call')""");
        Map<String, Value> overrides =
                Map.of("k", new Num(0.7), "call.grain.octaves", Num.ONE, "ramp.kind", new Str("radial"));
        Scene packed = repacked(scene);
        assertSamePixels(scene.with(overrides), packed.with(overrides));
        assertThat(packed.settings().get(0).param().max()).hasValue(3);
        assertThat(ScriptAssertions.error(() -> packed.with("call.k", Num.ONE))).hasMessageContaining("nothing to set");
    }

    @Test
    void theVersionIsTheLowestThatHoldsTheGraph() {
        assertThat(TestRendering.scene("noise()").pack().toBytes()[4]).isEqualTo((byte) 1);
        assertThat(TestRendering.scene("noise().exact()").pack().toBytes()[4]).isEqualTo((byte) 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-1", "version-2", "version-3"})
    void aStoredFileHoldsWhatItsScriptSays(String version) throws IOException, URISyntaxException {
        Path stored = Path.of(PackTest.class.getResource(version).toURI());
        Scene script = TestRendering.script().load(stored.resolve("main.js"));
        for (Scene packed : List.of(TestRendering.script().load(stored.resolve("all.txg")), repacked(script))) {
            assertThat(packed.outputs().keySet())
                    .containsExactlyElementsOf(script.outputs().keySet());
            for (String name : script.outputs().keySet()) {
                assertSameSteps((Node) script.output(name), (Node) packed.output(name));
            }
        }
    }

    @Test
    void whatCouldNotBeOpenedIsNotPacked() {
        Scene scene = TestRendering.scene(
                "filter('f', { glsl: `float pixel(vec2 p) { return 0.0; } float ${'a'.repeat(1 << 22)};` })()");
        assertThat(ScriptAssertions.error(() -> scene.pack().toBytes()))
                .hasMessageContainingAll("can't be packed", "4 MB of GLSL");
    }

    @Test
    void aFunctionIsRefusedAtItsLine() {
        assertThat(ScriptAssertions.error(() -> TestRendering.scene("noise()\n  .rotate(time.add(t => t))")
                                .pack()
                                .toBytes())
                        .report())
                .startsWith("-e:2:20: a JavaScript function can't be packed");
    }

    @Test
    void theGalleryPacksSmallAndDrawsTheSame() throws IOException {
        long bytes = 0;
        long operators = 0;
        for (Path example : PlansAgreeTest.examples()) {
            Scene scene = TestRendering.script().load(example);
            Scene packed = repacked(scene);
            List<Operation> operations = GraphWalk.allNodes(packed.pack().pictures()).stream()
                    .filter(Operation.class::isInstance)
                    .map(Operation.class::cast)
                    .toList();
            // Meshing the gallery's solids takes long, and small ones are packed in the test of version 1.
            if (operations.stream()
                    .noneMatch(operation -> !operation.filter().kind().makesTexture())) {
                assertSameSteps(scene.picture().orElseThrow(), packed.picture().orElseThrow());
            }
            if (!Files.readString(example).contains("glsl")
                    && operations.stream()
                            .noneMatch(operation ->
                                    operation.filter().signature().category().equals(Signature.CUSTOM))) {
                bytes += Files.size(folder.resolve("graph.bin"));
                operators += operations.size();
            }
        }
        System.out.printf("The gallery packs to %d bytes for %d operators%n", bytes, operators);
        assertThat(operators).isGreaterThan(200);
        assertThat(bytes).isLessThanOrEqualTo(24 * operators);
    }
}
