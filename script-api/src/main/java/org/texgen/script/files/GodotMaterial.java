package org.texgen.script.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A material as an ORMMaterial3D of Godot 4. Its paths are relative, so the folder can lie anywhere in a project. */
final class GodotMaterial {
    private static final int TRANSPARENCY_ALPHA = 1;
    private static final int TRANSPARENCY_ALPHA_SCISSOR = 2;

    private GodotMaterial() {}

    static String text(String name, Map<String, StoredMap> maps, Path file) {
        List<String> resources = new ArrayList<>();
        List<String> properties = new ArrayList<>(List.of("resource_name = " + quoted(name)));
        maps.forEach((key, map) -> {
            if (map.strength() > 0) {
                String id = quoted((resources.size() + 1) + "_" + key);
                resources.add(
                        "[ext_resource type=\"Texture2D\" path=" + quoted(map.pathFrom(file)) + " id=" + id + "]");
                properties.addAll(settings(key, map));
                properties.add((key.equals("height") ? "heightmap" : key) + "_texture = ExtResource(" + id + ")");
            }
        });
        return "[gd_resource type=\"ORMMaterial3D\" load_steps=" + (resources.size() + 1) + " format=3]\n\n"
                + String.join("\n", resources) + "\n\n[resource]\n" + String.join("\n", properties) + "\n";
    }

    private static List<String> settings(String key, StoredMap map) {
        return switch (key) {
            case "albedo" ->
                switch (map.coverage()) {
                    case OPAQUE -> List.of();
                    case CUT_OUT ->
                        List.of("transparency = " + TRANSPARENCY_ALPHA_SCISSOR, "alpha_scissor_threshold = 0.5");
                    case BLENDED -> List.of("transparency = " + TRANSPARENCY_ALPHA);
                };
            case "normal" -> List.of("normal_enabled = true");
            case MapFile.PACKED -> List.of("metallic = 1.0", "ao_enabled = true");
            // The texture is added to the colour of the emission, which is black.
            case "emission" -> List.of("emission_enabled = true");
            // In hundredths of a tile. Parallax costs time and bends edges, so switching it on is left to the user.
            case "height" -> List.of("heightmap_scale = 10.0");
            default -> throw new IllegalArgumentException(key);
        };
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
