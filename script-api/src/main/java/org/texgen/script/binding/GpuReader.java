package org.texgen.script.binding;

import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;

/** Draws part of a graph and reads it back, while a script runs and on its thread. */
public interface GpuReader {
    /** Draws a texture now, at the size that it would have as an output, for {@code pixel} and {@code stats}. */
    Pixels read(Node texture, Pixels.Depth depth);
}
