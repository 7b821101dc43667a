package org.texgen.repl.console.assist;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.texgen.repl.console.command.Argument;

/** Completes the names of files. */
final class FileCompleter {
    private static final int MOST_LISTED = 5000;

    private FileCompleter() {}

    /** The files and folders whose paths start with the word. A file's is followed by {@code ending}. */
    static Completions complete(String word, String ending) {
        String folder = word.substring(0, word.lastIndexOf('/') + 1);
        String start = word.substring(folder.length());
        try (Stream<Path> listing = Files.list(Argument.expandHome(folder))) {
            List<Completions.Choice> choices = listing.filter(
                            file -> isOffered(file.getFileName().toString(), start))
                    .limit(MOST_LISTED)
                    .sorted()
                    .map(file -> Files.isDirectory(file)
                            ? new Completions.Choice(folder + file.getFileName() + "/", file.getFileName() + "/")
                            : new Completions.Choice(
                                    folder + file.getFileName() + ending,
                                    file.getFileName().toString()))
                    .toList();
            return new Completions(word, choices);
        } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
            return new Completions(word, List.of());
        }
    }

    private static boolean isOffered(String name, String start) {
        return Completions.startsWith(name, start)
                && (!name.startsWith(".") || !start.isEmpty())
                && name.chars().noneMatch(Character::isISOControl);
    }
}
