package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.repl.cli.CommandResult.texgen;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.Size;
import org.texgen.script.Script;
import org.texgen.testing.Sweep;

/** Exported pages, as Chromium draws them, against {@code render --exact}. */
class ShaderPageTest {
    private static final Size SMALL = new Size(96, 64);

    /** Drivers differ in the pixels that they take a derivative from, which shows in a small picture that is much bent. */
    private static final Size LARGE = new Size(384, 256);

    private static final String TIME = "2.3";
    private static final String READ_PIXELS = """
            const bytes = new Uint8Array(4 * canvas.width * canvas.height);
            gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
            bytes.join()""";

    /** They draw the sound, or remember the frame before. */
    private static final Set<String> REFUSED = Set.of("spectrum", "waveform", "feedback");

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stopBrowser() {
        browser.close();
    }

    /** The materials are made of the other operators, and one stands for them below. */
    static List<String> examples() {
        try (Script script = Script.forReference()) {
            return script.builtInNames().stream()
                    .filter(name -> !REFUSED.contains(name) && !name.startsWith("materials."))
                    .filter(Sweep.WEB_PAGE::takes)
                    .map(name -> script.builtInSignature(name).example())
                    .filter(example -> !example.isEmpty())
                    .distinct()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void drawsEachOperator(String example) throws Exception {
        Size size = example.matches("(?is).*(warp|twirl|turbulence|material).*") ? LARGE : SMALL;
        assertPageIsLikeRender(example, size, size, "?time=" + TIME, "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "noise(4, 3, { evolve: time, loop: 3 }).rotate(time.mul(400)).translate(time, beat, { wrap: 'mirror' })",
                "checker(lfo(0.2).range(2, 9)).mix(whiteNoise({ evolve: frame }), 0.3)",
                "gradient().colorize([0, '#102'], [lfo(0.3), seq(['red', 'lime'])], '#fc8', 'white', { space: 'oklab' })",
                "noise().blur(0.03).normalMap(4).rotate(time).mix(text('a'), 0.5)",
                "circle(0.3).multiply('orange').mask(star(5)).blur(0.02).zoom(time, { wrap: 'clamp' })",
                "gradient().multiply(40, { hdr: true }).blur(0.03).subtract(time.mul(9)).tonemap()",
                "stripes(9).twirl(time.mul(90)).exact({ samples: 4 })",
                "circle(knob('r', 0.3)).mix(knob('tint', '#f80'), mouse.x).translate(midi.cc(1), audio.level)",
                "materials.bricks().albedo",
                "gradient().curves([0, 0], [0.3, 0.6], [0.6, 0.4], [1, 1], { interpolation: 'catmull-rom' })",
                """
                const all = [
                  ...['sine', 'triangle', 'saw', 'square', 'random'].map(shape => lfo(1.7, shape, { phase: 0.1, seed: -5 })),
                  ...['linear', 'in', 'out', 'inOut', 'sine', 'expo', 'back', 'elastic', 'bounce', 'step']
                    .map(curve => time.div(7).ease(curve)),
                  seq([0.1, 0.9, 0.4], { rate: 1, glide: 0.5 }), keys([0, 0], [0.5, 1, 'in'], [1.5, 0.2, 'out'], { loop: true }),
                  keys([3, 0.3], [4, 1]), keys([0, 0], [1, 0.7]), time.mod(0.9), time.sub(3).pow(2), time.sub(3).pow(0.5),
                  time.div(0), time.sin().abs(), time.cos().max(0.2), time.fract().min(0.8), time.floor().mul(0.1),
                  time.add(0.3).round().mul(0.1), time.clamp(0, 0.6), time.step(2), frame.div(200), beat.div(10),
                ];
                gradient().colorize(all.flatMap((level, i) => [i, i + 1].map(at => [at / all.length, [level, level, level]])))""",
                """
                const odd = filter('odd', { inputs: ['source'], params: { amount: 1 }, lets: { twice: 'amount > 2 ? amount % 2 + 0.1 * (atan2(sin(amount), -1) + fract(log(amount)) * sign(tan(amount))) : 0' }, glsl: `
                  #define TWICE(x) (2 * (x))
                  struct Pair { vec2 at; float light; };
                  float start = amount / 10;
                  const float weights[] = float[](1, 0.5, 2e-1);
                  float length(int x) { return x * 1.0; }
                  float pick(vec2 p) { return p.x; }
                  float pick(float p) { float hint = p; { float hint = 2 * hint; float step = hint; p = step; } return p; }
                  vec4 pixel(vec2 uv) {
                    Pair pair = Pair(mat2(0, 1, 1, 0) * uv, 1);
                    float sum = start;
                    for (int i = 0, j = 1; i < 3; i++) sum += weights[i] * pick(pair.at) / TWICE(i + j);
                    return vec4(sum * pair.light, pick(twice) / length(2), source(uv * 2).r * dFdy(uv.y) * 32, 1) + 0;
                  }` });
                odd(noise(), time)"""
            })
    void drawsWhatMoves(String code) throws Exception {
        assertPageIsLikeRender(code, SMALL, SMALL, "?time=" + TIME, "");
    }

    @Test
    void followsTheShapeOfTheWindow() throws Exception {
        assertPageIsLikeRender(
                "cells(4).mix(circle(), 0.5).translate(2.2, 0)", Size.square(512), SMALL, "?time=" + TIME, "");
    }

    @Test
    void holdsImageFiles() throws Exception {
        Path image = folder.resolve("sprite.png");
        RenderedImages.render(
                "-e", "cells(3).colorize('sunset').mask(circle(0.4, 0.2))", "--size", "40x30", "-o", image);
        String code = "image('" + image + "').rotate(time.mul(10)).zoom(0.8, { wrap: 'mirror' })";
        assertPageIsLikeRender(code, SMALL, SMALL, "?time=" + TIME, "");
    }

    @Test
    void followsItsSliders() throws Exception {
        String move = """
                for (const [label, value] of [['size', 0.45], ['tint', '#0080ff']]) {
                  const input = [...document.querySelectorAll('label')].find(each => each.textContent === label).lastChild;
                  input.value = value;
                  input.dispatchEvent(new Event('input'));
                }
                """;
        String code = "circle(knob('size', 0.1, { min: 0, max: 0.5 })).multiply(knob('tint', 'red'))";
        assertPageIsLikeRender(code, SMALL, SMALL, "", move, "--set", "size=0.45", "--set", "tint=#0080ff");
    }

    @Test
    void showsNamesAsTextAndHidesThemAtAFixedTime() throws Exception {
        String code = "circle(knob('<b>&\"\\\\@DATA@', 0.3, { doc: '</script><!--' })).as('<!--<script>')";
        assertThat(texgen("shader", "-e", code, "-o", browser.page()).err()).isEmpty();
        String labels = "[...document.querySelectorAll('label')].map(label => label.textContent + ' ' + label.title)";
        browser.open("", SMALL, labels);
        assertThat(browser.answer()).isEqualTo("<b>&\"\\@DATA@ </script><!--");
        browser.open("?time=2", SMALL, labels + ".length");
        assertThat(browser.answer()).isEqualTo("0");
    }

    private static void assertPageIsLikeRender(
            String code, Size exportedSize, Size size, String query, String script, String... settings)
            throws Exception {
        CommandResult export = texgen("shader", "-e", code, "--size", exportedSize, "-o", browser.page());
        assertThat(export.status()).as(export.err()).isZero();
        browser.open(query, size, script + READ_PIXELS);
        Path file = folder.resolve("render.png");
        Stream<Object> line = Stream.of("render", "-e", code, "--exact", "--size", size, "--time", TIME, "-o", file);
        CommandResult render = texgen(Stream.concat(line, Stream.of(settings)).toArray());
        String answer = browser.answer();
        assertThat(render.status()).as(render.err()).isZero();
        assertThat(answer).matches("[\\d,]+");
        int[] page =
                Arrays.stream(answer.split(",")).mapToInt(Integer::parseInt).toArray();
        assertThat(decibels(page, ImageIO.read(file.toFile()))).as(code).isGreaterThanOrEqualTo(40);
    }

    /** The peak signal-to-noise ratio. The page's rows run upwards, and colour counts as far as it shows. */
    private static double decibels(int[] page, BufferedImage render) {
        int width = render.getWidth();
        int height = render.getHeight();
        double squares = 0;
        for (int i = 0; i < width * height; i++) {
            int[] samples = render.getRaster().getPixel(i % width, height - 1 - i / width, (int[]) null);
            int alpha = samples.length % 2 == 0 ? samples[samples.length - 1] : 255;
            for (int channel = 0; channel < 3; channel++) {
                int wanted = samples[samples.length < 3 ? 0 : channel];
                squares += Math.pow((page[4 * i + channel] * page[4 * i + 3] - wanted * alpha) / 255.0, 2);
            }
            squares += Math.pow(page[4 * i + 3] - alpha, 2);
        }
        return 10 * Math.log10(255 * 255 / (squares / (3 * width * height)));
    }
}
