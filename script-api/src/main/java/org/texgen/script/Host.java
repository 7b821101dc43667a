package org.texgen.script;

import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;

/** What a script needs from the program that runs it. Called on the thread that runs the script. */
public interface Host {
    /** Draws a texture now, at the size that it would have as an output, for {@code pixel}, {@code stats} and {@code save}. */
    Pixels read(Node texture, Pixels.Depth depth);

    /** A line from {@code console.log}, or with {@code problem} from {@code console.warn} or {@code console.error}. */
    void log(String line, boolean problem);
}
