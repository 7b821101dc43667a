package org.texgen.core.gl;

import static org.lwjgl.opengl.GL41C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL41C.GL_BLEND;
import static org.lwjgl.opengl.GL41C.GL_BLEND_DST_ALPHA;
import static org.lwjgl.opengl.GL41C.GL_BLEND_DST_RGB;
import static org.lwjgl.opengl.GL41C.GL_BLEND_EQUATION_ALPHA;
import static org.lwjgl.opengl.GL41C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL41C.GL_BLEND_SRC_ALPHA;
import static org.lwjgl.opengl.GL41C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE1;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE2;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE3;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE4;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE5;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE6;
import static org.lwjgl.opengl.GL41C.GL_CLIP_DISTANCE7;
import static org.lwjgl.opengl.GL41C.GL_COLOR_LOGIC_OP;
import static org.lwjgl.opengl.GL41C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL41C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL41C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL41C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL41C.GL_DITHER;
import static org.lwjgl.opengl.GL41C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL41C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_FILL;
import static org.lwjgl.opengl.GL41C.GL_FRAMEBUFFER_SRGB;
import static org.lwjgl.opengl.GL41C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL41C.GL_MAX_TEXTURE_IMAGE_UNITS;
import static org.lwjgl.opengl.GL41C.GL_PACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL41C.GL_PACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL41C.GL_PACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL41C.GL_PACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL41C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_PIXEL_PACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_POLYGON_MODE;
import static org.lwjgl.opengl.GL41C.GL_POLYGON_SMOOTH;
import static org.lwjgl.opengl.GL41C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL41C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL41C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL41C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL41C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE0;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER_SIZE;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER_START;
import static org.lwjgl.opengl.GL41C.GL_UNPACK_ROW_LENGTH;
import static org.lwjgl.opengl.GL41C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL41C.GL_UNPACK_SKIP_ROWS;
import static org.lwjgl.opengl.GL41C.GL_UNPACK_SWAP_BYTES;
import static org.lwjgl.opengl.GL41C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL41C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL41C.glActiveTexture;
import static org.lwjgl.opengl.GL41C.glBindBuffer;
import static org.lwjgl.opengl.GL41C.glBindBufferBase;
import static org.lwjgl.opengl.GL41C.glBindBufferRange;
import static org.lwjgl.opengl.GL41C.glBindFramebuffer;
import static org.lwjgl.opengl.GL41C.glBindSampler;
import static org.lwjgl.opengl.GL41C.glBindTexture;
import static org.lwjgl.opengl.GL41C.glBindVertexArray;
import static org.lwjgl.opengl.GL41C.glBlendEquationSeparate;
import static org.lwjgl.opengl.GL41C.glBlendFuncSeparate;
import static org.lwjgl.opengl.GL41C.glColorMask;
import static org.lwjgl.opengl.GL41C.glDisable;
import static org.lwjgl.opengl.GL41C.glEnable;
import static org.lwjgl.opengl.GL41C.glGetInteger;
import static org.lwjgl.opengl.GL41C.glGetInteger64i;
import static org.lwjgl.opengl.GL41C.glGetIntegeri;
import static org.lwjgl.opengl.GL41C.glGetIntegerv;
import static org.lwjgl.opengl.GL41C.glIsEnabled;
import static org.lwjgl.opengl.GL41C.glPixelStorei;
import static org.lwjgl.opengl.GL41C.glPolygonMode;
import static org.lwjgl.opengl.GL41C.glScissor;
import static org.lwjgl.opengl.GL41C.glUseProgram;
import static org.lwjgl.opengl.GL41C.glViewport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The OpenGL state of a program that embeds texgen: saved, set to the defaults, and put back on closing. */
final class HostState implements AutoCloseable {
    private static final int[] SWITCHES = {
        GL_BLEND,
        GL_SCISSOR_TEST,
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_CULL_FACE,
        GL_DITHER,
        GL_RASTERIZER_DISCARD,
        GL_FRAMEBUFFER_SRGB,
        GL_COLOR_LOGIC_OP,
        GL_POLYGON_SMOOTH,
        GL_CLIP_DISTANCE0,
        GL_CLIP_DISTANCE1,
        GL_CLIP_DISTANCE2,
        GL_CLIP_DISTANCE3,
        GL_CLIP_DISTANCE4,
        GL_CLIP_DISTANCE5,
        GL_CLIP_DISTANCE6,
        GL_CLIP_DISTANCE7
    };
    private static final int[] PIXEL_LAYOUT = {
        GL_UNPACK_ROW_LENGTH,
        GL_UNPACK_SKIP_ROWS,
        GL_UNPACK_SKIP_PIXELS,
        GL_UNPACK_SWAP_BYTES,
        GL_PACK_ROW_LENGTH,
        GL_PACK_SKIP_ROWS,
        GL_PACK_SKIP_PIXELS,
        GL_PACK_SWAP_BYTES
    };

