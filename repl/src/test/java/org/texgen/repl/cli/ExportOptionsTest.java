package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.repl.cli.CommandResult.texgen;
import static org.texgen.repl.cli.RenderedImages.corner;
import static org.texgen.repl.cli.RenderedImages.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.repl.console.PipedSession;

/** Variations, names, chosen maps and packed channels, by each of the three ways to export. */
class ExportOptionsTest {
    private static final String FLAT =
            "material({ albedo: '#0a141e80', height: 100 / 255, roughness: 40 / 255, metallic: 50 / 255, ao: 60 / 255 })";

    @TempDir
    Path folder;

    private List<String> files(String below) throws IOException {
        Path root = folder.resolve(below);
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    private void assertSameFiles(String one, String other) throws IOException {
        assertThat(files(one)).isNotEmpty().isEqualTo(files(other));
        for (String name : files(one)) {
            assertThat(folder.resolve(one).resolve(name))
                    .hasSameBinaryContentAs(folder.resolve(other).resolve(name));
        }
    }

    @Test
    void aVariationHasItsNumberAddedToEverySeed() throws IOException {
        String code = """
                const dim = subroutine('dim', { inputs: ['base'] }, ({ base }) => base.multiply(Math.random()).max(whiteNoise({ seed: 1 })));
                export const t = dim(whiteNoise({ seed: 2 + %1$d }), { seed: 7 + %1$d }), u = dim(1, { seed: %1$d });""";
        render("-e", code.formatted(0), "--size", 4, "--seeds", "0,3..4", "-o", folder + "/seeds/");
        for (int seed : List.of(0, 3, 4)) {
            render("-e", code.formatted(seed), "--size", 4, "--name", "{name}_" + seed, "-o", folder + "/byHand/");
        }
        assertSameFiles("seeds", "byHand");
        assertThat(Files.mismatch(folder.resolve("seeds/t_3.png"), folder.resolve("seeds/t_4.png")))
                .isNotNegative();
    }

    @Test
    void variationsThatCannotDifferGetAWarning() {
        assertThat(texgen("render", "-e", "solid()", "--size", 1, "--seeds", "0..1", "-o", folder + "/")
                        .err())
                .contains("the variations of 'texture' are all alike");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /          | --maps albedo,ao                                    | oldWall_albedo.png oldWall_ao.png t.png
            /          | --maps ao --seeds 1..2                              | oldWall_1_ao.png oldWall_2_ao.png t_1.png t_2.png
            /          | --maps ao --name {map}-{name}.v{seed}               | ao-oldWall.v0.png t.v0.png
            /          | --maps roughness --target godot --name {name}/{map} | old_wall.tres old_wall/orm.png t.png
            /          | --maps N --target unreal --seeds 5                  | T_OldWall_5_N.png T_T_5.png
            /{seed}/   | --maps ao --seeds 1 --output oldWall                | 1/oldWall_ao.png
            /a.PNG     | --output t --seeds 1..2                             | a_1.PNG a_2.PNG
            /a.gltf    | --maps albedo --seeds 1                             | a_1.gltf a_1_baseColor.png
            /%d/       | --maps ao --output oldWall --frames 1..2            | 1/oldWall_ao.png 2/oldWall_ao.png
            """)
    void theFilesAreThoseThatAreAskedFor(String path, String options, String expected) throws IOException {
        String code = "export const oldWall = " + FLAT + ", t = solid();";
        Stream<String> start = Stream.of("render", "-e", code, "--size", "1", "-o", folder + path);
        CommandResult outcome =
                texgen(Stream.concat(start, Stream.of(options.split(" "))).toArray());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(files("")).containsExactly(expected.split(" "));
    }

    @Test
    void packedChannelsComeFromTheirMaps() throws IOException {
        render(
                "-e",
                FLAT,
                "--size",
                1,
                "--maps",
                "mask",
                "-o",
                folder + "/",
                "--pack",
                "mask=metallic,ao,height,1-roughness",
                "--pack",
                "two=albedo.a, 1 - ao",
                "--pack",
                "one=0.2");
        assertThat(files("")).hasSize(3);
        assertThat(corner(folder.resolve("material_mask.png"))).containsExactly(50, 60, 100, 215);
        assertThat(corner(folder.resolve("material_two.png"))).containsExactly(128, 195, 0);
        assertThat(corner(folder.resolve("material_one.png"))).containsExactly(51, 51, 51);
    }

    @Test
    void theThreeWaysWriteTheSameFiles() throws Exception {
        String made = "export const wall = material({ albedo: whiteNoise() });";
        Path script = Files.writeString(folder.resolve("main.js"), made + """
                wall.as('wall').save('script/', { size: 4, target: 'godot', seeds: [1, 2], maps: ['albedo'], pack: { m: ['ao', 0] } });
                wall.save('script/a.glb', { size: 4 });""");
        render(
                script,
                "--size",
                4,
                "--target",
                "godot",
                "--seeds",
                "1..2",
                "--maps",
                "albedo",
                "--pack",
                "m=ao,0",
                "-o",
                folder + "/render/");
        render("-e", made, "--size", 4, "-o", folder + "/render/a.glb");
        assertSameFiles("script", "render");
        Files.writeString(script, made + "show(0);");
        try (PipedSession repl = new PipedSession()) {
            PipedSession.Printed printed = repl.pipe(
                    ":load " + script,
                    ":size 4",
                    ":save --pack 'm=ao, 0' " + folder + "/repl/ --target godot --seeds=1..2 --maps albedo",
                    ":save " + folder + "/repl/a.glb --output wall");
            assertThat(printed.status()).as(printed.err()).isZero();
        }
        assertSameFiles("repl", "render");
    }

    @Test
    void saveCallsTheFunctionsOfOutputsThatAreNotShown() throws Exception {
        try (PipedSession repl = new PipedSession()) {
            Path script = Files.writeString(
                    folder.resolve("main.js"),
                    "export const hidden = solid(() => 0.2); show(feedback((last) => last));");
            repl.pipe(":load " + script, ":save " + folder + "/ --size 1");
        }
        assertThat(corner(folder.resolve("hidden.png"))).containsExactly(51, 51, 51);
    }

    @Test
    void aScriptsFolderCannotBeLeftThroughALink() throws IOException {
        Path inside = Files.createDirectories(folder.resolve("inside"));
        Files.createSymbolicLink(inside.resolve("link"), Files.createDirectories(folder.resolve("outside")));
        Path script =
                Files.writeString(inside.resolve("main.js"), "solid().size(1).save('./', { name: 'link/{name}' })");
        assertThat(texgen("render", script, "-o", inside.resolve("a.png")).err())
                .contains("only below its own folder");
        assertThat(files("outside")).isEmpty();
    }

    @Test
    void anExportsNameIsItsLabel() throws IOException {
        String code = """
                const make = subroutine('speck', { params: { gain: 1 } }, ({ gain }) => whiteNoise({ seed: %d }).as('grit').multiply(gain));
                export const wall = whiteNoise({ seed: %d }), copy = wall.multiply(0.5), same = whiteNoise();
                export const speck = make(%s), other = make(%s);
                const masked = subroutine('masked', {}, () => material({ masks: { id: whiteNoise() } }));
                export const m = masked(%s), id = m.masks.id;""";
        render(
                "-e",
                code.formatted(0, 0, "1", "1", ""),
                "--size",
                4,
                "-o",
                folder + "/set/",
                "--set",
                "wall.seed=3",
                "--set",
                "speck.gain=0.5",
                "--set",
                "other.grit.seed=2",
                "--set",
                "m.seed=4");
        render(
                "-e",
                code.formatted(0, 3, "0.5", "1, { seed: 2 }", "{ seed: 4 }"),
                "--size",
                4,
                "-o",
                folder + "/byHand/");
        assertSameFiles("set", "byHand");
        String plain = "export const a = whiteNoise(), b = solid();";
        assertThat(texgen(
                                "render",
                                "-e",
                                plain,
                                "--size",
                                1,
                                "--set",
                                "a.seed=0",
                                "--set",
                                "b.seed=1",
                                "-o",
                                folder + "/")
                        .err())
                .hasLineCount(1)
                .contains("b.seed has no effect");
        assertThat(texgen("render", "-e", plain, "--set", "a.sed=1", "-o", folder + "/")
                        .err())
                .contains("did you mean 'a.seed'?");
    }
}
