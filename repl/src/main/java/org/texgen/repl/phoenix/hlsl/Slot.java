package org.texgen.repl.phoenix.hlsl;

import org.jspecify.annotations.Nullable;

/** The GLSL samplers that a texture register stands for, on the first pass and later. With none it reads zeros. */
public record Slot(@Nullable String first, @Nullable String later) {
    static final Slot EMPTY = new Slot(null, null);
}
