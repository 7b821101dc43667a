package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.repl.cli.RenderedImages.corner;
import static org.texgen.repl.cli.RenderedImages.read;
import static org.texgen.repl.cli.RenderedImages.render;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each map has a value of its own, so a channel in the wrong place shows. The test command runs Khronos's validator. */
class MaterialExportTest {
    private static final String MATERIAL = """
            export const oldStone = material({
              albedo: '#0a141e', normal: [100 / 255, 200 / 255, 220 / 255], height: 0.4,
              roughness: 40 / 255, metallic: 50 / 255, ao: 60 / 255, emission: '#46505a',
            })""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --plain         | oldStone_  | albedo=10 20 30, normal=100 200 220, height=26214, roughness=40 40 40, metallic=50 50 50, ao=60 60 60, emission=70 80 90
            --target=godot  | old_stone_ | albedo=10 20 30, normal=100 200 220, height=26214, orm=60 40 50, emission=70 80 90
            --target=unity  | OldStone_  | BaseMap=10 20 30, Normal=100 200 220, Height=26214, MaskMap=50 60 255 215, Emission=70 80 90
            --target=unreal | T_OldStone_| BC=10 20 30, N=100 55 220, H=26214, ORM=60 40 50, E=70 80 90
            """)
    void eachEngineGetsItsNamesAndChannels(String flag, String prefix, String expected) throws IOException {
        render("-e", MATERIAL, "--size", 2, flag, "-o", folder + "/");
        Map<String, String> found = new HashMap<>();
        for (String name : folder.toFile().list((parent, file) -> !file.endsWith(".tres"))) {
            found.put(name, Arrays.toString(corner(folder.resolve(name))).replaceAll("[^\\d ]", ""));
        }
        Map<String, String> wanted = new HashMap<>();
        Arrays.stream(expected.split(", ", -1))
                .map(entry -> entry.split("=", 2))
                .forEach(entry -> wanted.put(prefix + entry[0] + ".png", entry[1]));
        assertThat(found).isEqualTo(wanted);
    }

    @Test
    void mapsWithNoSizeRecordingThatOfTheirSiblingAndHeightKeeps16Bits() throws IOException {
        render("-e", "material({ albedo: solid(1).size(6, 4) })", "--format", "jpg", "-o", folder + "/");
        assertThat(read(folder.resolve("material_metallic.jpg")).getWidth()).isEqualTo(6);
        assertThat(read(folder.resolve("material_height.png")).getSampleModel().getSampleSize())
                .containsExactly(16);
    }

    @Test
    void aGltfPointsEachSlotAtItsImage() throws IOException {
        render("-e", MATERIAL, "--size", 2, "--target", "gltf", "-o", folder + "/");
        JsonObject asset = JsonParser.parseString(Files.readString(folder.resolve("oldStone.gltf")))
                .getAsJsonObject();
        JsonObject material = entry(asset, "materials", 0);
        JsonObject pbr = material.getAsJsonObject("pbrMetallicRoughness");
        assertThat(linked(asset, pbr, "baseColorTexture")).containsExactly(10, 20, 30);
        assertThat(linked(asset, pbr, "metallicRoughnessTexture")).endsWith(40, 50);
        assertThat(linked(asset, material, "occlusionTexture")).startsWith(60);
        assertThat(linked(asset, material, "normalTexture")).containsExactly(100, 200, 220);
        assertThat(linked(asset, material, "emissiveTexture")).containsExactly(70, 80, 90);
        assertThat(material.get("alphaMode").getAsString()).isEqualTo("OPAQUE");
    }

    @Test
    void aGlbHoldsItsImagesAndBlendsWhereAlbedoIsTransparent() throws IOException {
        Path glb = folder.resolve("a.glb");
        render("-e", "material({ albedo: '#10203040' })", "--size", 3, "-o", glb);
        assertThat(folder.toFile().list()).containsExactly("a.glb");
        byte[] bytes = Files.readAllBytes(glb);
        int jsonBytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        JsonObject asset = JsonParser.parseString(new String(bytes, 20, jsonBytes, StandardCharsets.UTF_8))
                .getAsJsonObject();
        JsonObject material = entry(asset, "materials", 0);
        JsonObject image = image(asset, material.getAsJsonObject("pbrMetallicRoughness"), "baseColorTexture");
        JsonObject view = entry(asset, "bufferViews", image.get("bufferView").getAsInt());
        int start = 20 + jsonBytes + 8 + view.get("byteOffset").getAsInt();
        byte[] png =
                Arrays.copyOfRange(bytes, start, start + view.get("byteLength").getAsInt());
        assertThat(corner(Files.write(folder.resolve("a.png"), png))).containsExactly(0x10, 0x20, 0x30, 0x40);
        assertThat(material.get("alphaMode").getAsString()).isEqualTo("BLEND");
    }

    @Test
    void oneImageIsTheLitView() {
        render("-e", MATERIAL, "--size", 8, "-o", folder.resolve("a.png"));
        render("-e", MATERIAL + "; oldStone.view()", "--size", 8, "-o", folder.resolve("b.png"));
        assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
    }

    private int[] linked(JsonObject asset, JsonObject owner, String slot) throws IOException {
        return corner(folder.resolve(image(asset, owner, slot).get("uri").getAsString()));
    }

    private static JsonObject image(JsonObject asset, JsonObject owner, String slot) {
        JsonObject texture = entry(
                asset, "textures", owner.getAsJsonObject(slot).get("index").getAsInt());
        return entry(asset, "images", texture.get("source").getAsInt());
    }

    private static JsonObject entry(JsonObject asset, String list, int index) {
        return asset.getAsJsonArray(list).get(index).getAsJsonObject();
    }
}
