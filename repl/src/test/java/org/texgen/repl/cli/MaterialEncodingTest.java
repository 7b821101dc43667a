package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.repl.cli.CommandResult.texgen;
import static org.texgen.repl.cli.RenderedImages.corner;
import static org.texgen.repl.cli.RenderedImages.read;
import static org.texgen.repl.cli.RenderedImages.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.read.ImageDecoder;

/** What a format does to a material's maps: linear light, mipmaps, bright emission and alpha. */
class MaterialEncodingTest {
    private static final String BRIGHT_ORANGE = "solid('#ff8020').multiply(8, { hdr: true })";
    private static final double[] ITS_LIGHT = {linear(8), linear(8 * 0x80 / 255.0), linear(8 * 0x20 / 255.0)};

    @TempDir
    Path folder;

    private static double linear(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private double red(String name) throws IOException {
        return ImageDecoder.decode(Files.readAllBytes(folder.resolve(name))).get(0, 0, 0);
    }

    /** The one pixel of the last level, as RGBA. */
    private int[] lastLevel(String name) throws IOException {
        byte[] dds = Files.readAllBytes(folder.resolve(name));
        return IntStream.of(2, 3, 4, 1)
                .map(back -> Byte.toUnsignedInt(dds[dds.length - back]))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"godot, exr, m_albedo, m_emission, m_orm", "unreal, hdr, T_M_BC, T_M_E, T_M_ORM"})
    void anEngineGetsFloatColourInLinearLight(String engine, String format, String colour, String glow, String packed)
            throws IOException {
        String code = "export const m = material({ albedo: 0.5, ao: 0.5, emission: " + BRIGHT_ORANGE + " })";
        render("-e", code, "--size", 2, "--target", engine, "--format", format, "-o", folder + "/");
        assertThat(red(colour + "." + format)).isCloseTo(0.214, within(0.002));
        assertThat(red(glow + "." + format)).isCloseTo(ITS_LIGHT[0], within(1.0));
        assertThat(red(packed + "." + format)).isCloseTo(0.5, within(0.004));
        render("-e", code, "--size", 2, "--format", format, "-o", folder + "/plain/");
        assertThat(red("plain/m_albedo." + format)).isCloseTo(0.5, within(0.004));
    }

    @Test
    void eachMapHasTheMipmapsOfItsKind() throws IOException {
        String code = """
                const c = checker(8);
                export const texture = c;
                export const m = material({
                  albedo: c, emission: c, roughness: c, normal: solid([0.1, 0.5, 0.8]).mix([0.9, 0.5, 0.8], c) });
                export const leaves = material({ albedo: merge(c, c.invert(), 0, c) })""";
        render("-e", code, "--size", "32x16", "--format", "dds", "-o", folder + "/");
        assertThat(lastLevel("m_albedo.dds")).containsExactly(188, 188, 188, 255);
        assertThat(lastLevel("m_emission.dds")).containsExactly(188, 188, 188, 255);
        assertThat(lastLevel("m_roughness.dds")).containsExactly(128, 128, 128, 255);
        assertThat(lastLevel("texture.dds")).containsExactly(128, 128, 128, 255);
        assertThat(lastLevel("m_normal.dds")[2]).isEqualTo(255);
        assertThat(lastLevel("leaves_albedo.dds")).containsExactly(255, 0, 0, 128);
        render("-e", code, "--size", "32x16", "--output", "m.albedo", "-o", folder.resolve("one.dds"));
        assertThat(folder.resolve("one.dds")).hasSameBinaryContentAs(folder.resolve("m_albedo.dds"));
    }

