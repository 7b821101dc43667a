package org.texgen.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;
import org.texgen.script.binding.GpuReader;
import org.texgen.script.files.ExportDrawer;
import org.texgen.script.files.FileGate;
import org.texgen.script.hydra.SketchHost;

/** What a script needs from the program that runs it. Called on the thread that runs the script. */
public interface Host extends GpuReader, SketchHost {
    /** A line from {@code console.log}, or with {@code problem} a warning: texgen's, or the script's own. */
    void log(String line, boolean problem);

    /** The size that was asked for outputs, if one was. */
    default @Nullable Size size() {
        return null;
    }

    /** What draws for {@code save}. Unless a host has a better way, that reads the pictures one by one. */
    default ExportDrawer drawer() {
        return groups -> groups.stream().flatMap(List::stream).forEach(picture -> {
            Node sized =
                    new FixedSize(picture.request().node(), picture.request().size(), null);
            picture.sink().accept(0, read(sized, picture.depth()));
        });
    }

    /** What the files of {@code save} pass. */
    default FileGate gate() {
        return FileGate.OPEN;
    }
}
