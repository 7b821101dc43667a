package org.texgen.script.binding;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.ErrorHints;

/** What the language of another tool changes about a realm. */
public interface GuestLanguage {
    GuestLanguage NONE = new GuestLanguage() {};

    /** The realm's globals, where those of texgen are {@code api}. */
    default Map<String, Value> globals(Map<String, Value> api) {
        return api;
    }

    /** A method that it gives to a texture which has none of that name. */
    default @Nullable Value textureMethod(Node texture, String name) {
        return null;
    }

    /** The ending of the message for a global that there is not. It may be empty. */
    default String hintForUnknown(String name) {
        return ErrorHints.forGlobal(name);
    }
}
