package org.texgen.repl.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.texgen.core.image.OutputFile;
import org.texgen.core.source.Resources;
import org.texgen.script.describe.TypeDeclarations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a starter script with editor types.")
final class InitCommand extends Subcommand {
    private static final String SCRIPT = "main.js";

    @Parameters(paramLabel = "DIR", description = "A folder, new or not. Files that are there are kept.")
    private Path folder = Path.of("");

    @Override
    void run() {
        for (String name : List.of(SCRIPT, "jsconfig.json")) {
            byte[] starter = Resources.bytes(InitCommand.class, "starter/" + name);
            add(name, file -> OutputFile.write(file, starter));
        }
        add(TypeDeclarations.FILE_NAME, file -> TypesCommand.write(List.of(), file));
        out().println("Open the folder in your editor, and run: texgen " + quoted(folder.resolve(SCRIPT)));
    }

    private void add(String name, Consumer<Path> write) {
        Path file = folder.resolve(name);
        boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        if (!exists) {
            write.accept(file);
        }
        out().println((exists ? "Kept " : "Wrote ") + file);
    }

    /** As a shell needs it. */
    private static String quoted(Path file) {
        String text = file.toString();
        if (File.separatorChar == '\\') {
            return '"' + text + '"';
        }
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
