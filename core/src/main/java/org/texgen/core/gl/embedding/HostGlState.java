package org.texgen.core.gl.embedding;

import static org.lwjgl.opengl.GL45C.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * The OpenGL state of a program that embeds texgen: all that texgen sets or relies on. It is saved, given the values
 * that a new context has where they matter, and put back in reverse order.
 */
final class HostGlState {
    private static final int[] SWITCHES = {
        GL_DEPTH_TEST,
        GL_DEPTH_CLAMP,
        GL_STENCIL_TEST,
        GL_CULL_FACE,
        GL_DITHER,
        GL_RASTERIZER_DISCARD,
        GL_FRAMEBUFFER_SRGB,
        GL_COLOR_LOGIC_OP,
        GL_POLYGON_SMOOTH,
        GL_LINE_SMOOTH,
        GL_POLYGON_OFFSET_FILL,
        GL_POLYGON_OFFSET_LINE,
        GL_PRIMITIVE_RESTART
    };
    private static final int[] PIXEL_LAYOUT = {
        GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES,
        GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES
    };

    // The mesher's bindings, and the attribute that marks a mesh's pieces.
    private static final int UNIFORM_BLOCKS = 2;
    private static final int STORAGE_BLOCKS = 4;
    private static final int MARKS_ATTRIBUTE = 2;

    private final Deque<Runnable> restorers = new ArrayDeque<>();

    private HostGlState() {}

    /** Does work between saving the current context's state and putting it back. */
    static <T> T keptAround(Supplier<T> work) {
        HostGlState state = new HostGlState();
        try {
            state.takeOver(GL.getCapabilities());
            return work.get();
        } finally {
            state.restorers.forEach(Runnable::run);
        }
    }

    private void takeOver(GLCapabilities driver) {
        resetSwitches();
        resetPixelLayout();
        resetRasteriser();
        resetDrawBuffers();
        resetViewports();
        saveBindings();
        saveTextureUnits();
        if (driver.OpenGL43) {
            saveComputeBindings();
        }
        if (driver.OpenGL45 || driver.GL_ARB_clip_control) {
            int depthMode = glGetInteger(GL_CLIP_DEPTH_MODE);
            save(GL_CLIP_ORIGIN, origin -> glClipControl(origin, depthMode));
            glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
        }
    }

    private void resetSwitches() {
        IntStream planes =
                IntStream.range(0, glGetInteger(GL_MAX_CLIP_DISTANCES)).map(index -> GL_CLIP_DISTANCE0 + index);
        IntStream.concat(IntStream.of(SWITCHES), planes).forEach(state -> {
            restorers.push(glIsEnabled(state) ? () -> glEnable(state) : () -> glDisable(state));
            glDisable(state);
        });
    }

    private void resetPixelLayout() {
        IntStream.of(PIXEL_LAYOUT).forEach(layout -> reset(layout, 0, value -> glPixelStorei(layout, value)));
        IntStream.of(GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT)
                .forEach(layout -> reset(layout, 4, value -> glPixelStorei(layout, value)));
    }

    private void resetRasteriser() {
        // Some drivers give the polygon mode twice, for the front and the back.
        int[] modes = new int[2];
        glGetIntegerv(GL_POLYGON_MODE, modes);
        restorers.push(() -> glPolygonMode(GL_FRONT_AND_BACK, modes[0]));
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        reset(GL_FRONT_FACE, GL_CCW, winding -> glFrontFace(winding));
        reset(GL_LOGIC_OP_MODE, GL_COPY, operation -> glLogicOp(operation));
        reset(GL_DEPTH_FUNC, GL_LESS, test -> glDepthFunc(test));
        reset(GL_DEPTH_WRITEMASK, GL_TRUE, writes -> glDepthMask(writes != 0));
        float factor = glGetFloat(GL_POLYGON_OFFSET_FACTOR);
        float units = glGetFloat(GL_POLYGON_OFFSET_UNITS);
        restorers.push(() -> glPolygonOffset(factor, units));
        float[] marks = new float[4];
        glGetVertexAttribfv(MARKS_ATTRIBUTE, GL_CURRENT_VERTEX_ATTRIB, marks);
        restorers.push(() -> glVertexAttrib4fv(MARKS_ATTRIBUTE, marks));
    }

    /** A call with no index sets all draw buffers alike, so each is saved. */
    private void resetDrawBuffers() {
        IntStream.range(0, glGetInteger(GL_MAX_DRAW_BUFFERS)).forEach(buffer -> {
            saveSwitch(GL_BLEND, buffer);
            int[] mask = four(GL_COLOR_WRITEMASK, buffer);
            int[] factors = each(buffer, GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA);
            int[] equations = each(buffer, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA);
            restorers.push(() -> {
                glColorMaski(buffer, mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0);
                glBlendFuncSeparatei(buffer, factors[0], factors[1], factors[2], factors[3]);
                glBlendEquationSeparatei(buffer, equations[0], equations[1]);
            });
        });
        glColorMask(true, true, true, true);
    }

