package org.texgen.core.solid;

import com.google.gson.GsonBuilder;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A glTF 2.0 asset of one mesh with one material, and the buffer that holds their data. */
public final class GltfAsset {
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;
    private static final int GLB_HEADERS_BYTES = 12 + 8 + 8;

    private final Map<String, List<Map<String, Object>>> lists = new LinkedHashMap<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final Map<String, Object> primitive = object("attributes", attributes, "material", 0);
    private final Map<String, Object> material;
    private final Map<String, Object> extensions = new LinkedHashMap<>();
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    public GltfAsset(String name, Map<String, Object> material) {
        add("scenes", object("nodes", List.of(0)));
        add("nodes", object("name", name, "mesh", 0));
        add("meshes", object("primitives", List.of(primitive)));
        this.material = new LinkedHashMap<>(material);
        add("materials", this.material);
    }

    /** Gives the material an extension. It is not required, so a reader that lacks it still opens the file. */
    public void extendMaterial(String extension, Map<String, Object> properties) {
        extensions.put(extension, properties);
        material.put("extensions", extensions);
    }

    /** Keys and values by turns. Their order is kept, so that the same asset gives the same bytes. */
    public static Map<String, Object> object(Object... entries) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            object.put((String) entries[i], entries[i + 1]);
        }
        return object;
    }

    /** Adds an item to one of the asset's lists, such as {@code images}, and gives its index. */
    public int add(String list, Map<String, Object> item) {
        List<Map<String, Object>> items = lists.computeIfAbsent(list, first -> new ArrayList<>());
        items.add(item);
        return items.size() - 1;
    }

    /** Adds what each vertex has so many numbers of, such as its {@code NORMAL}. */
    void addAttribute(String semantic, int components, float... numbers) {
        byte[] data = new byte[numbers.length * Float.BYTES];
        littleEndian(data).asFloatBuffer().put(numbers);
        Map<String, Object> accessor = object("bufferView", addView(data, object("target", ARRAY_BUFFER)));
        accessor.putAll(
                object("componentType", FLOAT, "type", "VEC" + components, "count", numbers.length / components));
        if (semantic.equals("POSITION")) {
            accessor.put("min", extremes(numbers, DoubleSummaryStatistics::getMin));
            accessor.put("max", extremes(numbers, DoubleSummaryStatistics::getMax));
        }
        attributes.put(semantic, add("accessors", accessor));
    }

    private static List<Double> extremes(float[] positions, Function<DoubleSummaryStatistics, Double> which) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, positions.length / 3)
                        .mapToDouble(vertex -> positions[3 * vertex + axis])
                        .summaryStatistics())
                .map(which)
                .toList();
    }

    void addMesh(Mesh mesh) {
        addAttribute("POSITION", 3, mesh.positions());
        addAttribute("NORMAL", 3, mesh.normals());
        int[] indices = mesh.indices();
        byte[] data = new byte[indices.length * Integer.BYTES];
        littleEndian(data).asIntBuffer().put(indices);
        int view = addView(data, object("target", ELEMENT_ARRAY_BUFFER));
        Map<String, Object> accessor =
                object("bufferView", view, "componentType", UNSIGNED_INT, "type", "SCALAR", "count", indices.length);
        primitive.put("indices", add("accessors", accessor));
    }

    public int embedImage(byte[] png) {
        return add("images", object("bufferView", addView(png, object()), "mimeType", "image/png"));
    }

    private int addView(byte[] data, Map<String, Object> view) {
        view.putAll(object("buffer", 0, "byteOffset", buffer.size(), "byteLength", data.length));
        buffer.writeBytes(data);
        // The next view starts at a multiple of 4.
        buffer.writeBytes(new byte[-data.length & 3]);
        return add("bufferViews", view);
    }

    /** Whether the name asks for the binary container. */
    public static boolean isBinary(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".glb");
    }

    /** As a .glb file or as a .gltf file has it. */
    public byte[] content(boolean binary) {
        if (!binary) {
            String uri = "data:application/octet-stream;base64,"
                    + Base64.getEncoder().encodeToString(buffer.toByteArray());
            return json(object("byteLength", buffer.size(), "uri", uri));
        }
        byte[] json = json(object("byteLength", buffer.size()));
        int padding = -json.length & 3;
        byte[] content = new byte[Math.addExact(GLB_HEADERS_BYTES + json.length + padding, buffer.size())];
        ByteBuffer file = littleEndian(content);
        file.put(utf8("glTF")).putInt(2).putInt(file.capacity());
        file.putInt(json.length + padding).put(utf8("JSON")).put(json).put(utf8(" ".repeat(padding)));
        file.putInt(buffer.size()).put(utf8("BIN\0")).put(buffer.toByteArray());
        return content;
    }

    private byte[] json(Map<String, Object> bufferEntry) {
        Map<String, Object> asset = object("asset", object("version", "2.0", "generator", "texgen"), "scene", 0);
        if (!extensions.isEmpty()) {
            asset.put("extensionsUsed", List.copyOf(extensions.keySet()));
        }
        asset.putAll(lists);
        asset.put("buffers", List.of(bufferEntry));
        return utf8(new GsonBuilder().disableHtmlEscaping().create().toJson(asset));
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
