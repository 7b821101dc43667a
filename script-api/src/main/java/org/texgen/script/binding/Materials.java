package org.texgen.script.binding;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.texgen.core.graph.Node;
import org.texgen.core.operator.Arguments;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;

/** The lit views of materials. */
public final class Materials {

    static final String LIT_VIEW = "litView";

    private Materials() {}

    /** The arguments of a texture that is a material's lit view. */
    public static Optional<Arguments> litView(Value picture) {
        return Pictures.cameraView(picture)
                .filter(view -> view.signature().name().equals(LIT_VIEW));
    }

    /** The lit view of a material. */
    static Node view(Fields material, Fields options, Builtins builtins) {
        Map<String, Value> named = new LinkedHashMap<>(material.entries());
        named.keySet().retainAll(Material.MAPS);
        named.putAll(options.entries());
        return builtins.texture(LIT_VIEW, new Fields(named));
    }
}