    private final Deque<Runnable> restorers = new ArrayDeque<>();

    HostState() {
        for (int state : SWITCHES) {
            restorers.push(glIsEnabled(state) ? () -> glEnable(state) : () -> glDisable(state));
            glDisable(state);
        }
        for (int layout : PIXEL_LAYOUT) {
            save(layout, value -> glPixelStorei(layout, value));
            glPixelStorei(layout, 0);
        }
        save(GL_CURRENT_PROGRAM, program -> glUseProgram(program));
        save(GL_VERTEX_ARRAY_BINDING, array -> glBindVertexArray(array));
        save(GL_DRAW_FRAMEBUFFER_BINDING, buffer -> glBindFramebuffer(GL_DRAW_FRAMEBUFFER, buffer));
        save(GL_READ_FRAMEBUFFER_BINDING, buffer -> glBindFramebuffer(GL_READ_FRAMEBUFFER, buffer));
        save(GL_PIXEL_PACK_BUFFER_BINDING, buffer -> glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer));
        save(GL_PIXEL_UNPACK_BUFFER_BINDING, buffer -> glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer));
        saveFour(GL_VIEWPORT, box -> glViewport(box[0], box[1], box[2], box[3]));
        saveFour(GL_SCISSOR_BOX, box -> glScissor(box[0], box[1], box[2], box[3]));
        saveFour(GL_COLOR_WRITEMASK, mask -> glColorMask(mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0));
        saveFour(GL_POLYGON_MODE, mode -> glPolygonMode(GL_FRONT_AND_BACK, mode[0]));
        glColorMask(true, true, true, true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        saveBlending();
        saveUniformBuffer();
        saveTextureUnits();
    }

    private void save(int state, IntConsumer restore) {
        int value = glGetInteger(state);
        restorers.push(() -> restore.accept(value));
    }

    private void saveFour(int state, Consumer<int[]> restore) {
        int[] values = new int[4];
        glGetIntegerv(state, values);
        restorers.push(() -> restore.accept(values));
    }

    private void saveBlending() {
        int[] was = IntStream.of(
                        GL_BLEND_SRC_RGB,
                        GL_BLEND_DST_RGB,
                        GL_BLEND_SRC_ALPHA,
                        GL_BLEND_DST_ALPHA,
                        GL_BLEND_EQUATION_RGB,
                        GL_BLEND_EQUATION_ALPHA)
                .map(state -> glGetInteger(state))
                .toArray();
        restorers.push(() -> {
            glBlendFuncSeparate(was[0], was[1], was[2], was[3]);
            glBlendEquationSeparate(was[4], was[5]);
        });
    }

    /** Binding to an index also sets the general binding, so that one is put back last. */
    private void saveUniformBuffer() {
        save(GL_UNIFORM_BUFFER_BINDING, buffer -> glBindBuffer(GL_UNIFORM_BUFFER, buffer));
        int buffer = glGetIntegeri(GL_UNIFORM_BUFFER_BINDING, 0);
        long start = glGetInteger64i(GL_UNIFORM_BUFFER_START, 0);
        long size = glGetInteger64i(GL_UNIFORM_BUFFER_SIZE, 0);
        restorers.push(
                size == 0
                        ? () -> glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer)
                        : () -> glBindBufferRange(GL_UNIFORM_BUFFER, 0, buffer, start, size));
    }

    private void saveTextureUnits() {
        save(GL_ACTIVE_TEXTURE, unit -> glActiveTexture(unit));
        for (int index = glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS) - 1; index >= 0; index--) {
            int unit = index;
            glActiveTexture(GL_TEXTURE0 + unit);
            save(GL_SAMPLER_BINDING, sampler -> glBindSampler(unit, sampler));
            save(GL_TEXTURE_BINDING_2D, texture -> {
                glActiveTexture(GL_TEXTURE0 + unit);
                glBindTexture(GL_TEXTURE_2D, texture);
            });
        }
    }

    @Override
    public void close() {
        restorers.forEach(Runnable::run);
    }
}
