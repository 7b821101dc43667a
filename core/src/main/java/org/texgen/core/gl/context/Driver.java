package org.texgen.core.gl.context;

import static org.lwjgl.opengl.GL41C.*;

import java.util.List;
import org.lwjgl.opengl.GL;

/** What the OpenGL driver says of itself. */
public record Driver(
        String renderer, String vendor, String version, int longestSide, int samplers, boolean hasComputeShaders) {
    private static final List<String> SOFTWARE = List.of("llvmpipe", "softpipe", "SwiftShader", "Software Renderer");

    /** Asks the calling thread's context. */
    public static Driver current() {
        return new Driver(
                String.valueOf(glGetString(GL_RENDERER)),
                String.valueOf(glGetString(GL_VENDOR)),
                String.valueOf(glGetString(GL_VERSION)),
                glGetInteger(GL_MAX_TEXTURE_SIZE),
                glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS),
                GL.getCapabilities().OpenGL43);
    }

    public boolean drawsInSoftware() {
        return SOFTWARE.stream().anyMatch(renderer::contains);
    }

    /** Whether it checks bounds for each uniform that each group of pixels reads, which takes longer than most operators' arithmetic. */
    public boolean readsUniformsSlowly() {
        return renderer.contains("llvmpipe");
    }

    /** Whether it compiles a shader a second time, for whole tiles, if nothing combines its colour with the target's. */
    public boolean compilesOpaqueShadersTwice() {
        return renderer.contains("llvmpipe");
    }
}
