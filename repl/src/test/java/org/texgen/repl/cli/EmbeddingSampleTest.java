package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.opengl.GL41C.GL_FLOAT;
import static org.lwjgl.opengl.GL41C.GL_RGBA;
import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.glBindTexture;
import static org.lwjgl.opengl.GL41C.glGetTexImage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.gl.HeadlessContext;

/** Runs the Java program in docs/embedding.md, on a script and on its compact graph. */
class EmbeddingSampleTest {
    private static final Path HOME = Path.of(System.getProperty("texgen.home"));

    @Test
    void theSampleDrawsAScriptAndACompactGraph(@TempDir Path folder) throws Exception {
        Matcher sample =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(HOME.resolve("docs/embedding.md")));
        assertThat(sample.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Wall.java"), sample.group(1));
        String classPath = System.getProperty("java.class.path");
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();

        Path script = Files.writeString(
                folder.resolve("wall.js"),
                "export const wall = material({ albedo: solid([knob('wear', 0), solid(0.4).pixel(0, 0)[0], 0]) });");
        Path graph = folder.resolve("wall.txg");
        assertThat(Outcome.texgen("pack", script, "-o", graph)).isEqualTo(new Outcome(0, "", ""));
        HeadlessContext context = HeadlessContext.open();
        try (java.net.URLClassLoader loader = new java.net.URLClassLoader(
                new java.net.URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (Path file : List.of(script, graph)) {
                int texture = (Integer)
                        loader.loadClass("Wall").getMethod("albedo", Path.class).invoke(null, file);
                float[] pixels = new float[4 * 512 * 512];
                glBindTexture(GL_TEXTURE_2D, texture);
                glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, pixels);
                assertThat(Arrays.copyOf(pixels, 4)).containsExactly(new float[] {0.8f, 0.4f, 0, 1}, within(0.003f));
            }
        } finally {
            context.close();
        }
    }
}
