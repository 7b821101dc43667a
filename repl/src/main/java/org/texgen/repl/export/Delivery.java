package org.texgen.repl.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.source.Home;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.repl.export.GameEngine.Part;
import org.texgen.script.Materials;
import org.texgen.script.Solids;

/**
 * Decides which files a script's outputs become.
 *
 * @param size the one asked for, or null for each output's own
 * @param bits 8 or 16, where the format has the choice
 */
public record Delivery(NumberedPath path, @Nullable Size size, int bits) {
    public Sheet image(Node texture) {
        return sheet(request(texture), ImageFormat.of(path.at(0)), false, path::at);
    }

    /** A volume as a 3D DDS. */
    public Sheet volume(Node atlas) {
        return new Sheet(
                request(atlas, atlas, null),
                ImageFormat.DDS.depth(bits),
                (frame, pixels) -> Solids.writeVolume(atlas, pixels, path.at(frame)));
    }

    public List<Sheet> gltf(Fields material) {
        return gltf(Home.stem(path.at(0)), material, path::at);
    }

    /** Every output, in the folder that the path names. With no engine, each map of a material is a file as it is. */
    public List<Sheet> folder(Map<String, Value> outputs, ImageFormat format, @Nullable GameEngine engine) {
        OutputNames names = new OutputNames();
        List<Sheet> sheets = new ArrayList<>();
        outputs.forEach((output, value) -> {
            String name = engine == null ? output : engine.spell(output);
            if (engine == GameEngine.GLTF && Materials.isMaterial(value)) {
                String stem = names.claim(name, output);
                GltfMaterial.TEXTURES.forEach(texture -> names.claim(name + "_" + texture, output));
                sheets.addAll(gltf(output, (Fields) value, inFolder(stem + ".gltf")));
                return;
            }
            for (Part part : parts(value, engine)) {
                String suffix = part.suffix().isEmpty() ? "" : "_" + part.suffix();
                String stem = names.claim(name + suffix, output + suffix.replaceFirst("_", "."));
                // A height keeps its 16 bits where the folder's format has only 8.
                ImageFormat fitting =
                        part.isHeight() && format.depth(16) == Pixels.Depth.BYTE ? ImageFormat.PNG : format;
                sheets.add(sheet(
                        request(part.node(), value),
                        fitting,
                        part.isHeight(),
                        inFolder(stem + fitting.endings().get(0))));
            }
        });
        return sheets;
    }

    private static List<Part> parts(Value output, @Nullable GameEngine engine) {
        if (!(output instanceof Fields group)) {
            return List.of(new Part("", (Node) output));
        }
        MaterialMaps maps = Materials.isMaterial(group) ? new MaterialMaps(group) : null;
        List<Part> parts = new ArrayList<>(maps != null && engine != null ? engine.parts(maps) : List.of());
        group.entries().forEach((key, texture) -> {
            if (maps == null || !Materials.MAPS.contains(key)) {
                parts.add(new Part(key, (Node) texture));
            } else if (engine == null) {
                parts.add(
                        key.equals("height") ? new Part(key, maps.greyHeight(), true) : new Part(key, (Node) texture));
            }
        });
        return parts;
    }

    private List<Sheet> gltf(String name, Fields material, LongFunction<Path> file) {
        GltfAssembly assembly = new GltfAssembly(name, file);
        Pixels.Depth depth = ImageFormat.PNG.depth(bits);
        return GameEngine.GLTF.parts(new MaterialMaps(material)).stream()
                .map(part -> new Sheet(request(part.node(), material), depth, assembly.sink(part.suffix())))
                .toList();
    }

    private Sheet sheet(Planner.Request request, ImageFormat format, boolean isHeight, LongFunction<Path> file) {
        return isHeight
                ? new Sheet(
                        request, format.depth(16), (frame, pixels) -> ImageFiles.writeGrey(pixels, file.apply(frame)))
                : new Sheet(
                        request, format.depth(bits), (frame, pixels) -> ImageFiles.write(pixels, file.apply(frame)));
    }

    private LongFunction<Path> inFolder(String fileName) {
        return frame -> path.at(frame).resolve(fileName);
    }

    public Planner.Request request(Node texture) {
        return request(texture, texture);
    }

    private Planner.Request request(Node texture, Value output) {
        return request(texture, output, size);
    }

    /** A texture of an output at its size. One that has none takes that of the first of its siblings that has. */
    public static Planner.Request request(Node texture, Value output, @Nullable Size asked) {
        Size siblings = Node.in(output).stream()
                .map(Node::naturalSize)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Planner.FILE_SIZE);
        return new Planner.Request(texture, Planner.sizeOf(texture, asked, siblings));
    }
}
