package org.texgen.script.describe;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The names that have no signature, such as {@code show}. {@code language.d.ts} holds their types and their help. */
final class Language {
    static final String TYPES = read();

    /** A doc comment that starts with a usage in backticks, and the line that it is about. */
    private static final Pattern ENTRY = Pattern.compile("/\\*\\*\\s+\\* `(([\\w.]+).*)`\\n((?s:.*?))\\*/\\n(.*)");

    static final List<Topic> TOPICS =
            ENTRY.matcher(TYPES).results().map(Language::topic).toList();

    private Language() {}

    private static String read() {
        try (InputStream types = requireNonNull(Language.class.getResourceAsStream("language.d.ts"))) {
            return new String(types.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Topic topic(MatchResult entry) {
        String[] docAndExample = entry.group(3)
                .replaceAll("(?m)^ *\\*", "")
                .replaceAll("\\s+", " ")
                .split("@example", 2);
        return new Topic(
                entry.group(2),
                entry.group(4).endsWith(": Signal;") ? Topic.SIGNAL : Topic.LANGUAGE,
                entry.group(1),
                docAndExample[0].strip(),
                List.of(),
                docAndExample.length > 1 ? docAndExample[1].strip() : "");
    }
}
