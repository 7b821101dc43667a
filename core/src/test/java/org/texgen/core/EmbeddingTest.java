package org.texgen.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL41C.*;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.gl.context.HeadlessContext;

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
}