    /** The same holds for viewports. */
    private void resetViewports() {
        IntStream.range(0, glGetInteger(GL_MAX_VIEWPORTS)).forEach(viewport -> {
            saveSwitch(GL_SCISSOR_TEST, viewport);
            int[] scissor = four(GL_SCISSOR_BOX, viewport);
            float[] box = new float[4];
            double[] depths = new double[2];
            glGetFloati_v(GL_VIEWPORT, viewport, box);
            glGetDoublei_v(GL_DEPTH_RANGE, viewport, depths);
            restorers.push(() -> {
                glScissorIndexedv(viewport, scissor);
                glViewportIndexedfv(viewport, box);
                glDepthRangeIndexed(viewport, depths[0], depths[1]);
            });
        });
        glDepthRange(0, 1);
    }

    private void saveBindings() {
        save(GL_CURRENT_PROGRAM, program -> glUseProgram(program));
        save(GL_VERTEX_ARRAY_BINDING, array -> glBindVertexArray(array));
        save(GL_DRAW_FRAMEBUFFER_BINDING, buffer -> glBindFramebuffer(GL_DRAW_FRAMEBUFFER, buffer));
        save(GL_READ_FRAMEBUFFER_BINDING, buffer -> glBindFramebuffer(GL_READ_FRAMEBUFFER, buffer));
        save(GL_RENDERBUFFER_BINDING, buffer -> glBindRenderbuffer(GL_RENDERBUFFER, buffer));
        saveBuffer(GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING);
        saveBuffer(GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING);
        saveBuffer(GL_DRAW_INDIRECT_BUFFER, GL_DRAW_INDIRECT_BUFFER_BINDING);
        saveBlocks(
                GL_UNIFORM_BUFFER,
                UNIFORM_BLOCKS,
                GL_UNIFORM_BUFFER_BINDING,
                GL_UNIFORM_BUFFER_START,
                GL_UNIFORM_BUFFER_SIZE);
    }

    private void saveComputeBindings() {
        saveBuffer(GL_DISPATCH_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER_BINDING);
        saveBlocks(
                GL_SHADER_STORAGE_BUFFER,
                STORAGE_BLOCKS,
                GL_SHADER_STORAGE_BUFFER_BINDING,
                GL_SHADER_STORAGE_BUFFER_START,
                GL_SHADER_STORAGE_BUFFER_SIZE);
        int[] image = each(
                0,
                GL_IMAGE_BINDING_NAME,
                GL_IMAGE_BINDING_LEVEL,
                GL_IMAGE_BINDING_LAYERED,
                GL_IMAGE_BINDING_LAYER,
                GL_IMAGE_BINDING_ACCESS,
                GL_IMAGE_BINDING_FORMAT);
        restorers.push(() -> glBindImageTexture(0, image[0], image[1], image[2] != 0, image[3], image[4], image[5]));
    }

    /** Binding to an index also sets the general binding, so that one is put back last. */
    private void saveBlocks(int target, int count, int binding, int startOfRange, int sizeOfRange) {
        saveBuffer(target, binding);
        IntStream.range(0, count).forEach(index -> {
            int buffer = glGetIntegeri(binding, index);
            long start = glGetInteger64i(startOfRange, index);
            long size = glGetInteger64i(sizeOfRange, index);
            restorers.push(
                    size == 0
                            ? () -> glBindBufferBase(target, index, buffer)
                            : () -> glBindBufferRange(target, index, buffer, start, size));
        });
    }

    /** Leaves the first unit active. */
    private void saveTextureUnits() {
        save(GL_ACTIVE_TEXTURE, unit -> glActiveTexture(unit));
        for (int index = glGetInteger(GL_MAX_TEXTURE_IMAGE_UNITS) - 1; index >= 0; index--) {
            int unit = index;
            glActiveTexture(GL_TEXTURE0 + unit);
            save(GL_SAMPLER_BINDING, sampler -> glBindSampler(unit, sampler));
            save(GL_TEXTURE_BINDING_2D, texture -> glBindTexture(GL_TEXTURE_2D, texture));
            save(GL_TEXTURE_BINDING_3D, texture -> glBindTexture(GL_TEXTURE_3D, texture));
            restorers.push(() -> glActiveTexture(GL_TEXTURE0 + unit));
        }
    }

    private void save(int state, IntConsumer set) {
        int value = glGetInteger(state);
        restorers.push(() -> set.accept(value));
    }

    private void reset(int state, int value, IntConsumer set) {
        save(state, set);
        set.accept(value);
    }

    private void saveBuffer(int target, int binding) {
        save(binding, buffer -> glBindBuffer(target, buffer));
    }

    private void saveSwitch(int state, int index) {
        restorers.push(glIsEnabledi(state, index) ? () -> glEnablei(state, index) : () -> glDisablei(state, index));
    }

    private static int[] four(int state, int index) {
        int[] values = new int[4];
        glGetIntegeri_v(state, index, values);
        return values;
    }

    private static int[] each(int index, int... states) {
        return IntStream.of(states).map(state -> glGetIntegeri(state, index)).toArray();
    }
}
