package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.repl.cli.RenderedImages.corner;
import static org.texgen.repl.cli.RenderedImages.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.TextureGraph;

/** Textures inside exported lists, objects, maps and sets. In the scripts, {@code g(n)} is the grey n of 255. */
class NestedOutputsTest {
    @TempDir
    Path folder;

    private int folders;

    private Path script(String code) throws IOException {
        return Files.writeString(
                folder.resolve("s.js"), "const g = n => solid(n / 255), m = n => material({ albedo: g(n) });\n" + code);
    }

    private Path newFolder() {
        return folder.resolve("out" + ++folders);
    }

    /** The name and the grey of each file that rendering into a folder writes, without a material's other maps. */
    private String written(Path script, Object... options) throws IOException {
        Path out = newFolder();
        render(Stream.concat(Stream.of(script, "--size", 1, "-o", out + "/"), Stream.of(options))
                .toArray());
        return greys(out);
    }

    private static String greys(Path out) throws IOException {
        Map<String, Integer> greys = new TreeMap<>();
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString().replace(".png", "");
                if (!name.matches("(?i).*_(normal|height|roughness|metallic|ao|emission|orm|n|h|e)|.*\\.tres")) {
                    greys.put(name, corner(file)[0]);
                }
            }
        }
        return greys.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            export const list = [g(1), g(2)]                             | list_0=1 list_1=2
            export const walls = { a: m(1), b: m(2) }                    | walls_a_albedo=1 walls_b_albedo=2
            export const l = [m(1), { x: [[g(2)]], y: g(3) }]            | l_0_albedo=1 l_1_x_0_0=2 l_1_y=3
            export const l = ['text', g(1), null, , () => 1, time, g(2)] | l_1=1 l_6=2
            export const k = new Map([['a', g(1)], [7, g(2)], [{}, g(3)]]) | k_2=3 k_7=2 k_a=1
            export const set = new Set([g(1), [g(2)]])                   | set_0=1 set_1_0=2
            export const o = new (class { t = g(1); n = 2 })()           | o_t=1
            export default [g(1), g(2)]                                  | s_0=1 s_1=2
            export const o = { '../up': [g(1)] }                         | o____up_0=1
            const row = [g(1)]; export const twice = [row, row]          | twice_0_0=1 twice_1_0=1
            export const list = [g(1)]; show(g(2))                       | list_0=1 s=2
            export const list = [g(1)], t = g(2); show(g(3))             | list_0=1 t=2
            export const t = g(1), data = Array(1e5).fill(0), c = []; c.push(c) | t=1
            """)
    void eachIsWrittenAlsoFromAPack(String code, String files) throws IOException {
        assertThat(written(script(code))).isEqualTo(files);
        Path pack = folder.resolve("s.txg");
        assertThat(CommandResult.texgen("pack", script(code), "-o", pack)).isEqualTo(new CommandResult(0, "", ""));
        assertThat(written(pack)).isEqualTo(files);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            export const x = [g(2)]; x.push(x)                      | t=1               | 'x' gives no outputs: it contains itself, at x[1]
            export const x = Array(4097).fill(g(2))                 | t=1               | 'x' gives no outputs: it holds more than 4096
            export const x = { data: Array(1e5).fill(0), t: g(2) }  | t=1               | 'x' gives no outputs: the limits are 65536 items
            export let x = g(2); for (let i = 0; i < 40; i++) x = [x, x] | t=1          | 'x' gives no outputs: the limits are
            export const x = [g(2)], X_0 = g(3)                     | X_0=3 t=1 x_0-2=2 | x[0] is named 'x_0-2'
            export const x = new Map([['a/', g(2)], ['a?', g(3)]])  | t=1 x_a_=2 x_a_-2=3 | is named 'x_a_-2'
            """)
    void whatCannotHaveItsNameIsReported(String code, String files, String warning) throws IOException {
        Path out = newFolder();
        CommandResult outcome =
                CommandResult.texgen("render", script("export const t = g(1); " + code), "--size", 1, "-o", out + "/");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains(warning).hasLineCount(1);
        assertThat(greys(out)).isEqualTo(files);
    }

    @Test
    void theyCanBePickedAndPackedForAnEngine() throws IOException {
        Path script = script("export const list = [g(1), g(2)], walls = { a: { ...m(3), title: 'A' } }, t = g(4)");
        Path file = folder.resolve("a.png");
        Map<String, Integer> greys = Map.of("list_1", 2, "list.1", 2, "walls.a.albedo", 3, "walls_a_albedo", 3);
        for (Map.Entry<String, Integer> output : greys.entrySet()) {
            render(script, "--size", 1, "--output", output.getKey(), "-o", file);
            assertThat(corner(file)[0]).isEqualTo(output.getValue());
        }
        render(script, "--size", 1, "-o", file);
        assertThat(corner(file)[0]).as("a direct export is shown first").isEqualTo(4);
        assertThat(written(script, "--output", "list")).isEqualTo("list_0=1 list_1=2");
        assertThat(written(script, "--output", "walls", "--target", "godot")).isEqualTo("walls_a_albedo=3");
        assertThat(CommandResult.texgen("render", script, "--output", "list", "-o", file)
                        .err())
                .contains("list.0, list.1");
        assertThat(TextureGraph.open(script).outputs()).contains("t", "list_1", "walls_a_albedo");
    }

    @Test
    void variantsInAListLeaveThePathsOfThePictureAsTheyWere() throws IOException {
        Path script = script("""
                const tone = subroutine('tone', { params: { n: 1 } }, ({ n }) => g(n));
                export const t = tone(), list = [g(2).as('flat'), tone(3).as('other')];""");
        assertThat(written(script, "--set", "n=9", "--set", "flat.color=0")).isEqualTo("list_0=0 list_1=3 t=9");
    }

    @Test
    void aPackLeavesOutAListThatNeedsJavaScript() throws IOException {
        Path pack = folder.resolve("s.txg");
        CommandResult outcome = CommandResult.texgen(
                "pack", script("export const t = g(1), moving = [solid(t => t)], still = [g(2)]"), "-o", pack);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("the export 'moving' is left out");
        assertThat(written(pack)).isEqualTo("still_0=2 t=1");
    }
}
