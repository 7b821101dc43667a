package org.texgen.repl.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

class HydraSetTest {
    @Test
    void aPictureThatDiffersOrHasNoSketchIsAMiss(@TempDir Path folder) throws IOException {
        for (String name : List.of("black", "white", "lost")) {
            ImageFiles.write(new Pixels(Size.square(4), Pixels.Depth.BYTE), folder.resolve(name + ".png"));
        }
        Files.writeString(folder.resolve("black.hydra"), "solid(() => time - 0.5).out()");
        Files.writeString(folder.resolve("white.js"), "solid(1, 1, 1).out()");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        assertThat(HydraSet.run(folder, folder, null, new PrintStream(printed, true, StandardCharsets.UTF_8)))
                .isFalse();
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("white: ", "0.0 dB", "lost: ", "1 of 3 pictures");
    }
}
