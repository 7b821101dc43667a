package org.texgen.script.files;

import java.util.List;
import org.texgen.core.graph.Node;

/**
 * One image of an output.
 *
 * @param key the map that it holds, such as {@code albedo} or {@code orm}; empty for a plain texture
 * @param suffix what its file calls that
 */
record MapFile(String key, String suffix, Node node, MapRole role) {
    /** The key of occlusion, roughness and metallic in one image. */
    static final String PACKED = "orm";

    /** The names by which it can be chosen. */
    List<String> names() {
        return key.equals(PACKED) ? List.of(key, suffix, "ao", "roughness", "metallic") : List.of(key, suffix);
    }

    boolean isCalled(String name) {
        return names().stream().anyMatch(name::equalsIgnoreCase);
    }
}
