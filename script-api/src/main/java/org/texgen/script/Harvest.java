package org.texgen.script;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.value.Value;

/**
 * What a file or an entry gave.
 *
 * @param shown the picture that it picked, if it did
 * @param exports in the order of its text
 */
record Harvest(@Nullable Value shown, Map<String, Value> exports) {
    /** The exports that are textures, or objects of textures. */
    Map<String, Value> pictures() {
        Map<String, Value> pictures = new LinkedHashMap<>(exports);
        pictures.values().removeIf(value -> !Materials.isPicture(value));
        return pictures;
    }
}
