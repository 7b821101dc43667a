package org.texgen.script.files;

import org.texgen.core.graph.CallOutput;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.BlockFormat;
import org.texgen.core.image.MipmapFilter;
import org.texgen.core.image.Pixels;

/** What the channels of an exported picture mean, which decides how its file is written. */
enum MapRole {
    /** No map of a material, so nothing is known of it. */
    TEXTURE,
    ALBEDO,
    NORMAL,
    HEIGHT,
    EMISSION,
    /** One number. */
    GREY,
    /** Numbers in red, green and blue. */
    DATA,
    /** Numbers in all four channels. */
    DATA_WITH_ALPHA;

    /** The role of what a material has under that key. */
    static MapRole of(String key) {
        return switch (key) {
            case "albedo" -> ALBEDO;
            case "normal" -> NORMAL;
            case "height" -> HEIGHT;
            case "emission" -> EMISSION;
            case "roughness", "metallic", "ao" -> GREY;
            default -> TEXTURE;
        };
    }

    /** What a plain texture most likely is: by the map that it is, its name, its last operator, or else its pixels. */
    static MapRole guess(String name, Node texture, Pixels pixels) {
        if (GraphWalk.unwrap(texture, wrapper -> !(wrapper instanceof CallOutput)) instanceof CallOutput map
                && of(String.valueOf(map.key())) != TEXTURE) {
            return of(String.valueOf(map.key()));
        } else if (name.matches("(?i)(.*[^a-z])?(albedo|emission)")) {
            return ALBEDO;
        } else if (name.matches("(?s)(.*[^a-zA-Z])?normals?(Map)?|.*Normals?(Map)?")) {
            return NORMAL;
        }
        String operator = GraphWalk.unwrap(texture, wrapper -> true) instanceof Operation last
                ? last.filter().name()
                : "";
        return switch (operator) {
            case "normalMap", "blendNormals" -> NORMAL;
            case "merge", "swizzle", "curlNoise", "toLinear" -> pixels.isGrey() ? GREY : DATA_WITH_ALPHA;
            default -> pixels.isGrey() ? GREY : ALBEDO;
        };
    }

    boolean isSrgb() {
        return this == ALBEDO || this == EMISSION;
    }

    boolean alphaIsCoverage() {
        return this == TEXTURE || this == ALBEDO;
    }

    MipmapFilter mipmaps() {
        return switch (this) {
            case ALBEDO -> MipmapFilter.COLOR;
            case EMISSION -> MipmapFilter.LIGHT;
            case NORMAL -> MipmapFilter.NORMALS;
            case TEXTURE, HEIGHT, GREY, DATA, DATA_WITH_ALPHA -> MipmapFilter.DATA;
        };
    }

    BlockFormat blocks() {
        return switch (this) {
            case NORMAL -> BlockFormat.BC5;
            case HEIGHT, GREY -> BlockFormat.BC4;
            case TEXTURE, ALBEDO, EMISSION, DATA, DATA_WITH_ALPHA -> BlockFormat.BC7;
        };
    }
}
