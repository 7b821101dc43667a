package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL45C.*;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL45C;
import org.texgen.core.TexgenException;
import org.texgen.core.TextureGraph;
import org.texgen.core.TextureRenderer;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.testing.StrictChecks;

/** A program that embeds texgen may have any OpenGL state, and finds it unchanged. */
class HostStateTest {
    private static final int SIDE = 15;

    /** Meshes, a volume, instances, and an upload whose rows are no multiple of 8 bytes long. */
    private static final String ALL_KINDS_OF_DRAW = """
            const lumps = volume({ size: 4, glsl: 'float voxel(vec3 p) { return p.x; }' });
            const ball = surface({
              inputs: { lumps }, cells: 6, vertices: 'average',
              glsl: 'float sdf(vec3 p) { return length(p) - 0.7 - 0.1 * lumps(p).r; }',
            });
            show(ball.view({ wireframe: true }).mix(text('L')).mix(scratches(9, 1, { thickness: 0.1 })));""";

    @TempDir
    Path folder;

    private HeadlessContext context;

    @BeforeEach
    void openContext() {
        context = HeadlessContext.open();
    }

    @AfterEach
    void closeContext() {
        context.close();
    }

    @Test
    void noStateMattersOrChanges() throws IllegalAccessException {
        TextureGraph graph = TextureGraph.open(ScriptAssertions.files(folder, "all.js", ALL_KINDS_OF_DRAW));
        int calm = newTexture();
        int disturbed = newTexture();
        try (TextureRenderer renderer = new TextureRenderer()) {
            renderer.draw(graph, calm, 0);
        }
        float[] expected = pixels(calm);

        disturbDrawing();
        disturbBindings();
        assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
        Map<String, String> before = allState();
        assertThat(before).hasSizeGreaterThan(500);
        try (TextureRenderer renderer = new TextureRenderer()) {
            renderer.draw(graph, disturbed, 0);
            assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
            assertThat(changesSince(before)).isEmpty();
        }
        assertThat(changesSince(before)).isEmpty();
        assertThat(pixels(disturbed)).containsExactly(expected);
    }

    @Test
    void anExactGraphIsSharpInTheHostsTexture() {
        TextureGraph zoomed = TextureGraph.open(ScriptAssertions.files(folder, "a.js", "show(circle(0.05).zoom(8))"));
        TextureGraph direct = TextureGraph.open(ScriptAssertions.files(folder, "b.js", "show(circle(0.4))"));
        int first = newTexture();
        int second = newTexture();
        try (TextureRenderer renderer = new TextureRenderer()) {
            renderer.draw(zoomed.exact(1), first, 0);
            renderer.draw(direct, second, 0);
        }
        assertThat(pixels(first)).containsExactly(pixels(second), within(0.01f));
    }

    @Test
    void aTextureOfAnotherKindIsRefusedAndNoneIsWritten() throws IOException {
        TextureGraph graph = TextureGraph.open(ScriptAssertions.files(folder, "white.js", "show(1)"));
        int cube = glCreateTextures(GL_TEXTURE_CUBE_MAP);
        int bound = newTexture();
        try (TextureRenderer renderer = new TextureRenderer()) {
            assertThatThrownBy(() -> renderer.draw(graph, cube, 0))
                    .isInstanceOf(TexgenException.class)
                    .hasMessageContaining("no 2D texture");
            // OpenGL 4.1 tells a texture's kind only by refusing to bind it.
            assertThat(StrictChecks.takeComplaints()).singleElement().asString().contains("glBindTexture");
            assertThatThrownBy(() -> renderer.draw(graph, glCreateTextures(GL_TEXTURE_2D), 0))
                    .isInstanceOf(TexgenException.class)
                    .hasMessageContaining("no pixels");
            int integers = glCreateTextures(GL_TEXTURE_2D);
            glTextureStorage2D(integers, 1, GL_RGBA8UI, 2, 2);
            assertThatThrownBy(() -> renderer.draw(graph, integers, 0))
                    .isInstanceOf(TexgenException.class)
                    .hasMessageContaining("format");
        }
        assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
        assertThat(pixels(bound)).containsOnly(0);
    }

