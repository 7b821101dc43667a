package org.texgen.script.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Solids;

/** Turns pictures into the files that a path and its options ask for. Every way of saving ends here. */
public final class Export {
    private Export() {}

    /** Writes the files. {@code warn} then hears what they could not hold, on this thread. */
    public static void write(
            ExportOptions options, Exportable subject, ExportDrawer drawer, FileGate gate, Consumer<String> warn) {
        ExportRun run = new ExportRun(options, subject, drawer, gate);
        options.missingDepth().ifPresent(run::warn);
        try {
            switch (options.destination().kind()) {
                case IMAGE -> {
                    if (Solids.isVolume(subject.picture()) && options.format() == ImageFormat.DDS) {
                        new PictureExport(run).writeVolume();
                    } else {
                        new PictureExport(run).writeImage();
                    }
                }
                case VIDEO -> new PictureExport(run).writeVideo();
                case GLTF, OBJ -> new ModelExport(run).write();
                case FOLDER -> new FolderExport(run).write();
            }
        } finally {
            run.warnings().forEach(warn);
        }
    }

    /** The textures that an export would draw. */
    public static Value drawn(ExportOptions options, Exportable subject) {
        return switch (options.destination().kind()) {
            case IMAGE, VIDEO -> options.namesMaps() ? subject.picture() : subject.view(subject.picture());
            case GLTF, OBJ -> subject.picture();
            case FOLDER -> new Fields(outputs(subject));
        };
    }

    /** What a folder gets, with each solid as its view. */
    public static Map<String, Value> outputs(Exportable subject) {
        Map<String, Value> outputs = new LinkedHashMap<>(subject.outputs());
        outputs.replaceAll((name, output) ->
                Texture.replace(output, Node.class, node -> Solids.isSolid(node) ? subject.view(node) : node));
        return outputs;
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
