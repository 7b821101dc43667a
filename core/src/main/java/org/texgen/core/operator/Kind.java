package org.texgen.core.operator;

import java.util.Locale;

/** What a filter makes. All but a texture are solids, and their filters have the kind's name as their category. */
public enum Kind {
    TEXTURE,
    VOLUME,
    SURFACE,
    TERRAIN;

    /** The category of the built-in filters that make textures of solids. */
    public static final String VIEWS = "solid";

    static Kind ofCategory(String category) {
        return switch (category) {
            case "volume" -> VOLUME;
            case "surface" -> SURFACE;
            case "terrain" -> TERRAIN;
            default -> TEXTURE;
        };
    }

    /** The kind as scripts and messages spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isSolid() {
        return this != TEXTURE;
    }

    public boolean isMesh() {
        return this == SURFACE || this == TERRAIN;
    }

    /** The function that the GLSL defines. */
    String entry() {
        return this == TEXTURE ? "pixel" : this == VOLUME ? "voxel" : "sdf";
    }
}