    private static int newTexture() {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, SIDE, SIDE, 0, GL_RGBA, GL_FLOAT, new float[4 * SIDE * SIDE]);
        return texture;
    }

    private static float[] pixels(int texture) {
        float[] pixels = new float[4 * SIDE * SIDE];
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        glPixelStorei(GL_PACK_SKIP_ROWS, 0);
        glGetTextureImage(texture, 0, GL_RGBA, GL_FLOAT, pixels);
        return pixels;
    }

    private static void disturbDrawing() {
        IntStream.of(
                        GL_SCISSOR_TEST,
                        GL_DEPTH_TEST,
                        GL_STENCIL_TEST,
                        GL_CULL_FACE,
                        GL_RASTERIZER_DISCARD,
                        GL_DEPTH_CLAMP,
                        GL_PRIMITIVE_RESTART,
                        GL_POLYGON_OFFSET_FILL,
                        GL_POLYGON_OFFSET_LINE,
                        GL_LINE_SMOOTH,
                        GL_COLOR_LOGIC_OP,
                        GL_CLIP_DISTANCE2)
                .forEach(state -> glEnable(state));
        glViewport(1, 2, 3, 4);
        glViewportIndexedf(1, 5, 6, 7, 8);
        glScissor(9, 9, 1, 1);
        glScissorIndexed(2, 1, 1, 2, 2);
        glDisablei(GL_SCISSOR_TEST, 1);
        glEnablei(GL_BLEND, 0);
        glEnablei(GL_BLEND, 2);
        glBlendEquation(GL_MIN);
        glLogicOp(GL_INVERT);
        glBlendFunci(1, GL_DST_COLOR, GL_SRC_ALPHA);
        glColorMaski(0, false, true, false, true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
        glPolygonOffset(900, 900);
        glFrontFace(GL_CW);
        glPrimitiveRestartIndex(3);
        // As an engine with a reversed depth buffer has them.
        glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
        glDepthFunc(GL_GREATER);
        glDepthRange(1, 0);
        glDepthMask(false);
        glVertexAttrib4f(2, 1, 2, 3, 4);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
        glPixelStorei(GL_PACK_SKIP_ROWS, 2);
    }

    private static void disturbBindings() {
        for (int index = 0; index < 4; index++) {
            glBindSampler(index, glGenSamplers());
            glBindTextureUnit(index, glCreateTextures(GL_TEXTURE_2D));
            glBindTextureUnit(index, glCreateTextures(GL_TEXTURE_3D));
            glBindBufferBase(GL_UNIFORM_BUFFER, index, newBuffer());
            glBindBufferRange(GL_SHADER_STORAGE_BUFFER, index, newBuffer(), 256, 64);
        }
        IntStream.of(
                        GL_UNIFORM_BUFFER,
                        GL_SHADER_STORAGE_BUFFER,
                        GL_PIXEL_PACK_BUFFER,
                        GL_PIXEL_UNPACK_BUFFER,
                        GL_ARRAY_BUFFER,
                        GL_DRAW_INDIRECT_BUFFER,
                        GL_DISPATCH_INDIRECT_BUFFER,
                        GL_COPY_READ_BUFFER,
                        GL_COPY_WRITE_BUFFER)
                .forEach(target -> glBindBuffer(target, newBuffer()));
        glBindImageTexture(0, glCreateTextures(GL_TEXTURE_3D), 0, true, 0, GL_READ_WRITE, GL_R32F);
        glBindRenderbuffer(GL_RENDERBUFFER, glGenRenderbuffers());
        glBindVertexArray(glGenVertexArrays());
        glBindFramebuffer(GL_READ_FRAMEBUFFER, glGenFramebuffers());
        glActiveTexture(GL_TEXTURE2);
    }

    private static int newBuffer() {
        int buffer = glCreateBuffers();
        glNamedBufferData(buffer, 1024, GL_STATIC_DRAW);
        return buffer;
    }

    private static Map<String, String> changesSince(Map<String, String> before) throws IllegalAccessException {
        Map<String, String> now = allState();
        now.entrySet().removeAll(before.entrySet());
        return now;
    }

    /** Asks for every constant of OpenGL 4.5, plainly and by index, so that the list owes nothing to the product's. */
    private static Map<String, String> allState() throws IllegalAccessException {
        Map<String, String> state = new TreeMap<>();
        // Most constants name no state, and asking for them is an error.
        glDisable(GL_DEBUG_OUTPUT);
        for (Field constant : GL45C.class.getFields()) {
            if (constant.getType() == int.class && constant.getInt(null) != GL_TIMESTAMP) {
                int name = constant.getInt(null);
                ask(state, constant.getName(), values -> glGetDoublev(name, values));
                IntStream.range(0, 4)
                        .forEach(index -> ask(
                                state,
                                constant.getName() + " " + index,
                                values -> glGetDoublei_v(name, index, values)));
            }
        }
        ask(state, "attribute 2", values -> glGetVertexAttribdv(2, GL_CURRENT_VERTEX_ATTRIB, values));
        glEnable(GL_DEBUG_OUTPUT);
        return state;
    }

    private static void ask(Map<String, String> state, String key, Consumer<double[]> query) {
        double[] values = new double[256];
        query.accept(values);
        if (glGetError() == GL_NO_ERROR) {
            state.put(key, Arrays.toString(Arrays.copyOf(values, 4)));
        }
    }
}
