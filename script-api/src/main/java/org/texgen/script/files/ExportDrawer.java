package org.texgen.script.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Planner;
import org.texgen.core.solid.Mesh;
import org.texgen.core.source.UserError;

/** Draws for an export. Each method returns when its sinks have got every frame. */
public interface ExportDrawer {
    /** The pictures of a group share work, and those of different groups share little. */
    void draw(List<List<ExportedPicture>> groups);

    /** Meshes a surface or the region of a terrain. The sink also gets the number of the frame. */
    default void mesh(Node solid, ObjLongConsumer<Mesh> sink) {
        throw new UserError("meshes can't be saved here");
    }

    /** {@code convert} turns a frame that was drawn into the one to encode. */
    default void video(Planner.Request picture, UnaryOperator<Pixels> convert, Path file) {
        throw new UnsupportedOperationException("it draws one moment");
    }
}
