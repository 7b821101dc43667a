package org.texgen.script.hydra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Pass;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Scheduling;
import org.texgen.core.plan.Strategy;
import org.texgen.core.shader.Shader;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Num;
import org.texgen.script.Language;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import org.texgen.script.TestRendering;

/** Chains, frames, arguments and mistakes. A sketch's {@code n(x)} is a solid whose red shows as x. */
class SketchTest {
    private static final String N = "n = x => solid(typeof x == 'function' ? p => x(p) / 255 : x / 255); ";

    private final Sketches sketches = new Sketches();

    private List<Integer> reds(String sketch, int count) {
        return Sketches.reds(sketches.picture(N + sketch), count);
    }

    private UserError error(String sketch) {
        return catchThrowableOfType(UserError.class, () -> Sketches.reds(sketches.picture(sketch), 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        x = n(10); x.add(n(5)); x.out(); x.add(n(1))                                   | 15
        x = n(10); y = n(1).add(x); x.add(n(5)); y.out()                               | 16
        src(o0).add(n(2)).out()                                                        | 2 4 6
        prev().add(n(2)).out(o2); render(o2)                                           | 2 4 6
        src(o0).add(n(1)).out(o0); src(o0).out(o1); render(o1)                         | 0 1 2 3
        src(o1).out(o0); src(o1).add(n(1)).out(o1)                                     | 0 0 1 2
        src(o1).add(n(1)).out(o0); src(o0).add(n(10)).out(o1)                          | 1 1 11 12 12 22
        src(o0).add(n(0.4)).out()                                                      | 0 0 0
        src(o0).add(n(0.6)).out()                                                      | 1 2 3
        n(600).out(o1); src(o1).color(0.2).out()                                       | 0 0 51
        src(o3).a().add(n(3)).out()                                                    | 3 3
        solid(0.2, 0, 0, 0).out()                                                      | 51
        n(9).out(o1); hush(); src(o1).add(src(s0)).add(n(1)).out()                     | 1 1 1
        n(({ time }) => time * 100).out()                                              | 0 10 20
        speed = 3; solid('time / 2.55').out()                                          | 0 30 60
        update = () => { speed++ }; n(() => time * 100).out()                          | 0 20 50 90
        update = () => { speed = 2 }; solid('time / 2.55').out()                       | 0 20 40
        x = 0; update = dt => x += dt; n(() => x).out()                                | 0 100 200
        x = 0; afterUpdate = () => x++; n(() => x).out()                               | 0 1 2
        x = 0; n(() => ++x).out(o1); n(() => x).add(n(() => x += 10)).out()            | 10 32 54
        time = 50; n(() => time).out()                                                 | 0 0
        fps = 4; src(o0).add(n(1)).out()                                               | 0 0 0 1 1 1 2
        n(({ resolution, bpm, mouse }) => resolution[0] + bpm + mouse.x).out()         | 46
        n(width + innerHeight).out()                                                   | 24
        setResolution(5, 3); n(width * height).out()                                   | 15
        let speed = 0; a = 5; await 1; n(() => a + time * 10).out()                    | 5 6
        with ({ k: 010 }) n(k).out()                                                   | 8
        solid(() => NaN).add(n(7)).out()                                               | 0
        solid(0.5).color(-1).posterize(2, 1).out()                                     | 128
        solid(-1).posterize().invert(0.2).out()                                        | 51
        osc(0, 1, 1).out()                                                             | 128
        solid('st.x * 32. / 255.').scrollX(0.5).out()                                  | 17
        solid(1).scrollX(0.5).color('st.x * 32. / 255.').out()                         | 17
        solid('uv.x * 32. / 255.').scrollX(0.5).out()                                  | 1
        solid(knob('k', 0.2)).add(solid(lfo(2.5, 'saw'))).out()                        | 51 115
        solid(() => osc.value('/a', { value: 0.1 }) * 2).out()                         | 51
        src(texgen.solid(0.2)).add(texgen.solid(0.2)).out()                            | 102
        texgen.solid(0.2).mult(n(127.5)).out()                                         | 26
        n(20).multiply(2).add(n(1)).out()                                              | 41
        src(texgen.max(n(20), o0)).add(n(1)).out()                                     | 21 22
        s1.init({ src: texgen.solid(0.2) }); src(s1).out()                             | 51
        """)
    void drawsTheseFrames(String sketch, String frames) {
        List<Integer> expected =
                Stream.of(frames.split(" ")).map(Integer::valueOf).toList();
        assertThat(reds(sketch, expected.size())).isEqualTo(expected);
    }

    /** At 150 beats a minute, a frame is a quarter of a step. With an update, JavaScript works the same numbers out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        [0, 0.4, 0.8].fast(2)                          | 0 0 102 102 204 204 0
        [0, 0.4].offset(1.5)                           | 0 0 102 102 102 102 0
        [0, 0.8].smooth()                              | 102 51 0 51 102 153 204
        [0, 0.8].smooth(0.5)                           | 0 0 102 204 204 204 102
        [0, 0.8].offset().ease('easeInQuad')           | 0 13 51 115 204
        [0, 1].offset().ease('easeOutCubic')           | 0 147 223 251 255
        [0, 0.8].offset().ease('easeInOutQuart')       | 0 6 102 198 204
        [0, 0.8].offset().ease('sin')                  | 0 30 102 174 204
        [0, 0.8].offset().ease(k => k * k)             | 0 13 51 115 204
        [3, 7, 5].fast(4).offset().fit(0.2, 0.6)       | 51 153 102
        ['0.2', [0.4], 'x'].fast(4)                    | 51 102 0
        [0.2, 0.4].fast(-1)                            | 51 0 0
        """)
    void anArrayIsASequence(String array, String frames) {
        for (String prefix : List.of("", "update = () => {}; ")) {
            drawsTheseFrames(prefix + "bpm = 150; solid(" + array + ").out()", frames);
        }
    }

    @Test
    void anArrayFollowsWhatAnUpdateDoesToIt() {
        drawsTheseFrames("list = [0]; update = () => { list[0] += 0.2 }; solid(list).out()", "51 102");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        src          | { name: 'seed', type: 'float', default: 0.2 }   | float sample; return vec4(seed + sample);                  | f()                        | 51
        coord        | { name: 'k', type: 'float', default: 1 }        | _st.x = k; return _st;                                     | gradient().f(0.4)          | 102
        color        |                                                 | vec2 uv = vec2(_luminance(_c0.rgb)); return uv.xxxx;       | solid(0, 0, 1).f()         | 18
        combine      | { name: 'k', type: 'float', default: 2 }        | return _c0 - k * _c1;                                      | n(100).f(n(10))            | 80
        combineCoord |                                                 | return _c0.rg;                                             | gradient().f(n(30))        | 30
        color        | { name: 'b', type: 'vec4' }                     | return _c0 + b;                                            | n(1).f(n(2))               | 3
        src          | { name: 't', type: 'sampler2D', default: NaN }  | vec4 texture = texture2D(t, vec2(9.)); return texture;     | gradient().out(o1); f(o1)  | 247
        src          |                                                 | return vec4(gl_FragCoord.y * resolution.x + time) / 255.;  | f().scrollY(0.5)           | 8
        src          |                                                 | return _hsvToRgb(_rgbToHsv(vec3(0., .4, 0.)) - vec3(1. / 3., 0., 0.)).rrrr + 0. * _noise(vec3(_st, 1.)); | f() | 102
        """)
    void setFunctionAddsOne(String type, String input, String glsl, String chain, int red) {
        String definition = "setFunction({ name: 'f', type: '%s', inputs: [%s], glsl: `%s` }); "
                .formatted(type, input == null ? "" : input, glsl);
        assertThat(reds(definition + chain + ".out()", 3).get(2)).isEqualTo(red);
    }

    @Test
    void renderShowsFourQuarters() {
        Pixels screen = Sketches.play(
                        sketches.picture(N + "n(1).out(o0); n(2).out(o1); n(3).out(o2); gradient().out(o3); render()"),
                        1,
                        Devices.NONE)
                .get(0);
        assertThat(Stream.of(screen.get(0, 0, 0), screen.get(0, 7, 0), screen.get(15, 0, 0), screen.get(9, 7, 0))
                        .map(red -> Math.round(red * 255)))
                .containsExactly(1, 2, 3, (int) Math.round(3.5 / 16 * 255));
    }

    @Test
    void theLevelsOfTheSoundFollowItsBands() {
        Devices sound = channel -> channel instanceof DeviceChannel.BarkBand band
                ? OptionalDouble.of(band.index() < 12 ? 0.25 : 0.5)
                : OptionalDouble.of(0.5);
        Node picture = sketches.picture(
                "a.setBins(2); a.setSmooth(0.5); solid(() => a.fft[1], a0(2, 0.1), () => mouse.y / 16).out()");
        Pixels second = Sketches.play(picture, 2, sound).get(1);
        assertThat(new double[] {second.get(0, 0, 0), second.get(0, 0, 1), second.get(0, 0, 2)})
                .containsExactly(
                        new double[] {(6 * 0.75 - 2) / 10, (3 * 0.75 - 2) / 10 * 2 + 0.1, 0.25}, within(0.003));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        osc().rotat().out()                            | 7  | did you mean 'rotate'?
        osc().modulate().out()                         | 7  | 'modulator' is missing
        osc().add([1]).out()                           | 7  | needs a chain
        osc(undefined).out()                           | 1  | not undefined
        osc().rotate(o1).out()                         | 7  | not o1
        osc(1 / 0).out()                               | 1  | not Infinity
        src(osc()).out()                               | 1  | not a chain
        osc().sum().out()                              | 7  | sum compiles neither
        x = osc(); x.add(x).out()                      | 21 | contains itself
        osc().out(s0)                                  | 7  | one of o0 to o3
        o0.rotate()                                    | 4  | write src(o0).rotate
        osc().invert.out()                             | 14 | call it
        osc('sin(tme)').out()                          | 10 | did you mean 'time'?
        osc('1.); } void f() { (1.').out()             | 1  | one expression
        osc().blur('x').out()                          | 7  | 'radius' needs
        osc().rotate(1.out()                           | 13 | never closed
        await loadScript('lib.js')                     | 7  | paste a library's setFunction
        await 1; s0.initImage('https://a.invalid/b')   | 13 | takes no URL
        p = new P5()                                   | 9  | texgen's operators
        document.title                                 | 1  | no web page
        s0.initCam()                                   | 4  | initImage takes a local file
        circle().out()                                 | 1  | texgen.circle
        src(o1).out(); osc().rotate(true).out(o1)      | 22 | not true
        osc().out(); nope(); noise().out()             | 14 | 'nope' is not defined
        osc().out(); nope(); render(o1)                | 14 | 'nope' is not defined
        setFunction({ name: 'a b', type: 'src', inputs: [], glsl: '' }) | 1 | can't be a name
        """)
    void aMistakeIsReportedAtItsPlace(String sketch, int column, String message) {
        UserError error = error("// first line\n" + sketch);
        assertThat(error).hasMessageContaining(message);
        assertThat(error.location()).hasToString("-e:2:" + column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        solid(0.2, 0, 0, 1, 5).out()                         | 1  | one argument too many
        solid(0.2).out(); nope()                             | 19 | 'nope' is not defined
        solid(0.2).out(); nope().out(o1)                     | 19 | what follows is not run
        solid(0.2).out(); osc().add().out(o1)                | 25 | this chain is not drawn
        solid(0.2).out(); osc().add().out()                  | 25 | this chain is not drawn
        solid().brightness(() => nope).color(0.5).out()      | 26 | 0.4 is used
        solid().brightness(() => '1').color(0.5).out()       | 20 | must give a number
        solid([0.2].ease('bounce')).out()                    | 13 | no curve 'bounce'
        update = () => nope; solid(0.2).out()                | 16 | update: 'nope'
        update = () => solid(1).out(); solid(0.2).out()      | 25 | while a frame is drawn
        speed = [1, 2]; solid(0.2).out()                     | 1  | speed needs a number
        """)
    void aHarmlessSlipDrawsWithOneWarning(String sketch, int column, String message) {
        assertThat(Sketches.reds(sketches.picture(sketch), 2)).containsExactly(51, 51);
        assertThat(sketches.said)
                .singleElement()
                .asString()
                .startsWith("-e:1:" + column + ": warning: ")
                .contains(message);
    }

    @Test
    void entriesAddToWhatRanBeforeAlsoBeforeAMistake() {
        sketches.script.evaluate(
                N + "const step = 2; let speed = 9; n(7).out(o1); render(o1)", "first", Language.HYDRA);
        assertThat(error("n(8).out(o1); nope(); n(9).out(o1)")).isNotNull();
        assertThat(reds("const step = 3; src(o1).add(n(step)).out(o2); render(o2)", 2))
                .containsExactly(3, 11);
        assertThat(sketches.script.evaluate("step + speed", "look", Language.HYDRA))
                .isEqualTo(new Script.Reply("4", Optional.empty()));
    }

    @Test
    void aChainIsOnePassAndItsNumbersAreUniforms() {
        String chain =
                "osc(%s, %s).modulate(noise(%s), [1, %s]).kaleid(%s).posterize(3, %s).rotate(() => %s).add(shape().scale(%s)).out()";
        List<Plan> plans = Stream.of("0", "1", "2.5")
                .map(number -> Sketches.plan(sketches.picture(chain.replace("%s", number))))
                .toList();
        assertThat(plans.stream()
                        .map(plan -> plan.draws().stream()
                                .map(draw -> new Shader(draw, 0).key())
                                .toList())
                        .distinct())
                .hasSize(1);
        assertThat(plans.get(0).movingDraws()).hasSize(1);
        assertThat(plans.get(0).hasFeedback()).isFalse();
        assertThat(Scheduling.passes(plans.get(0).outputs().get(0), Strategy.ONCE, Moment.start()))
                .singleElement()
                .matches(Pass::bytes);
    }

    @Test
    void aScriptLoadsSketchesEachWithItsOwnState(@TempDir Path folder) throws IOException {
        ImageFiles.write(
                TestRendering.draw("solid(0.2)", 2, 2),
                Files.createDirectories(folder.resolve("set")).resolve("grey.png"));
        Files.writeString(
                folder.resolve("set/slow.js"), N + "s0.initImage('grey.png'); src(s0).add(n(() => time * 10)).out()");
        Files.writeString(
                folder.resolve("fast.hydra"),
                N + "speed = 2; src(o0).add(n(() => time * 10)).add(solid(knob('lift', 0))).out()");
        Scene scene = sketches.script.load(Files.writeString(
                folder.resolve("main.js"), "show(loadHydra('set/slow.js').add(loadHydra('fast.hydra')));"));
        assertThat(Sketches.reds(scene.picture().orElseThrow(), 3)).containsExactly(51, 54, 59);
        assertThat(Sketches.reds(scene.with("lift", new Num(0.2)).picture().orElseThrow(), 1))
                .containsExactly(102);
        assertThat(sketches.script.filesRead())
                .containsKeys(folder.resolve("fast.hydra"), folder.resolve("set/grey.png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"osc(10).out()", "noise(3).rotate(1).out(o1)", "x = 3; shape(x).out()"})
    void aSketchThatIsRunAsAScriptGetsOneMessage(String sketch, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("main.js"), sketch);
        assertThatThrownBy(() -> sketches.script.load(file))
                .hasMessageStartingWith("this is a Hydra sketch: run it with --hydra");
        assertThatThrownBy(() -> sketches.script.loadCode(sketch)).hasMessageContaining("--hydra");
        assertThat(sketches.said).isEmpty();
    }

    @Test
    void aStoredSketchPlaysAsItsScriptDoes() throws URISyntaxException {
        Path stored = Path.of(TestRendering.class.getResource("version-3").toURI());
        for (String file : List.of("main.js", "all.txg")) {
            assertThat(Sketches.reds(
                            TestRendering.script()
                                    .load(stored.resolve(file))
                                    .picture()
                                    .orElseThrow(),
                            4))
                    .containsExactly(51, 51, 77, 77);
        }
    }
}
