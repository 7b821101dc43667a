package org.texgen.core.gl.execute;

import static org.lwjgl.opengl.GL41C.*;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;
import org.texgen.core.gl.memory.RenderTarget;
import org.texgen.core.gl.memory.TargetPool;
import org.texgen.core.gl.program.Linker;
import org.texgen.core.shader.PassContext;
import org.texgen.core.shader.Sampler;
import org.texgen.core.shader.Shader;
import org.texgen.core.shader.Uniforms;

/** The OpenGL objects that belong to one context, and the state that drawing needs. */
public final class DrawState implements AutoCloseable {
    private static final String COPY = """
            #version 410 core
            uniform sampler2D source;
            uniform vec2 resolution;
            out vec4 color;
            void main() {
              color = textureSize(source, 0) == ivec2(resolution)
                  ? texelFetch(source, ivec2(gl_FragCoord.xy), 0)
                  : textureLod(source, gl_FragCoord.xy / resolution, 0.0);
            }
            """;

    private final int framebuffer = glGenFramebuffers();
    private final int vertices = glGenVertexArrays();
    private final int block = glGenBuffers();
    private final Map<Sampler.Mode, Integer> samplers = new HashMap<>();
    private final TargetPool pool;
    private final Mipmaps mipmaps;
    private int copyProgram;
    private int unitsUsed;

    public DrawState(TargetPool pool) {
        this.pool = pool;
        mipmaps = new Mipmaps(pool);
    }

    /** Sets all state that a draw relies on, since a window may have drawn in between. */
    public void begin() {
        IntStream.of(GL_BLEND, GL_COLOR_LOGIC_OP, GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_CULL_FACE, GL_DITHER)
                .forEach(state -> glDisable(state));
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
        glBindVertexArray(vertices);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, block);
    }

    /** Takes away the state that would surprise other drawing. */
    public void end() {
        for (int unit = unitsUsed - 1; unit >= 0; unit--) {
            glActiveTexture(GL_TEXTURE0 + unit);
            glBindTexture(GL_TEXTURE_2D, 0);
            glBindTexture(GL_TEXTURE_3D, 0);
            glBindSampler(unit, 0);
        }
        unitsUsed = 0;
        glDisable(GL_BLEND);
        glDisable(GL_COLOR_LOGIC_OP);
        glDisable(GL_SCISSOR_TEST);
        glBlendEquation(GL_FUNC_ADD);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
    }

    public void drawTo(RenderTarget target) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target.texture(), 0);
        glViewport(0, 0, target.size().width(), target.size().height());
    }

    public void clear(RenderTarget target, float alpha) {
        drawTo(target);
        glClearBufferfv(GL_COLOR, 0, new float[] {0, 0, 0, alpha});
    }

    /** Binds a texture, which has mipmaps if the mode reads them. */
    public void bind(int unit, RenderTarget target, Sampler.Mode mode) {
        glActiveTexture(GL_TEXTURE0 + unit);

        target.bind();
        glBindSampler(unit, samplers.computeIfAbsent(mode, DrawState::sampler));
        unitsUsed = Math.max(unitsUsed, unit + 1);
    }

    /**
     * Takes over the caller's hold on a texture, and gives one on the same picture with mipmaps: a copy, if another context
     * may be reading it. This changes the program, the framebuffer and the first texture unit.
     */
    RenderTarget withMipmaps(RenderTarget held) {
        if (held.hasCurrentMipmaps()) {
            return held;
        }
        try {
            RenderTarget own = held.isShared() ? pool.acquire(held.size(), held.format()) : held.retain();
            if (own != held) {
                copy(held, own);
            }
            mipmaps.build(own, this);
            return own;
        } finally {
            held.release();
        }
    }

    private static int sampler(Sampler.Mode mode) {
        int sampler = glGenSamplers();
        int wrap =
                switch (mode.wrap()) {
                    case "clamp" -> GL_CLAMP_TO_EDGE;
                    case "mirror" -> GL_MIRRORED_REPEAT;
                    default -> GL_REPEAT;
                };
        int within = mode.nearest() ? GL_NEAREST : GL_LINEAR;
        int across = mode.nearest() ? GL_NEAREST_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR;
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrap);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrap);
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_R, wrap);
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, within);
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, mode.mipmaps() ? across : within);
        return sampler;
    }

    /** Fresh storage for each pass, so that the driver need not wait for the pass before. */
    public void load(Uniforms uniforms, PassContext context) {
        ByteBuffer numbers = MemoryUtil.memCalloc(uniforms.bytes());
        try {
            uniforms.write(numbers, context);
            load(numbers);
        } finally {
            MemoryUtil.memFree(numbers);
        }
    }

    public void load(ByteBuffer numbers) {
        glBindBuffer(GL_UNIFORM_BUFFER, block);
        glBufferData(GL_UNIFORM_BUFFER, numbers, GL_STREAM_DRAW);
    }

    /** Fills a target with what an earlier frame left, at any size; or if there is none, with black of that alpha. */
    void carryOver(@Nullable RenderTarget last, RenderTarget to, float alpha) {
        if (last == null) {
            clear(to, alpha);
        } else {
            copy(last, to);
        }
    }

    /** Draws one texture over another, at any size and format. */
    public void copy(RenderTarget from, RenderTarget to) {
        if (copyProgram == 0) {
            copyProgram = Linker.link(Shader.COVER, COPY);
        }
        glUseProgram(copyProgram);
        glUniform2f(
                glGetUniformLocation(copyProgram, "resolution"),
                to.size().width(),
                to.size().height());
        bind(0, from, new Sampler.Mode("repeat", false, false));
        drawTo(to);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    @Override
    public void close() {
        samplers.values().forEach(sampler -> glDeleteSamplers(sampler));
        mipmaps.close();
        glDeleteProgram(copyProgram);
        glDeleteBuffers(block);
        glDeleteVertexArrays(vertices);
        glDeleteFramebuffers(framebuffer);
    }
}
