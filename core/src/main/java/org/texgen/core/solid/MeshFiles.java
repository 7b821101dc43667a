package org.texgen.core.solid;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texgen.core.image.OutputFile;

/** Writes meshes as Wavefront OBJ and as glTF. */
public final class MeshFiles {
    private static final String GLTF = """
            {"asset":{"version":"2.0","generator":"texgen"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0}],\
            "meshes":[{"primitives":[{"attributes":{"POSITION":0,"NORMAL":1},"indices":2,"material":0}]}],\
            "materials":[{"pbrMetallicRoughness":{"metallicFactor":0}}],\
            "accessors":[{"bufferView":0,"componentType":5126,"type":"VEC3","count":%1$s,"min":%2$s,"max":%3$s},\
            {"bufferView":1,"componentType":5126,"type":"VEC3","count":%1$s},\
            {"bufferView":2,"componentType":5125,"type":"SCALAR","count":%4$s}],\
            "bufferViews":[{"buffer":0,"byteLength":%5$s,"target":34962},\
            {"buffer":0,"byteOffset":%5$s,"byteLength":%5$s,"target":34962},\
            {"buffer":0,"byteOffset":%6$s,"byteLength":%7$s,"target":34963}],\
            "buffers":[{"byteLength":%8$s%9$s}]}""";

    private MeshFiles() {}

    /** Whether the name ends as a mesh's file may. */
    public static boolean isMeshFile(Path file) {
        return List.of(".obj", ".glb", ".gltf").stream().anyMatch(ending -> endsWith(file, ending));
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    public static void write(Mesh mesh, Path file) {
        OutputFile.write(file, out -> {
            if (endsWith(file, ".obj")) {
                writeObj(mesh, out);
            } else {
                writeGltf(mesh, endsWith(file, ".glb"), out);
            }
        });
    }

    private static void writeObj(Mesh mesh, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        writeVectors("v ", mesh.positions(), text);
        writeVectors("vn ", mesh.normals(), text);
        for (int i = 0; i < mesh.indices().length; i++) {
            int number = mesh.indices()[i] + 1;
            text.write((i % 3 == 0 ? "f " : " ") + number + "//" + number + (i % 3 == 2 ? "\n" : ""));
        }
        text.flush();
    }

    private static void writeVectors(String lead, float[] numbers, Writer text) throws IOException {
        for (int i = 0; i < numbers.length; i += 3) {
            text.write(lead + numbers[i] + " " + numbers[i + 1] + " " + numbers[i + 2] + "\n");
        }
    }

    private static void writeGltf(Mesh mesh, boolean binary, OutputStream out) throws IOException {
        int vectorBytes = mesh.positions().length * Float.BYTES;
        int indexBytes = mesh.indices().length * Integer.BYTES;
        ByteBuffer data = ByteBuffer.allocate(2 * vectorBytes + indexBytes).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(mesh.positions()).put(mesh.normals());
        data.position(2 * vectorBytes).asIntBuffer().put(mesh.indices());
        String uri = binary
                ? ""
                : ",\"uri\":\"data:application/octet-stream;base64,"
                        + Base64.getEncoder().encodeToString(data.array()) + "\"";
        byte[] json = GLTF.formatted(
                        mesh.vertexCount(),
                        extreme(mesh, DoubleSummaryStatistics::getMin),
                        extreme(mesh, DoubleSummaryStatistics::getMax),
                        mesh.indices().length,
                        vectorBytes,
                        2 * vectorBytes,
                        indexBytes,
                        data.capacity(),
                        uri)
                .getBytes(StandardCharsets.US_ASCII);
        if (binary) {
            Glb.write(json, data.array(), out);
        } else {
            out.write(json);
        }
    }

    private static List<Double> extreme(Mesh mesh, Function<DoubleSummaryStatistics, Double> which) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, mesh.vertexCount())
                        .mapToDouble(vertex -> mesh.positions()[3 * vertex + axis])
                        .summaryStatistics())
                .map(which)
                .toList();
    }
}
