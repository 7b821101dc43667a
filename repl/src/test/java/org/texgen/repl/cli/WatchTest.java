package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.repl.cli.RenderedImages.corner;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.OutputFile;
import org.texgen.core.thread.Threads;

class WatchTest {
    @TempDir
    Path folder;

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    private PrintWriter printer() {
        return new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(String line) {
                lines.add(line);
            }
        };
    }

    private String await(String words) throws InterruptedException {
        List<String> seen = new ArrayList<>();
        while (seen.isEmpty() || !seen.get(seen.size() - 1).contains(words)) {
            String line = lines.poll(2, TimeUnit.MINUTES);
            assertThat(line).as("'%s' after %s", words, seen).isNotNull();
            seen.add(line);
        }
        return seen.get(seen.size() - 1);
    }

    private void save(String name, String text) {
        OutputFile.write(folder.resolve(name), text);
    }

    /** A file that is written again is a new one, as it gets its name last. */
    private Object identity(String name) throws IOException {
        return Files.readAttributes(folder.resolve(name), BasicFileAttributes.class)
                .fileKey();
    }

    @Test
    void eachSaveWritesWhatChangedAndAMistakeChangesNothing() throws Exception {
        String main = """
                import { rough } from './values.js';
                export const wall = material({ roughness: rough });
                solid().save('saved.png');""";
        save("main.js", main);
        Thread command = Threads.start(
                "test-watch",
                () -> Main.run(
                        printer(),
                        printer(),
                        "render",
                        folder + "/main.js",
                        "--watch",
                        "--size",
                        "2",
                        "--time-limit",
                        "600",
                        "--target",
                        "godot",
                        "-o",
                        folder + "/out/"));
        try {
            await("wrote nothing");
            save("values.js", "export const rough = 0.2;");
            assertThat(await("wrote ")).contains("wall.tres", "wall_albedo.png", "saved.png");
            Object albedo = identity("out/wall_albedo.png");

            save("values.js", "export const rough = 0.4;");
            assertThat(await("wrote ")).contains("wall_orm.png").doesNotContain("tres", "albedo", "saved");
            assertThat(corner(folder.resolve("out/wall_orm.png"))).containsExactly(255, 102, 0);

            save("main.js", "nosie();");
            await("did you mean 'noise'?");
            save("main.js", "console.log('looping'); for (;;) {}");
            await("looping");
            save("main.js", main);
            await("no file changed");
            assertThat(identity("out/wall_albedo.png")).isEqualTo(albedo);

            Files.delete(folder.resolve("out/wall_normal.png"));
            save("values.js", "export const rough = 0.4; // Again.");
            assertThat(await("wrote ")).contains("wall_normal.png").doesNotContain("orm.png");
        } finally {
            command.interrupt();
            command.join();
        }
    }
}
