package org.texgen.core.value;

import java.util.List;

/** A material is an object of textures that has the seven maps. */
public final class Material {
    public static final List<String> MAPS =
            List.of("albedo", "normal", "height", "roughness", "metallic", "ao", "emission");

    /** The member by which a script reaches {@link Fields#masks}. */
    public static final String MASKS = "masks";

    private Material() {}

    public static boolean is(Value value) {
        return value instanceof Fields maps && maps.keys().containsAll(MAPS) && maps.allTextures();
    }
}
