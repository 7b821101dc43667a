package org.texgen.repl.export;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.texgen.core.solid.Glb;

/** A glTF 2.0 asset: one material on a square of one metre that faces +Z. */
final class Gltf {
    /** The material's textures, in the order in which their images are added. */
    static final List<String> TEXTURES = List.of("baseColor", "normal", "occlusionRoughnessMetallic", "emissive");

    private static final int FLOAT = 5126;
    private static final int ARRAY_BUFFER = 34962;
    private static final int LINEAR = 9729;
    private static final int LINEAR_MIPMAP_LINEAR = 9987;
    /** Two triangles, counter-clockwise, as uv. */
    private static final float[][] CORNERS = {{0, 0}, {0, 1}, {1, 0}, {1, 0}, {0, 1}, {1, 1}};

    private final String name;
    private final boolean transparent;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final List<Map<String, Object>> views = new ArrayList<>();
    private final List<Map<String, Object>> accessors = new ArrayList<>();
    private final List<Map<String, Object>> images = new ArrayList<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();

    Gltf(String name, boolean transparent) {
        this.name = name;
        this.transparent = transparent;
        Map<String, Object> positions = addAttribute("POSITION", uv -> new float[] {uv[0] - 0.5f, 0.5f - uv[1], 0});
        positions.putAll(object("min", List.of(-0.5, -0.5, 0), "max", List.of(0.5, 0.5, 0)));
        addAttribute("NORMAL", uv -> new float[] {0, 0, 1});
        // The bitangent, normal x tangent, then points up the picture, as a normal map's green does.
        addAttribute("TANGENT", uv -> new float[] {1, 0, 0, 1});
        addAttribute("TEXCOORD_0", uv -> uv);
    }

    void embedImage(byte[] png) {
        images.add(object("bufferView", views.size(), "mimeType", "image/png"));
        addView(png);
    }

    /** Adds an image that lies beside the asset. */
    void linkImage(String fileName) {
        images.add(object(
                "uri", URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20")));
    }

    void writeText(OutputStream out) throws IOException {
        String uri =
                "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer.toByteArray());
        out.write(json(object("byteLength", buffer.size(), "uri", uri)));
    }

    void writeBinary(OutputStream out) throws IOException {
        Glb.write(json(object("byteLength", buffer.size())), buffer.toByteArray(), out);
    }

    private byte[] json(Map<String, Object> bufferEntry) {
        List<Map<String, Object>> textures = new ArrayList<>();
        for (int image = 0; image < images.size(); image++) {
            textures.add(object("name", name + "_" + TEXTURES.get(image), "source", image, "sampler", 0));
        }
        Map<String, Object> asset = object("asset", object("version", "2.0", "generator", "texgen"), "scene", 0);
        asset.put("scenes", List.of(object("nodes", List.of(0))));
        asset.put("nodes", List.of(object("name", name, "mesh", 0)));
        asset.put("meshes", List.of(object("primitives", List.of(object("attributes", attributes, "material", 0)))));
        asset.put("materials", List.of(material()));
        asset.put("samplers", List.of(object("magFilter", LINEAR, "minFilter", LINEAR_MIPMAP_LINEAR)));
        asset.putAll(object("textures", textures, "images", images, "accessors", accessors, "bufferViews", views));
        asset.put("buffers", List.of(bufferEntry));
        return new Gson().toJson(asset).getBytes(StandardCharsets.UTF_8);
    }

    private Map<String, Object> material() {
        Map<String, Object> packed = texture("occlusionRoughnessMetallic");
        Map<String, Object> material = object("name", name, "doubleSided", true);
        material.put("alphaMode", transparent ? "BLEND" : "OPAQUE");
        material.put(
                "pbrMetallicRoughness",
                object("baseColorTexture", texture("baseColor"), "metallicRoughnessTexture", packed));
        material.putAll(object("normalTexture", texture("normal"), "occlusionTexture", packed));
        material.putAll(object("emissiveTexture", texture("emissive"), "emissiveFactor", List.of(1, 1, 1)));
        return material;
    }

    private static Map<String, Object> texture(String role) {
        return object("index", TEXTURES.indexOf(role));
    }

    private Map<String, Object> addAttribute(String semantic, UnaryOperator<float[]> atCorner) {
        int components = atCorner.apply(CORNERS[0]).length;
        ByteBuffer data = ByteBuffer.allocate(4 * CORNERS.length * components).order(ByteOrder.LITTLE_ENDIAN);
        for (float[] corner : CORNERS) {
            for (float component : atCorner.apply(corner)) {
                data.putFloat(component);
            }
        }
        Map<String, Object> accessor = object("bufferView", views.size(), "componentType", FLOAT);
        accessor.putAll(object("count", CORNERS.length, "type", "VEC" + components));
        attributes.put(semantic, accessors.size());
        accessors.add(accessor);
        addView(data.array()).put("target", ARRAY_BUFFER);
        return accessor;
    }

    private Map<String, Object> addView(byte[] data) {
        Map<String, Object> view = object("buffer", 0, "byteOffset", buffer.size(), "byteLength", data.length);
        views.add(view);
        buffer.writeBytes(data);
        // The next view starts at a multiple of 4.
        buffer.writeBytes(new byte[-data.length & 3]);
        return view;
    }

    /** Keys and values by turns. Their order is kept, so that the same material gives the same bytes. */
    private static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put((String) entries[i], entries[i + 1]);
        }
        return object;
    }
}
