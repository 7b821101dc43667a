package org.texgen.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL41C.GL_ACTIVE_TEXTURE;
import static org.lwjgl.opengl.GL41C.GL_BLEND;
import static org.lwjgl.opengl.GL41C.GL_BLEND_EQUATION_RGB;
import static org.lwjgl.opengl.GL41C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL41C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL41C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL41C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL41C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL41C.GL_DITHER;
import static org.lwjgl.opengl.GL41C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_FLOAT;
import static org.lwjgl.opengl.GL41C.GL_FRONT_AND_BACK;
import static org.lwjgl.opengl.GL41C.GL_MIN;
import static org.lwjgl.opengl.GL41C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL41C.GL_PIXEL_UNPACK_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_PIXEL_UNPACK_BUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_POINT;
import static org.lwjgl.opengl.GL41C.GL_POLYGON_MODE;
import static org.lwjgl.opengl.GL41C.GL_RASTERIZER_DISCARD;
import static org.lwjgl.opengl.GL41C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL41C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_RGBA;
import static org.lwjgl.opengl.GL41C.GL_RGBA32F;
import static org.lwjgl.opengl.GL41C.GL_SAMPLER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL41C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_BINDING_2D;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_UNIFORM_BUFFER_BINDING;
import static org.lwjgl.opengl.GL41C.GL_UNPACK_SKIP_PIXELS;
import static org.lwjgl.opengl.GL41C.GL_VERTEX_ARRAY_BINDING;
import static org.lwjgl.opengl.GL41C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL41C.glBindBuffer;
import static org.lwjgl.opengl.GL41C.glBindBufferBase;
import static org.lwjgl.opengl.GL41C.glBindFramebuffer;
import static org.lwjgl.opengl.GL41C.glBindSampler;
import static org.lwjgl.opengl.GL41C.glBindTexture;
import static org.lwjgl.opengl.GL41C.glBindVertexArray;
import static org.lwjgl.opengl.GL41C.glBlendEquation;
import static org.lwjgl.opengl.GL41C.glColorMask;
import static org.lwjgl.opengl.GL41C.glEnable;
import static org.lwjgl.opengl.GL41C.glGenBuffers;
import static org.lwjgl.opengl.GL41C.glGenFramebuffers;
import static org.lwjgl.opengl.GL41C.glGenSamplers;
import static org.lwjgl.opengl.GL41C.glGenTextures;
import static org.lwjgl.opengl.GL41C.glGenVertexArrays;
import static org.lwjgl.opengl.GL41C.glGetError;
import static org.lwjgl.opengl.GL41C.glGetIntegeri;
import static org.lwjgl.opengl.GL41C.glGetIntegerv;
import static org.lwjgl.opengl.GL41C.glGetTexImage;
import static org.lwjgl.opengl.GL41C.glPixelStorei;
import static org.lwjgl.opengl.GL41C.glPolygonMode;
import static org.lwjgl.opengl.GL41C.glScissor;
import static org.lwjgl.opengl.GL41C.glTexImage2D;
import static org.lwjgl.opengl.GL41C.glViewport;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.gl.HeadlessContext;

/** The public package, in a module that has no JavaScript on its class path. */
class EmbeddingTest {
    private static HeadlessContext context;

    @BeforeAll
    static void openContext() {
        context = HeadlessContext.open();
    }

    @AfterAll
    static void closeContext() {
        context.close();
    }

    /** Made from version-1.js beside it, and kept as it is for good. */
    private static byte[] versionOne() throws IOException {
        try (InputStream file = EmbeddingTest.class.getResourceAsStream("version-1.txg")) {
            return file.readAllBytes();
        }
    }

