package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.script.ScriptAssertions.color;
import static org.texgen.script.ScriptAssertions.report;
import static org.texgen.script.ScriptAssertions.row;
import static org.texgen.script.ScriptAssertions.same;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Num;
import org.texgen.script.describe.Help;

/** A material as one value: its masks, its methods, and subroutines that take one. */
class MaterialValueTest {
    private static final String TWO = """
            const a = material({ albedo: 0.2, height: gradient().as('ramp'), masks: { id: 0.3, joints: knob('k', 0.4) } });
            const b = material({ albedo: 0.8, metallic: 1, masks: { id: 0.7 } });
            """;
    private static final String DARKEN = TWO + """
            const darken = subroutine('darken', { inputs: [{ name: 'source', type: 'material' }], params: { by: 0.5 } },
              ({ source, by }) => material({ ...source, albedo: source.albedo.multiply(by), masks: source.masks }));
            """;

    @Test
    void masksAreNotAmongTheMaps() {
        color(
                TWO
                        + "solid([Object.keys(a).length / 10, Object.keys({ ...a }).length / 10, Object.keys(a.masks).length / 10])",
                0.7,
                0.7,
                0.2,
                1);
        Fields exported = (Fields)
                TestRendering.scene(TWO + "export const m = a.rotate(5)").output("m");
        assertThat(exported.namedParts().keySet()).containsExactlyElementsOf(Material.MAPS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.as('x').size(8).exact().masks.joints                                     | 0.4
            a.with({ k: 0.9 }).masks.joints                                            | 0.9
            a.map(t => t.invert()).masks.id                                            | 0.3
            a.map((t, name) => name === 'albedo' ? 0.6 : t).albedo                     | 0.6
            a.mix(b, 0.25).albedo                                                      | 0.35
            mix(a, { ...b }, 0.25).metallic                                            | 0.25
            mix({ a, b, amount: 0.25 }).masks.id                                       | 0.4
            a.mix(b, 0.25).masks.joints                                                | 0.3
            a.mix(b, 0.25).masks.blend                                                 | 0.25
            a.mix(b).with({ amount: 1 }).albedo                                        | 0.8
            b.mix(a, 1).with({ b }).masks.joints                                       | 0
            b.mix(knob('other', a), 1).with({ other: b }).albedo                       | 0.8
            a.heightBlend(b, { amount: 1 }).height                                     | 0.5
            a.heightBlend(b, { amount: 0 }).albedo                                     | 0.2
            a.heightBlend(b, { amount: 1, mask: 0 }).albedo                            | 0.2
            a.darken().albedo                                                          | 0.1
            darken(a, 2).masks.id                                                      | 0.3
            a.darken().rotate(9).with({ 'darken.by': 2 }).albedo                       | 0.4
            subroutine('darken', { inputs: ['t'] }, ({ t }) => t); a.darken().albedo.darken() | 0.1
            subroutine('mix', { inputs: [{ name: 'm', type: 'material' }] }, () => b); mix(mix(a).albedo, 0) | 0.4
            """)
    void gives(String code, double grey) {
        color(DARKEN + code, grey, grey, grey, 1);
    }

    @Test
    void aListInputAlwaysArrivesAsAList() {
        String last = TWO + """
                const last = subroutine('last', { inputs: [{ name: 'all', type: 'material', list: true }] }, ({ all }) => all.at(-1));
                """;
        color(last + "merge(a.last().albedo, last([a, b]).albedo, last([solid(0), solid(0.5)]))", 0.2, 0.8, 0.5, 1);
        assertThat(report(last + "last([a, noise()])")).contains("'all' needs a material, not a texture");
    }

    @Test
    void theHigherSurfaceShowsAndHasNoCliff() {
        String blend = TWO + "a.heightBlend(b, { softness: 0, amount: %s }).%s";
        row(blend.formatted(0.5, "height"), 0.5, 0.5, 0.625, 0.875);
        row(blend.formatted(0.5, "masks.blend"), 1, 1, 0, 0);
        row(blend.formatted(0.5, "albedo"), 0.8, 0.8, 0.2, 0.2);
        row(blend.formatted(0.6, "height"), 0.5, 0.5, 0.5, 0.875 - 0.2 * 1.0001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mix(other, circle(0.3, 0.1)) | normal | normalMap
            heightBlend(other)           | normal | normalMap
            heightBlend(other)           | ao     | ambientOcclusion
            """)
    void whatWasDerivedFromTheHeightsAgreesWithTheBlendedOnes(String blend, String map, String derive) {
        String made =
                "const other = material({ height: noise(2, 1, { seed: 1 }) }); const m = material({ height: noise(3, 1) })."
                        + blend + ";";
        assertThat(TestRendering.difference(
                        TestRendering.draw(made + "m." + map, 32, 32),
                        TestRendering.draw(made + "m.height." + derive + "()", 32, 32)))
                .isLessThan(1e-3);
    }

    @Test
    void aPackedMaterialKeepsItsPixelsAndItsKnobs(@TempDir Path folder) throws IOException {
        Scene scene = TestRendering.scene(
                DARKEN
                        + "const m = a.darken().rotate(20).mix(b).makeTileable({ mode: 'cut' }); show(m.normal.multiply(m.masks.joints))");
        Scene packed = TestRendering.script()
                .load(Files.write(folder.resolve("m.txg"), scene.pack().toBytes()));
        same(scene.with("k", Num.ONE), packed.with("k", Num.ONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.mix(noise())                         | 'b' needs a material, not a texture
            noise().darken()                       | it is a method of materials
            darken(noise())                        | 'source' needs a material
            a.blur()                               | .map(t => t.blur())
            a.rotat(3)                             | did you mean 'rotate'
            a.map(t => {})                         | for 'albedo', the function must return a texture
            a.masks.jonts.blur()                   | did you mean 'joints'
            material({ masks: noise() })           | 'masks' needs an object
            material({ masks: { id: 'nothing' } }) | the mask 'id' must be a texture
            materials.fromPhoto('wall.jpg')        | load a file with image('wall.jpg')
            noise().makeTileable({ mod: 'cut' })   | did you mean 'mode'
            noise().rotate({ normal: true })       | did you mean 'normals'
            filter('f', { inputs: [{ name: 'm', type: 'material' }], glsl: 'float pixel(vec2 uv) { return 1.0; }' }) | only a subroutine takes one
            subroutine('s', { moves: true }, noise) | 'moves' needs a texture as the first input
            """)
    void refuses(String code, String message) {
        assertThat(report(DARKEN + code)).contains(message);
    }

    @Test
    void helpKnowsBothFormsOfAName() {
        Help help = new Help(TestRendering.script(), 120);
        assertThat(help.about("mix")).contains("material.mix");
        assertThat(help.about("material.mix")).contains("a.mix(b, amount = 0.5)", "(material)");
        assertThat(help.about("rotate")).contains("normals");
    }
}
