package org.texgen.core.foreign;

import java.util.Set;

/**
 * Something that a shader samples, and how. Its positions start at the bottom left.
 *
 * @param source the name of an input or a stage, or else GLSL for the colour at {@code tg_at}
 * @param size GLSL for its size in pixels
 */
record SampledImage(String source, String size, Set<Trait> traits) {
    enum Trait {
        /** The source is GLSL. */
        COMPUTED,
        MIPMAPS,
        /** Never averaged down, which would flatten a noise that serves as a table. */
        FULL_SIZE,
        /** Clamped, whatever the call's {@code wrap} is. */
        CLAMPED,
        NEAREST,
        /** Its top row is at the bottom. */
        UPSIDE_DOWN,
        /** The source is GLSL for the colour at {@code tg_way}, which has three dimensions. */
        VOLUME
    }

    static final SampledImage NONE = computed("vec4(0.0)", "vec2(1.0)");

    static SampledImage of(String source, Set<Trait> traits) {
        return new SampledImage(source, source + "Size", Set.copyOf(traits));
    }

    static SampledImage computed(String color, String size) {
        return new SampledImage(color, size, Set.of(Trait.COMPUTED));
    }

    static SampledImage volume(String color, String size) {
        return new SampledImage(color, size, Set.of(Trait.COMPUTED, Trait.VOLUME));
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The colour at the position {@code tg_at}, by a texture function that gets {@code level} after the position. */
    String sample(String function, String level) {
        if (is(Trait.COMPUTED)) {
            return source.replace("tg_way", "vec3(tg_at, 0.0)");
        } else if (is(Trait.NEAREST)) {
            String texel = "floor(tg_at * " + size + ")";
            return fetch("ivec2(" + (is(Trait.CLAMPED) ? texel : "mod(" + texel + " + 0.5, " + size + ")") + ")");
        }
        String at = is(Trait.UPSIDE_DOWN) ? "tg_at" : "vec2(tg_at.x, 1.0 - tg_at.y)";
        at = is(Trait.CLAMPED) ? "clamp(" + at + ", 0.5 / " + size + ", 1.0 - 0.5 / " + size + ")" : at;
        if (is(Trait.FULL_SIZE)) {
            return "textureLod(" + source + "Sampler, " + at + ", 0.0)";
        }
        return is(Trait.MIPMAPS) ? function + "(" + source + "Sampler, " + at + level + ")" : source + "(" + at + ")";
    }

    /** The colour at the pixel that is being drawn, which lets the filter share a shader with its input. */
    String here() {
        return is(Trait.COMPUTED) ? source : source + "()";
    }

    /** The colour of a texel. Past an edge it is the edge's, where OpenGL leaves it open. */
    String fetch(String texel) {
        if (is(Trait.COMPUTED)) {
            return "$texture(tg_image, (vec2(" + texel + ") + 0.5) / " + size + ")";
        }
        String last = "(textureSize(" + source + "Sampler, 0) - 1)";
        String stored = is(Trait.UPSIDE_DOWN) ? texel : "ivec2(0, " + last + ".y) + ivec2(1, -1) * " + texel;
        return "texelFetch(" + source + "Sampler, clamp(" + stored + ", ivec2(0), " + last + "), 0)";
    }
}
