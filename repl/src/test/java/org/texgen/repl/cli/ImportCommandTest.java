package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.repl.phoenix.ApxBuilder;

class ImportCommandTest {
    @TempDir
    Path folder;

    private Path project;
    private Path out;

    @BeforeEach
    void writeProject() throws IOException {
        String page = ApxBuilder.page(
                1,
                1,
                ApxBuilder.operator("Fill", 0, 0, ApxBuilder.bytes(51, 0, 0, 255)),
                ApxBuilder.save("wall", 0, 1),
                ApxBuilder.save("bare", 4, 1));
        project = Files.write(folder.resolve("my demo.APX"), ApxBuilder.project(ApxBuilder.FILL, page));
        out = Files.createDirectory(folder.resolve("out"));
    }

    @Test
    void writesAScriptThatRendersAndListsWhatIsLost() throws IOException {
        Path notes = Files.writeString(out.resolve("notes.txt"), "mine");
        for (int again = 0; again < 2; again++) {
            CommandResult outcome = CommandResult.texgen("import", project, "-o", out);
            assertThat(outcome.status()).isZero();
            assertThat(outcome.out()).contains("main.js with 1 texture and 1 filter");
            assertThat(outcome.err()).contains("Not carried over:", "The Save 'bare'");
        }
        assertThat(notes).hasContent("mine");
        Path picture = folder.resolve("wall.png");
        assertThat(CommandResult.texgen("render", out.resolve("main.js"), "-o", picture)
                        .status())
                .isZero();
        assertThat(ImageDecoder.decode(Files.readAllBytes(picture)).get(1, 1, 0))
                .isEqualTo(0.2f);
    }

    private void assertRefused(Path file, String message) {
        CommandResult outcome = CommandResult.texgen("import", file, "-o", out);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void replacesNoFile() throws IOException {
        Path script = Files.writeString(out.resolve("main.js"), "edited");
        assertRefused(project, "has its own main.js");
        assertThat(script).hasContent("edited");
        assertThat(out.resolve("filters")).doesNotExist();
    }

    @Test
    void followsNoLinkOutOfTheFolder() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.createSymbolicLink(out.resolve("filters"), elsewhere);
        Files.createSymbolicLink(out.resolve("main.js"), elsewhere.resolve("main.js"));
        assertRefused(project, "has its own filters, main.js");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void writesNothingForAFileThatIsNoProject() throws IOException {
        assertRefused(folder.resolve("absent.apx"), "absent.apx: there is no such file");
        assertRefused(Files.writeString(project, "<apExProject>\n<textu"), "line 2: the XML is damaged or cut short");
        assertThat(out).isEmptyDirectory();
    }
}
