package org.texgen.script.files;

import static org.texgen.core.solid.GltfAsset.object;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.texgen.core.solid.GltfAsset;
import org.texgen.core.solid.MappedMesh;

/** A material as glTF, on a mesh. */
final class GltfMaterial {
    /** The keys of the maps that glTF has, and its names for them. */
    static final Map<String, String> TEXTURES = Map.of(
            "albedo",
            "baseColor",
            "normal",
            "normal",
            MapFile.PACKED,
            "occlusionRoughnessMetallic",
            "emission",
            "emissive");

    private static final int LINEAR = 9729;
    private static final int LINEAR_MIPMAP_LINEAR = 9987;

    private GltfMaterial() {}

    /** The content of {@code file}, which holds the images that have no file of their own. */
    static byte[] content(String name, Map<String, StoredMap> maps, MappedMesh mesh, Path file) {
        GltfAsset asset = new GltfAsset(name, material(name, maps));
        StoredMap emission = maps.get("emission");
        if (emission != null && emission.strength() > 1) {
            asset.extendMaterial(
                    "KHR_materials_emissive_strength", object("emissiveStrength", (float) emission.strength()));
        }
        mesh.addTo(asset);
        asset.add("samplers", object("magFilter", LINEAR, "minFilter", LINEAR_MIPMAP_LINEAR));
        maps.forEach((key, map) -> {
            int image = map.file() == null
                    ? asset.embedImage(map.png())
                    : asset.add("images", object("uri", uri(map.pathFrom(file))));
            asset.add("textures", object("name", name + "_" + TEXTURES.get(key), "source", image, "sampler", 0));
        });
        return asset.content(GltfAsset.isBinary(file));
    }

    private static Map<String, Object> material(String name, Map<String, StoredMap> maps) {
        StoredMap albedo = maps.get("albedo");
        Map<String, Object> material = object("name", name, "doubleSided", true);
        material.put(
                "alphaMode",
                switch (albedo == null ? Coverage.OPAQUE : albedo.coverage()) {
                    case OPAQUE -> "OPAQUE";
                    case CUT_OUT -> "MASK";
                    case BLENDED -> "BLEND";
                });
        // With no texture for it, glTF's default is bare metal.
        Map<String, Object> surface = maps.containsKey(MapFile.PACKED) ? object() : object("metallicFactor", 0);
        material.put("pbrMetallicRoughness", surface);
        int index = 0;
        for (String key : maps.keySet()) {
            Map<String, Object> texture = object("index", index++);
            switch (key) {
                case "albedo" -> surface.put("baseColorTexture", texture);
                case "normal" -> material.put("normalTexture", texture);
                case "emission" ->
                    material.putAll(object("emissiveTexture", texture, "emissiveFactor", List.of(1, 1, 1)));
                default -> {
                    surface.put("metallicRoughnessTexture", texture);
                    material.put("occlusionTexture", texture);
                }
            }
        }
        return material;
    }

    private static String uri(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }
}
