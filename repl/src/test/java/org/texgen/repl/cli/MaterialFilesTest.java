package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.repl.cli.RenderedImages.corner;
import static org.texgen.repl.cli.RenderedImages.read;
import static org.texgen.repl.cli.RenderedImages.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The files that describe a material to an engine. */
class MaterialFilesTest {
    @TempDir
    Path folder;

    private JsonObject gltf(String name) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
    }

    @Test
    void onlyWhatIsTranslucentBlends() throws IOException {
        String code = """
                const masked = (mask) => material({ albedo: solid('teal').mask(mask) });
                export const leaf = masked(circle(0.4)), smoke = masked(circle(0.4, 0.3)), wall = masked(1),
                  pane = masked(circle(0.4).multiply(0.4));""";
        render("-e", code, "--size", 48, "--maps", "albedo", "--target", "gltf", "-o", folder + "/");
        Map<String, String> modes = new HashMap<>();
        for (String name : List.of("leaf", "smoke", "wall", "pane")) {
            JsonObject material =
                    gltf(name + ".gltf").getAsJsonArray("materials").get(0).getAsJsonObject();
            modes.put(name, material.get("alphaMode").getAsString());
            assertThat(material.getAsJsonObject("pbrMetallicRoughness")
                            .get("metallicFactor")
                            .getAsInt())
                    .isZero();
        }
        assertThat(modes).isEqualTo(Map.of("leaf", "MASK", "smoke", "BLEND", "wall", "OPAQUE", "pane", "BLEND"));
    }

    @Test
    void godotsMaterialNamesTheFilesThatWereWritten() throws IOException {
        String code =
                "export const oakLeaf = material({ albedo: solid('teal').mask(circle(0.4)) }), lamp = material({ emission: 'red' })";
        CommandResult.texgen(
                "render",
                "-e",
                code,
                "--size",
                16,
                "--target",
                "godot",
                "--format",
                "jpg",
                "--name",
                "{name}/{map}",
                "-o",
                folder + "/");
        String leaf = Files.readString(folder.resolve("oak_leaf.tres"));
        Map<String, String> slots = new HashMap<>();
        Pattern.compile("(\\w+)_texture = ExtResource\\((\"\\w+\")\\)")
                .matcher(leaf)
                .results()
                .forEach(use -> {
                    Matcher resource =
                            Pattern.compile("path=\"(.*)\" id=" + use.group(2)).matcher(leaf);
                    assertThat(resource.find()).isTrue();
                    assertThat(folder.resolve(resource.group(1))).exists();
                    slots.put(use.group(1), resource.group(1));
                });
        assertThat(slots)
                .isEqualTo(Map.of(
                        "albedo",
                        "oak_leaf/albedo.png",
                        "normal",
                        "oak_leaf/normal.jpg",
                        "orm",
                        "oak_leaf/orm.jpg",
                        "heightmap",
                        "oak_leaf/height.png"));
        assertThat(leaf.lines())
                .startsWith("[gd_resource type=\"ORMMaterial3D\" load_steps=5 format=3]")
                .contains("transparency = 2", "normal_enabled = true", "ao_enabled = true")
                .doesNotContain("emission_enabled = true");
        assertThat(folder.resolve("lamp.tres"))
                .content()
                .contains("emission_enabled = true")
                .doesNotContain("transparency");
    }

    @Test
    void eachInputOfMaterialXLeadsToItsImage() throws Exception {
        String code =
                "export const größe = material({ albedo: '#0a141e', roughness: 40 / 255, metallic: 50 / 255, emission: [2, 0, 0] })";
        render("-e", code, "--size", 1, "--target", "materialx", "-o", folder + "/");
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("größe.mtlx").toFile());
        XPath path = XPathFactory.newInstance().newXPath();
        Map<String, Integer> reds =
                Map.of("base_color", 10, "specular_roughness", 40, "metalness", 50, "emission_color", 255);
        for (Map.Entry<String, Integer> input : reds.entrySet()) {
            String file = "//image[@name=//standard_surface/input[@name='" + input.getKey() + "']/@nodename]/input/@";
            assertThat(corner(folder.resolve(path.evaluate(file + "value", document)))[0])
                    .isEqualTo(input.getValue());
            assertThat(path.evaluate(file + "colorspace", document))
                    .isEqualTo(input.getKey().endsWith("color") ? "srgb_texture" : "");
        }
        assertThat(Double.parseDouble(path.evaluate("//input[@name='emission']/@value", document)))
                .isCloseTo(Math.pow(2.055 / 1.055, 2.4), within(0.01));
        assertThat(path.evaluate("//surfacematerial/@name", document)).matches("[A-Za-z_]\\w*");
    }

    @Test
    void aMeshCarriesTheMaterialOfItsView() throws IOException {
        String code = """
                const m = material({ albedo: '#0a141e', ao: 60 / 255, roughness: 40 / 255, metallic: 50 / 255, normal: [0.4, 0.6, 0.8] });
                surface({ cells: 12, glsl: 'float sdf(vec3 p) { return length(p) - 0.8; }' }).view({ material: m, tileSize: 0.5 })""";
        render("-e", code, "--size", 6, "--set", "material.albedo=#0b141e", "-o", folder.resolve("ball.gltf"));
        assertThat(read(folder.resolve("ball_baseColor.png")).getWidth()).isEqualTo(6);
        assertThat(corner(folder.resolve("ball_baseColor.png"))).containsExactly(11, 20, 30);
        assertThat(corner(folder.resolve("ball_normal.png"))).containsExactly(102, 153, 204);
        assertThat(corner(folder.resolve("ball_occlusionRoughnessMetallic.png")))
                .containsExactly(60, 40, 50);

        JsonObject asset = gltf("ball.gltf");
        FloatBuffer positions = accessor(asset, 0).asFloatBuffer();
        FloatBuffer normals = accessor(asset, 1).asFloatBuffer();
        IntBuffer indices = accessor(asset, 2).asIntBuffer();
        FloatBuffer tangents = accessor(asset, 3).asFloatBuffer();
        FloatBuffer uvs = accessor(asset, 4).asFloatBuffer();
        assertThat(indices.remaining()).isGreaterThan(900);
        while (indices.hasRemaining()) {
            int a = indices.get();
            int b = indices.get();
            int c = indices.get();
            Vector3f ab = vector(positions, 3 * b).sub(vector(positions, 3 * a));
            Vector3f ac = vector(positions, 3 * c).sub(vector(positions, 3 * a));
            float[] du = {uvs.get(2 * b) - uvs.get(2 * a), uvs.get(2 * c) - uvs.get(2 * a)};
            float[] dv = {uvs.get(2 * b + 1) - uvs.get(2 * a + 1), uvs.get(2 * c + 1) - uvs.get(2 * a + 1)};
            float uvArea = du[0] * dv[1] - du[1] * dv[0];
            // v runs down, so a picture that is not mirrored has a negative area. A tile of 0.5 makes it 4 times as
            // large.
            assertThat(-uvArea / new Vector3f(ab).cross(ac).length()).isBetween(1.5f, 4.01f);
            Vector3f alongU =
                    new Vector3f(ab).mul(dv[1]).fma(-dv[0], ac).div(uvArea).normalize();
            Vector3f alongV =
                    new Vector3f(ac).mul(du[0]).fma(-du[1], ab).div(uvArea).normalize();
            Vector3f tangent = vector(tangents, 4 * a);
            assertThat(tangent.dot(alongU)).isGreaterThan(0.9f);
            assertThat(vector(normals, 3 * a)
                            .cross(tangent)
                            .mul(tangents.get(4 * a + 3))
                            .dot(alongV))
                    .isLessThan(-0.6f);
        }
    }

    private static ByteBuffer accessor(JsonObject asset, int index) {
        String uri = asset.getAsJsonArray("buffers")
                .get(0)
                .getAsJsonObject()
                .get("uri")
                .getAsString();
        int view = asset.getAsJsonArray("accessors")
                .get(index)
                .getAsJsonObject()
                .get("bufferView")
                .getAsInt();
        JsonObject range = asset.getAsJsonArray("bufferViews").get(view).getAsJsonObject();
        byte[] buffer = Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
        return ByteBuffer.wrap(buffer)
                .slice(
                        range.get("byteOffset").getAsInt(),
                        range.get("byteLength").getAsInt())
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Vector3f vector(FloatBuffer numbers, int start) {
        return new Vector3f(numbers.get(start), numbers.get(start + 1), numbers.get(start + 2));
    }
}
