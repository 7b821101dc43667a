package org.texgen.repl.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced block in the README or under docs/.
 *
 * @param name the file that it stands for: named after the fence's language, or in a comment on its first line
 */
public record Sample(Path page, long line, String language, String name, String text) {
    public static final Path CHECKOUT = Path.of(System.getProperty("texgen.home"));
    static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*) *(\\S*)\\n(.*?)^ *```$");
    private static final Pattern NAMED = Pattern.compile("// ([\\w./-]+\\.(?:js|glsl))\\b");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    /** Those whose language matches the pattern. There is at least one. */
    public static List<Sample> in(String languages) throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                long line = text.substring(0, block.start()).lines().count() + 1;
                Matcher named = NAMED.matcher(block.group(3));
                String name = named.lookingAt() ? named.group(1) : block.group(2);
                samples.add(new Sample(page, line, block.group(1), name, block.group(3)));
            }
        }
        samples.removeIf(sample -> !sample.language.matches(languages));
        assertThat(samples).isNotEmpty();
        return samples;
    }

    /** Writes it into the folder that the samples of its page share. */
    public Path saveIn(Path scratch) throws IOException {
        Path file = scratch.resolve(CHECKOUT.relativize(page))
                .resolve(name.isEmpty() ? "line" + line + "." + language : name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Override
    public String toString() {
        return page.getFileName() + ":" + line;
    }
}
