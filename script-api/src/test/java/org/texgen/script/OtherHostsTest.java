package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.script.ImportedShaders.assertPicture;
import static org.texgen.script.ImportedShaders.rgba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Strategy;

/** What gl-transitions, Bonzomatic and Shadertoy give a shader, and what a script hears when something is missing. */
class OtherHostsTest {
    private static final String BONZOMATIC = """
            #version 420 core
            uniform float fGlobalTime; uniform vec2 v2Resolution; uniform float fFrameTime;
            uniform sampler1D texFFT, texFFTSmoothed, texFFTIntegrated;
            uniform sampler2D texPreviousFrame, texChecker, texNoise, texTex1, texTex2, texTex3, texTex4, texA, texB, texC;
            layout(r32ui) uniform coherent uimage2D[3] computeTex;
            layout(location = 0) out vec4 out_color;
            void main() { vec2 uv = gl_FragCoord.xy / v2Resolution; out_color = vec4(%s, 0); }
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Scene load(String code, String name, String text) {
        Path main = ScriptAssertions.files(folder, "main.js", ImportedShaders.RAMP + code, name, text);
        TestRendering.TestHost host = new TestRendering.TestHost();
        Scene scene = new Script(host, Script.DEFAULT_TIME_LIMIT).load(main);
        warnings.clear();
        warnings.addAll(host.lines);
        return scene;
    }

    private Scene call(String arguments, String name, String text) {
        return load("show(loadFilter('" + name + "')(" + arguments + "));", name, text);
    }

    @Test
    void aTransitionHasTwoInputsAProgressAndTheDefaultsInItsComments() {
        String text = """
                uniform float soft; // = 0.25; // a remark
                uniform ivec2 cells /* = ivec2(2, 4) */, other; //= ivec2(8)
                uniform bool on; /* = true */
                vec4 transition(vec2 uv) {
                  vec4 from = getFromColor(uv + vec2(2, 0)), to = getToColor(uv);
                  return vec4(mix(from.g, to.r, progress), from.r * soft, on ? float(cells.y) / float(other.x) / ratio : 0.0, uv.y);
                }""";

        assertPicture(
                call("ramp(), 1, 0.25", "wipe.glsl", text),
                (u, v) -> rgba(0.75 * v + 0.25, 0.25 * 11.5 / 12, 1 / 3.0, v));
        assertThat(warnings).isEmpty();
        assertPicture(
                call("ramp(), 1, { progress: 1, soft: 0, cells: [1, 5.6] }", "wipe.glsl", text),
                (u, v) -> rgba(1, 0, 0.5, v));
    }

    @Test
    void bonzomaticGivesTheClockAndCostsNothingForWhatIsOnlyDeclared() {
        Scene scene = call("", "a.glsl", BONZOMATIC.formatted("uv, fGlobalTime"));

        assertPicture(ImportedShaders.draw(scene, 0.3), (u, v) -> rgba(u, v, 0.3, 1));
        assertThat(ImportedShaders.plan(scene).remembers()).isFalse();
        assertThat(warnings).isEmpty();
        assertPicture(
                call("{ fGlobalTime: 0.7 }", "a.glsl", BONZOMATIC.formatted("uv, fGlobalTime")),
                (u, v) -> rgba(u, v, 0.7, 1));
    }

    @Test
    void bonzomaticSmoothsAndSumsItsSpectrumAndKeepsTheLastFrame() {
        String color = "texture(texFFTSmoothed, uv.x).r, texelFetch(texFFTIntegrated, 255, 0).r,"
                + " texture(texPreviousFrame, uv).b + uv.y * texture(texFFT, 0.25).r";

        assertPicture(
                ImportedShaders.play(
                        call("", "a.glsl", BONZOMATIC.formatted(color)), 2, frame -> ImportedShaders.sound()),
                (u, v) -> rgba(u * (1 - 0.9 * 0.9), 255.5 / 1024 * (0.4 + 0.64), v / 2, 1));
    }

    @Test
    void aUniformThatNothingSetsGetsANote() {
        String text = """
                uniform float gain, set, idle, speed = 1.0; uniform mat2 turn;
                void main() { gl_FragColor = vec4(gain + set + speed + turn[0].x); }""";

        call("{ set: 1 }", "a.frag", text);

        assertThat(warnings)
                .satisfiesExactly(
                        note -> assertThat(note).contains("a: the uniform 'gain' has no default", "--set"),
                        note -> assertThat(note).contains("the uniform 'turn'", "nothing here sets"));
    }

    private Scene toy(String arguments, String color, String... typesAndFiles) {
        String inputs = IntStream.range(0, typesAndFiles.length / 2)
                .mapToObj(i -> """
                        {"channel": %d, "ctype": "%s", "src": "/media/%s", "sampler": {"filter": "linear", "wrap": "repeat", "vflip": "false"}}""".formatted(i, typesAndFiles[2 * i], typesAndFiles[2 * i + 1]))
                .collect(Collectors.joining(","));
        return call(arguments, "toy.json", """
                {"renderpass": [{"type": "image", "inputs": [%s], "code": "void mainImage(out vec4 c, vec2 p) { c.rgb = vec3(%s); }"}]}""".formatted(inputs, color));
    }

    @Test
    void shadertoysNoisesHaveTheirSizesAndStatistics() {
        String color =
                "texture(iChannel0, p / 256.0).r - texture(iChannel0, (p + vec2(37, 17)) / 256.0).g + iChannelResolution[0].x / 512.0,"
                        + " p.x < 32.0 ? texture(iChannel0, p / 256.0).a : texture(iChannel2, vec3(p, 0.5) / 32.0).b, texture(iChannel1, p / 8.0).r";
        Scene scene = toy(
                "", color, "texture", "a/f735bee5b6.png", "texture", "presets/tex15.png", "volume", "a/aea6b99da1.bin");
        Pixels pixels = TestRendering.draw(scene.picture().orElseThrow(), new Size(64, 32), Strategy.ONCE, 0);

        assertThat(scene.picture().orElseThrow().naturalSize()).isEmpty();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("white noise for iChannel0 (RGBA Noise Medium)", "Bayer", "Noise3D");
        assertThat(square(pixels, 0, 32, 0)).containsOnly(new double[] {0.5}, within(1e-3));
        for (int left : new int[] {0, 32}) {
            double[] noise = square(pixels, left, 32, 1);
            assertThat(Arrays.stream(noise).average().orElseThrow()).isCloseTo(0.5, within(0.03));
            assertThat(Arrays.stream(noise)
                            .map(n -> (n - 0.5) * (n - 0.5))
                            .average()
                            .orElseThrow())
                    .isCloseTo(1 / 12.0, within(0.01));
        }
        assertThat(Arrays.stream(square(pixels, 0, 8, 2))
                        .map(level -> Math.rint(64 * level))
                        .distinct())
                .hasSize(64);
    }

    private static double[] square(Pixels pixels, int left, int side, int channel) {
        return IntStream.range(0, side * side)
                .mapToDouble(i -> pixels.get(left + i % side, i / side, channel))
                .toArray();
    }

    @Test
    void aMaterialStandsInForAPhotoUnlessTheCallGivesOne() throws IOException {
        String[] channels = {
            "texture",
            "a/1f7dca9c22.jpg",
            "texture",
            "a/other.png",
            "texture",
            "a/cb49c003b4.png",
            "webcam",
            "previz/webcam.png"
        };
        Scene scene = toy("", "texture(iChannel0, p) + texture(iChannel1, p) + texture(iChannel2, p)", channels);

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(
                        "materials.wood for iChannel0 (Wood)",
                        "materials.rock for iChannel1 (other.png)",
                        "blueNoise",
                        "a test card for iChannel3");
        Scene unpacked = TestRendering.script()
                .load(Files.write(folder.resolve("a.txg"), scene.pack().toBytes()));
        assertThat(unpacked.picture().orElseThrow().naturalSize()).isEmpty();
        assertThat(ImportedShaders.plan(unpacked).draws())
                .extracting(draw -> draw.result().size())
                .contains(Size.square(1024), Size.square(512), ImportedShaders.SIZE);
        toy("0, 0, 0, { iChannel3: 0 }", "0", channels);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anSvgIsDrawnAtItsReadersSizeAlsoFromAPack() throws IOException {
        String half =
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 3 2'><rect width='3' height='1' fill='red'/><use href='b.svg'/></svg>";
        Scene scene = load("show(image('a.svg'));", "a.svg", half);
        Scene unpacked = TestRendering.script()
                .load(Files.write(folder.resolve("a.txg"), scene.pack().toBytes()));

        assertThat(warnings).singleElement().asString().contains("'a.svg' refers to 'b.svg', which is not loaded");
        assertThat(scene.picture().orElseThrow().naturalSize()).isEmpty();
        assertPicture(unpacked, (u, v) -> v > 0.5 ? rgba(1, 0, 0, 1) : rgba(0, 0, 0, 0));
    }
}
