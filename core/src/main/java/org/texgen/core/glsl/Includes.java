package org.texgen.core.glsl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.source.Home;
import org.texgen.core.source.Names;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;

/** Follows the {@code #include} lines of one filter. Neighbouring files are inlined; the library's are listed. */
final class Includes {
    private static final Pattern INCLUDE = Pattern.compile("\\s*#\\s*include\\s*[\"<]([^\">]+)[\">]\\s*");
    private static final int DEEPEST = 32;
    private static final int LONGEST = 1 << 21;

    /** A file of the include library, which all filters in one shader share. */
    record Library(String name, Digest digest, List<List<Token>> lines, Outline outline) {}

    /** Library files by content, since most loads use the same ones. */
    private static final Map<Digest, List<List<Token>>> LEXED = new ConcurrentHashMap<>();

    private static final Map<Digest, Outline> OUTLINES = new ConcurrentHashMap<>();

    final List<Library> libraries = new ArrayList<>();
    final List<List<Token>> extensions = new ArrayList<>();
    final Digest.Builder digest = Digest.of("glsl");

    private final SourceFiles files;
    private final Path libraryFolder;
    private final Set<Path> seen = new HashSet<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private int length;

    Includes(SourceFiles files, Path libraryFolder) {
        this.files = files;
        this.libraryFolder = libraryFolder;
    }

    /** The lines without the directives that the shader as a whole owns. */
    List<List<Token>> expand(List<List<Token>> lines, Path folder) {
        List<List<Token>> expanded = new ArrayList<>();
        for (List<Token> line : lines) {
            switch (directive(line)) {
                case "include" -> expanded.addAll(include(line, folder));
                case "extension" -> extensions.add(line);
                case "version", "line" -> {}
                default -> expanded.add(line);
            }
        }
        return expanded;
    }

    static String directive(List<Token> line) {
        List<String> words = line.stream()
                .filter(token -> !token.isBlank())
                .limit(2)
                .map(Token::text)
                .toList();
        return words.size() == 2 && words.get(0).equals("#") ? words.get(1) : "";
    }

    private List<List<Token>> include(List<Token> line, Path folder) {
        try {
            Matcher name = INCLUDE.matcher(line.stream().map(Token::text).collect(Collectors.joining()));
            if (!name.matches()) {
                throw new UserError("write an include as #include \"file.glsl\"");
            }
            return read(find(name.group(1), folder));
        } catch (UserError e) {
            throw e.orAt(line.stream()
                    .filter(token -> token.is("#"))
                    .findFirst()
                    .orElseThrow()
                    .location());
        }
    }

    void addLibrary(String name) {
        read(libraryFolder.resolve(name));
    }

    private Path find(String name, Path folder) {
        Path neighbour = SourceFiles.resolve(folder, name).normalize();
        Path shared = SourceFiles.resolve(libraryFolder, name).normalize();
        if (files.exists(neighbour)) {
            return neighbour;
        }
        if (shared.startsWith(libraryFolder) && Files.isRegularFile(shared)) {
            return shared;
        }
        List<String> known = Home.files(libraryFolder, ".glsl").stream()
                .map(this::libraryName)
                .toList();
        throw new UserError("cannot include '" + name + "': it is neither beside this file nor in the include library"
                + Names.suggestion(name, known));
    }

    private String libraryName(Path file) {
        return libraryFolder.relativize(file).toString().replace('\\', '/');
    }

    private List<List<Token>> read(Path file) {
        if (open.contains(file)) {
            throw new UserError("these files include each other: "
                    + Stream.concat(open.stream().dropWhile(other -> !other.equals(file)), Stream.of(file))
                            .map(path -> String.valueOf(path.getFileName()))
                            .collect(Collectors.joining(" > ")));
        }
        if (open.size() >= DEEPEST) {
            throw new UserError("includes are nested more than " + DEEPEST + " deep, which is the limit");
        }
        if (!seen.add(file)) {
            return List.of();
        }
        SourceText source = files.text(file);
        length += source.text().length();
        if (length > LONGEST) {
            throw new UserError("the includes have more than " + LONGEST + " characters in all, which is the limit");
        }
        digest.add(source.text());
        open.addLast(file);
        try {
            if (!file.startsWith(libraryFolder)) {
                return expand(Lexer.lines(source.text(), source::locate), file.resolveSibling(""));
            }
            Digest content = Digest.of(source.name()).add(source.text()).build();
            List<List<Token>> lexed = LEXED.computeIfAbsent(content, key -> Lexer.lines(source.text(), source::locate));
            List<List<Token>> lines = expand(lexed, file.resolveSibling(""));
            Outline outline = OUTLINES.computeIfAbsent(content, key -> new Outline(lines));
            // A file with the body of several filters reads the parameters of each, so it can't be shared.
            if (outline.functions.containsKey("pixel")) {
                return lines;
            }
            libraries.add(new Library(libraryName(file), content, lines, outline));
            return List.of();
        } finally {
            open.removeLast();
        }
    }
}
