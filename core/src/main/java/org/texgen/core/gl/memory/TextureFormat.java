package org.texgen.core.gl.memory;

import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL41C.*;

import org.texgen.core.image.Pixels;

/** How a texture stores its pixels. */
public enum TextureFormat {
    GREY(GL_R16, 2),
    GREY_FLOAT(GL_R32F, 4),
    COLOR_BYTES(GL_RGBA8, 4),
    COLOR(GL_RGBA16, 8),
    COLOR_FLOAT(GL_RGBA32F, 16);

    public final int internal;
    final int bytes;

    TextureFormat(int internal, int bytes) {
        this.internal = internal;
        this.bytes = bytes;
    }

    public static TextureFormat of(boolean grey, boolean floats) {
        return grey ? (floats ? GREY_FLOAT : GREY) : (floats ? COLOR_FLOAT : COLOR);
    }

    /** OpenGL's name for the type of a sample in memory. */
    public static int sampleType(Pixels.Depth depth) {
        return switch (depth) {
            case BYTE -> GL_UNSIGNED_BYTE;
            case SHORT -> GL_UNSIGNED_SHORT;
            case FLOAT -> GL_FLOAT;
        };
    }

    public boolean isGrey() {
        return this == GREY || this == GREY_FLOAT;
    }

    boolean isFloat() {
        return this == GREY_FLOAT || this == COLOR_FLOAT;
    }
}
