package org.texgen.script.files;

import java.util.Collection;
import java.util.Map;
import org.texgen.core.graph.Node;
import org.texgen.core.value.Value;

/** What an export may write. It asks only for what its path calls for. */
public interface Exportable {
    /** What one file gets: a texture, a solid, or an object of textures. */
    Value picture();

    /** What a folder gets, by name. */
    Map<String, Value> outputs();

    /** The pictures that {@link #picture} may be a map of. */
    Collection<Value> neighbours();

    /** The texture that stands for a material or a solid. */
    Node view(Value picture);

    /** The slices of a volume, side by side. */
    Node atlas(Node volume);
}