    private static int newTexture(int width) {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, width, 1, 0, GL_RGBA, GL_FLOAT, 0L);
        return texture;
    }

    private static float[] pixels(int texture, int width) {
        float[] pixels = new float[4 * width];
        glBindTexture(GL_TEXTURE_2D, texture);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, pixels);
        return pixels;
    }

    private static void assertDraws(TextureGraph graph, int frames, float... expected) {
        int texture = newTexture(expected.length / 4);
        try (TextureRenderer renderer = new TextureRenderer()) {
            IntStream.range(0, frames).forEach(frame -> renderer.draw(graph, texture, 0.5));
        }
        assertThat(pixels(texture, expected.length / 4)).containsExactly(expected, within(2e-4f));
    }

    @Test
    void aVersionOneFileMeansWhatItsScriptSays() throws IOException {
        assertThatThrownBy(() -> Class.forName("org.graalvm.polyglot.Context"))
                .isInstanceOf(ClassNotFoundException.class);
        TextureGraph graph = TextureGraph.read(versionOne());
        assertThat(graph.outputs()).containsExactly("ramp", "moving", "trail", "picture", "pair_dim", "pair_full");
        assertDraws(graph, 1, 0.125f, 0.25f, 0, 1, 0.375f, 0.75f, 0, 1);
        assertDraws(graph.with("gain", 1).with("base.kind", "vertical"), 1, 0.5f, 0.5f, 0, 1);
        assertDraws(graph.output("moving"), 1, 0.5f, 0.75f, 0.25f, 1 / 3f);
        assertDraws(graph.output("trail"), 3, 0.3f, 0.3f, 0.3f, 1);
        assertDraws(graph.output("picture"), 1, 0.2f, 0.4f, 0.6f, 1);
        assertDraws(graph.output("pair_dim"), 1, 0.2f, 0.2f, 0.2f, 1);
        assertDraws(graph.output("pair_dim").with("own.by", 0.25), 1, 0.1f, 0.1f, 0.1f, 1);
        assertThat(List.of(graph.isAnimated(), graph.output("trail").isAnimated()))
                .containsExactly(false, true);
    }

    @Test
    void mistakesAreTexgenExceptions(@TempDir Path folder) throws IOException {
        TextureGraph graph = TextureGraph.read(versionOne());
        assertThatThrownBy(() -> graph.output("rmap"))
                .isInstanceOf(TexgenException.class)
                .hasMessageContaining("did you mean 'ramp'?");
        assertThatThrownBy(() -> graph.with("gian", 1))
                .isInstanceOf(TexgenException.class)
                .hasMessageContaining("did you mean 'gain'?");
        Path script = Files.writeString(folder.resolve("a.js"), "show(noise())");
        assertThatThrownBy(() -> TextureGraph.open(script)).hasMessageContaining("texgen-script-api");
    }

    @Test
    void everyCutAndEveryChangedByteIsRefused() throws IOException {
        byte[] whole = versionOne();
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x10;
            for (byte[] content : List.of(changed, Arrays.copyOf(whole, at))) {
                assertThatThrownBy(() -> TextureGraph.read(content)).isInstanceOf(TexgenException.class);
            }
        }
    }

    private static List<Integer> state() {
        List<Integer> state = new ArrayList<>();
        for (int name : new int[] {
            GL_BLEND,
            GL_SCISSOR_TEST,
            GL_DEPTH_TEST,
            GL_CULL_FACE,
            GL_DITHER,
            GL_RASTERIZER_DISCARD,
            GL_VIEWPORT,
            GL_SCISSOR_BOX,
            GL_COLOR_WRITEMASK,
            GL_POLYGON_MODE,
            GL_BLEND_EQUATION_RGB,
            GL_BLEND_SRC_RGB,
            GL_ACTIVE_TEXTURE,
            GL_TEXTURE_BINDING_2D,
            GL_SAMPLER_BINDING,
            GL_CURRENT_PROGRAM,
            GL_VERTEX_ARRAY_BINDING,
            GL_DRAW_FRAMEBUFFER_BINDING,
            GL_READ_FRAMEBUFFER_BINDING,
            GL_UNIFORM_BUFFER_BINDING,
            GL_PIXEL_UNPACK_BUFFER_BINDING,
            GL_UNPACK_SKIP_PIXELS
        }) {
            int[] values = new int[4];
            glGetIntegerv(name, values);
            Arrays.stream(values).forEach(state::add);
        }
        state.add(glGetIntegeri(GL_UNIFORM_BUFFER_BINDING, 0));
        return state;
    }

    @Test
    void theHostsStateNeitherMattersNorChanges() throws IOException {
        context.release();
        try (HeadlessContext own = HeadlessContext.open()) {
            own.makeCurrent();
            int texture = newTexture(1);
            IntStream.of(GL_BLEND, GL_SCISSOR_TEST, GL_DEPTH_TEST, GL_CULL_FACE, GL_RASTERIZER_DISCARD)
                    .forEach(state -> glEnable(state));
            glViewport(1, 2, 3, 4);
            glScissor(9, 9, 1, 1);
            glColorMask(false, true, false, true);
            glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
            glBlendEquation(GL_MIN);
            glBindSampler(0, glGenSamplers());
            glBindVertexArray(glGenVertexArrays());
            glBindFramebuffer(GL_READ_FRAMEBUFFER, glGenFramebuffers());
            glBindBufferBase(GL_UNIFORM_BUFFER, 0, glGenBuffers());
            glBindBuffer(GL_UNIFORM_BUFFER, glGenBuffers());
            glBindBuffer(GL_PIXEL_UNPACK_BUFFER, glGenBuffers());
            glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
            List<Integer> before = state();
            try (TextureRenderer renderer = new TextureRenderer()) {
                renderer.draw(TextureGraph.read(versionOne()).output("picture"), texture, 0);
                assertThat(state()).isEqualTo(before);
            }
            assertThat(state()).isEqualTo(before);
            assertThat(glGetError()).isEqualTo(GL_NO_ERROR);
            assertThat(pixels(texture, 1)).containsExactly(new float[] {0.2f, 0.4f, 0.6f, 1}, within(2e-4f));
        } finally {
            context.makeCurrent();
        }
    }
}
