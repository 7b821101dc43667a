package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.value.Material;

class ModulesTest {
    private static final String TINT =
            "export const f = filter('%s', { inputs: ['a'], glsl: 'vec4 pixel(vec2 uv) { return vec4(vec3(%s), 1); }' });";

    @TempDir
    Path folder;

    private Scene load(String... files) {
        return TestRendering.script().load(ScriptAssertions.files(folder, files));
    }

    private static void assertShows(Scene scene, double grey) {
        ScriptAssertions.same(scene, TestRendering.scene("solid(" + grey + ")"));
    }

    @Test
    void showWinsThenTheDefaultExportThenTheFirstExport() {
        String exports = "export const count = 3, z = solid(0.1), a = solid(0.2);";
        assertShows(load("main.js", exports + "export default solid(0.3); solid(0.4).show();"), 0.4);
        assertShows(load("main.js", exports + "export default solid(0.3);"), 0.3);
        assertShows(load("main.js", exports), 0.1);
        assertShows(load("main.js", "const z = solid(0.1), a = solid(0.2); export { a as y, z as b };"), 0.2);
        assertThat(load("main.js", exports).outputs().keySet()).containsExactly("z", "a");
        assertThat(load("main.js", "noise();").picture()).isEmpty();
    }

    @Test
    void showDoesNothingInAnImport() {
        String library = "show(solid(0.9)); export const display = t => show(t);";
        assertThat(load("main.js", "import './lib.js';", "lib.js", library).picture())
                .isEmpty();
        assertShows(load("main.js", "import { display } from './lib.js'; display(solid(0.5));"), 0.5);
    }

    @Test
    void anOutputIsFoundByItsName() {
        Scene scene = load("main.js", "export const wall = material({ roughness: 0.25 });");
        assertThat(Material.is(scene.output("wall"))).isTrue();
        assertThat(scene.output("wall.ao")).isSameAs(scene.output("wall_ao"));
        assertThat(ScriptAssertions.error(() -> scene.output("wal"))).hasMessageContaining("did you mean 'wall'?");
    }

    @Test
    void aScriptsOwnNamesShadowTheApi() {
        assertShows(load("main.js", "const noise = 0.25, time = 2; show(solid(noise * time));"), 0.5);
    }

    @Test
    void aDefinitionWinsOverABuiltInButNotInsideTheLibrary() {
        String own = TINT.formatted("normalMap", "0.25");
        assertShows(
                load("main.js", "import './own.js'; show(noise().normalMap().add(normalMap(noise())));", "own.js", own),
                0.5);
        ScriptAssertions.same(
                load("main.js", "import './own.js'; globalThis.solid = 0; show(material({ height: noise() }).normal);"),
                TestRendering.scene("noise().normalMap()"));
    }

    @Test
    void twoFilesMayDefineOneNameButNotItsMethod() {
        ScriptAssertions.files(folder, "a.js", TINT.formatted("tone", "0.25"), "b.js", TINT.formatted("tone", "0.5"));
        String imports = "import { f as a } from './a.js'; import { f as b } from './b.js';";
        assertShows(load("main.js", imports + "show(a(0).add(b(0)));"), 0.75);
        assertThat(ScriptAssertions.error(() -> load("main.js", imports + "noise().tone();")))
                .hasMessageContainingAll("a.js", "b.js", "ambiguous");
    }

    @Test
    void mathRandomIsTheSameOnEveryLoad() {
        String random = "solid([Math.random(), Math.random(), Math.random()])";
        ScriptAssertions.same(random, random);
        assertThat(Arrays.stream(ScriptAssertions.color(random, 0)).distinct()).hasSize(4);
    }

    @Test
    void importsJsonAndAwaits() {
        assertShows(
                load(
                        "main.js",
                        "import d from './d.json' with { type: 'json' }; show(solid(await d.grey));",
                        "d.json",
                        "{\"grey\": 0.5}"),
                0.5);
    }

    @Test
    void saveWritesBesideTheFileThatNamesThePath() throws IOException {
        load("main.js", "import './sub/a.js';", "sub/a.js", "gradient().size(4, 1).save('out/a.png', { depth: 16 });");
        Pixels saved = ImageDecoder.decode(Files.readAllBytes(folder.resolve("sub/out/a.png")));
        assertThat((double) saved.get(1, 0, 0)).isCloseTo(0.375, within(ScriptAssertions.ROUNDING));
    }
}
