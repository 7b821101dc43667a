package org.texgen.script.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A material as a standard_surface of MaterialX 1.38, which later versions read too. */
final class MaterialXDocument {
    /** How much of a tile's side white lies above black in a height map. */
    private static final String RELIEF = "0.1";

    private final String name;
    private final Path file;
    private final StringBuilder nodes = new StringBuilder();
    private final List<String> surface = new ArrayList<>(List.of(value("base", "float", "1")));
    private final List<String> material = new ArrayList<>();

    private MaterialXDocument(String name, Path file) {
        this.name = name.replaceAll("\\W", "_").replaceFirst("^(?=\\d|$)", "_");
        this.file = file;
    }

    static String text(String name, Map<String, StoredMap> maps, Path file) {
        MaterialXDocument document = new MaterialXDocument(name, file);
        maps.forEach(document::add);
        return document.finish();
    }

    private void add(String key, StoredMap map) {
        switch (key) {
            case "albedo" -> addAlbedo(map);
            case "normal" -> {
                String normals =
                        node("normalmap", "normalmap", "vector3", link("in", "vector3", image(key, "vector3", map)));
                surface.add(link("normal", "vector3", normals));
            }
            case "roughness" -> surface.add(link("specular_roughness", "float", image(key, "float", map)));
            case "metallic" -> surface.add(link("metalness", "float", image(key, "float", map)));
            case "emission" -> {
                surface.add(value("emission", "float", String.valueOf((float) map.strength())));
                surface.add(link("emission_color", "color3", image(key, "color3", map)));
            }
            case "height" -> addHeight(map);
            // The surface has no input for occlusion, which a path tracer finds by itself.
            default -> image(key, "float", map);
        }
    }

    private void addAlbedo(StoredMap map) {
        surface.add(link("base_color", "color3", image("albedo", "color3", map)));
        if (map.coverage() != Coverage.OPAQUE) {
            String rgba = image("rgba", "color4", map);
            String alpha =
                    node("extract", "alpha", "float", link("in", "color4", rgba), value("index", "integer", "3"));
            surface.add(link("opacity", "color3", node("convert", "opacity", "color3", link("in", "float", alpha))));
        }
    }

    private void addHeight(StoredMap map) {
        String height = image("height", "float", map);
        String offset = node("subtract", "offset", "float", link("in1", "float", height), value("in2", "float", "0.5"));
        String shader = node(
                "displacement",
                "displacement",
                "displacementshader",
                link("displacement", "float", offset),
                value("scale", "float", RELIEF));
        material.add(link("displacementshader", "displacementshader", shader));
    }

    private String finish() {
        String shader = node("standard_surface", "surface", "surfaceshader", surface.toArray(String[]::new));
        material.add(0, link("surfaceshader", "surfaceshader", shader));
        node("surfacematerial", "", "material", material.toArray(String[]::new));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<materialx version=\"1.38\" colorspace=\"lin_rec709\">\n"
                + nodes + "</materialx>\n";
    }

    private String image(String part, String type, StoredMap map) {
        String space = !type.startsWith("color")
                ? ""
                : " colorspace=\"" + (map.linear() ? "lin_rec709" : "srgb_texture") + '"';
        return node("image", part, type, value("file", "filename", map.pathFrom(file)) + space);
    }

    /** Adds a node, and gives its name. */
    private String node(String category, String part, String type, String... inputs) {
        String id = part.isEmpty() ? name : name + "_" + part;
        nodes.append("  <%s name=\"%s\" type=\"%s\">\n".formatted(category, id, type));
        Stream.of(inputs)
                .forEach(input -> nodes.append("    <input ").append(input).append(" />\n"));
        nodes.append("  </").append(category).append(">\n");
        return id;
    }

    private static String link(String input, String type, String node) {
        return "name=\"%s\" type=\"%s\" nodename=\"%s\"".formatted(input, type, node);
    }

    /** No value needs escaping: {@link FileNames} lets none of XML's signs into a name. */
    private static String value(String input, String type, String value) {
        return "name=\"%s\" type=\"%s\" value=\"%s\"".formatted(input, type, value);
    }
}