    @ParameterizedTest
    @ValueSource(strings = {BRIGHT_ORANGE, "[8, 8 * 0x80 / 255, 8 * 0x20 / 255]"})
    void gltfEmissionTimesItsStrengthIsTheLight(String emission) throws IOException {
        render("-e", "material({ emission: " + emission + " })", "--size", 2, "-o", folder.resolve("a.gltf"));
        JsonObject asset = JsonParser.parseString(Files.readString(folder.resolve("a.gltf")))
                .getAsJsonObject();
        String extension = asset.getAsJsonArray("extensionsUsed").get(0).getAsString();
        assertThat(extension).isEqualTo("KHR_materials_emissive_strength");
        JsonObject material = asset.getAsJsonArray("materials").get(0).getAsJsonObject();
        double strength = material.getAsJsonObject("extensions")
                .getAsJsonObject(extension)
                .get("emissiveStrength")
                .getAsDouble();
        int[] stored = corner(folder.resolve("a_emissive.png"));
        for (int channel = 0; channel < 3; channel++) {
            assertThat(strength * linear(stored[channel] / 255.0) / ITS_LIGHT[channel])
                    .isCloseTo(1, within(0.04));
        }
    }

    @Test
    void gltfEmissionWithinRangeNeedsNoExtension() throws IOException {
        String code = "material({ emission: solid('#ff8020', { hdr: true }) })";
        render("-e", code, "--size", 2, "-o", folder.resolve("a.gltf"));
        assertThat(folder.resolve("a.gltf")).content().doesNotContain("extensions");
        assertThat(corner(folder.resolve("a_emissive.png"))).containsExactly(0xff, 0x80, 0x20);
    }

    @Test
    void anEnginesPngKeepsTheHueOfBrightEmissionAndLeavesTheRest() throws IOException {
        String code = "material({ emission: " + BRIGHT_ORANGE + ".mix('#46505a', gradient().threshold()) })";
        CommandResult outcome = texgen("render", "-e", code, "--size", 8, "--target", "godot", "-o", folder + "/");
        assertThat(outcome.err()).hasLineCount(1).contains("material_emission.png", "--format exr");
        Raster stored = read(folder.resolve("material_emission.png"));
        assertThat(linear(stored.getSample(1, 1, 1) / 255.0)).isCloseTo(ITS_LIGHT[1] / ITS_LIGHT[0], within(0.004));
        assertThat(stored.getPixel(6, 6, (int[]) null)).containsExactly(0x46, 0x50, 0x5a);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpg", "hdr"})
    void mapsThatNeedAlphaFallBackOnPng(String format) throws IOException {
        String code = "export const leaf = material({ albedo: '#20804080' }), rock = material({ roughness: 0.2 })";
        CommandResult outcome =
                texgen("render", "-e", code, "--size", 2, "--target=unity", "--format", format, "-o", folder + "/");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).hasLineCount(3).contains("Leaf_BaseMap.png", "Leaf_MaskMap.png", "Rock_MaskMap.png");
        assertThat(folder.toFile().list())
                .contains("Rock_BaseMap." + format, "Leaf_Normal." + format)
                .doesNotContain("Leaf_BaseMap." + format, "Rock_MaskMap." + format);
        assertThat(corner(folder.resolve("Rock_MaskMap.png"))[3]).isIn(204, 204 * 257);
        assertThat(red("Leaf_BaseMap.png")).as("still sRGB").isCloseTo(0x20 / 255.0, within(0.001));
    }

    @Test
    void premultiplyingTouchesColourAndNoData() throws IOException {
        String code = "material({ albedo: '#ff804080', metallic: 1, roughness: 0.2 })";
        render("-e", code, "--size", 2, "--target=unity", "--alpha=premultiplied", "-o", folder + "/");
        assertThat(corner(folder.resolve("Material_BaseMap.png"))).containsExactly(128, 64, 32, 128);
        assertThat(corner(folder.resolve("Material_MaskMap.png"))).containsExactly(255, 255, 255, 204);
        assertThat(texgen("render", "-e", code, "--alpha=premultiplied", "-o", folder.resolve("a.glb"))
                        .err())
                .contains("glTF and OBJ have straight colour");
    }
}
