package org.texgen.script.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.texgen.core.solid.MappedMesh;
import org.texgen.core.value.Material;

/** Whom a material is exported for: how its maps are packed, how its files are named, and which file describes it. */
public enum GameEngine {
    GLTF(".gltf"),
    GODOT(".tres"),
    UNITY(""),
    UNREAL(""),
    MATERIALX(".mtlx");

    private static final Pattern WORD_START = Pattern.compile("(?:^|[^\\p{L}\\p{N}]+)([\\p{L}\\p{N}]?)");

    private final String materialEnding;

    GameEngine(String materialEnding) {
        this.materialEnding = materialEnding;
    }

    /** Empty if there is no such file. */
    String materialEnding() {
        return materialEnding;
    }

    List<MapFile> files(MaterialMaps maps) {
        return switch (this) {
            case GLTF ->
                List.of(
                        maps.file("albedo", "baseColor"),
                        maps.file("normal"),
                        maps.occlusionRoughnessMetallic("occlusionRoughnessMetallic"),
                        maps.file("emission", "emissive"));
            case GODOT ->
                List.of(
                        maps.file("albedo"),
                        maps.file("normal"),
                        maps.occlusionRoughnessMetallic("orm"),
                        maps.file("emission"),
                        maps.file("height"));
            case UNITY ->
                List.of(
                        maps.file("albedo", "BaseMap"),
                        maps.file("normal", "Normal"),
                        maps.metallicOcclusionSmoothness("MaskMap"),
                        maps.file("emission", "Emission"),
                        maps.file("height", "Height"));
            case UNREAL ->
                List.of(
                        maps.file("albedo", "BC"),
                        maps.normalWithGreenDown("N"),
                        maps.occlusionRoughnessMetallic("ORM"),
                        maps.file("emission", "E"),
                        maps.file("height", "H"));
            case MATERIALX -> Material.MAPS.stream().map(maps::file).toList();
        };
    }

    /** Whether the material's file refers to that image. */
    boolean refersTo(MapFile map) {
        return switch (this) {
            case GLTF -> GltfMaterial.TEXTURES.containsKey(map.key()) && map.role() != MapRole.TEXTURE;
            case GODOT, MATERIALX -> !map.key().isEmpty() && map.role() != MapRole.TEXTURE;
            case UNITY, UNREAL -> false;
        };
    }

    /** The content of the material's file. */
    byte[] describe(String name, Map<String, StoredMap> maps, Path file) {
        return switch (this) {
            case GLTF -> GltfMaterial.content(name, maps, MappedMesh.square(), file);
            case GODOT -> GodotMaterial.text(name, maps, file).getBytes(StandardCharsets.UTF_8);
            case MATERIALX -> MaterialXDocument.text(name, maps, file).getBytes(StandardCharsets.UTF_8);
            case UNITY, UNREAL -> throw new IllegalStateException(this + " has no file for a material");
        };
    }

    /** An output's name as the engine's projects spell it. */
    String spell(String name) {
        return switch (this) {
            case GLTF, MATERIALX -> name;
            case GODOT ->
                name.replaceAll("(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|[- ]", "_").toLowerCase(Locale.ROOT);
            case UNITY -> pascalCase(name);
            case UNREAL -> "T_" + pascalCase(name);
        };
    }

    private static String pascalCase(String name) {
        return WORD_START.matcher(name).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
