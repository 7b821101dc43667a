package org.texgen.core.solid;

import static org.texgen.core.solid.GltfAsset.object;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.texgen.core.image.OutputFile;
import org.texgen.core.source.BundledFiles;

/** Writes meshes as Wavefront OBJ and as glTF. */
public final class MeshFiles {
    private MeshFiles() {}

    /** Whether the name ends as a mesh's file may. */
    public static boolean isMeshFile(Path file) {
        return List.of(".obj", ".glb", ".gltf").stream().anyMatch(ending -> endsWith(file, ending));
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    public static void write(Mesh mesh, Path file) {
        if (endsWith(file, ".obj")) {
            OutputFile.write(file, out -> writeObj(mesh, out));
            return;
        }
        GltfAsset asset =
                new GltfAsset(BundledFiles.stem(file), object("pbrMetallicRoughness", object("metallicFactor", 0)));
        asset.addMesh(mesh);
        OutputFile.write(file, asset.content(GltfAsset.isBinary(file)));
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
}
