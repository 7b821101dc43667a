package org.texgen.script.files;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;

/** The name of a file without its ending, in which {@code {name}}, {@code {seed}} and {@code {map}} get filled in. */
record NameTemplate(String text) {
    static final String SEED = "{seed}";
    static final String MAP = "{map}";
    static final NameTemplate PLAIN = new NameTemplate("{name}_{map}");
    static final NameTemplate SEEDED = new NameTemplate("{name}_{seed}_{map}");

    private static final List<String> FIELDS = List.of("{name}", SEED, MAP);
    private static final Pattern FIELD = Pattern.compile("\\{[^{}]*}");
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} _$./@+-]");
    private static final Pattern MAP_AND_SEPARATOR = Pattern.compile("[ _./-]\\{map}|\\{map}[ _./-]?");

    static NameTemplate parse(String text) {
        FIELD.matcher(text).results().map(MatchResult::group).forEach(field -> {
            if (!FIELDS.contains(field)) {
                throw new UserError("there is no " + field + NameHints.choices(field, FIELDS));
            }
        });
        String filled = FIELD.matcher(text).replaceAll("x");
        Matcher unsafe = UNSAFE.matcher(filled);
        if (unsafe.find()) {
            throw new UserError("a file's name can't have '" + unsafe.group() + "' in it");
        } else if (Stream.of(filled.split("/", -1)).anyMatch(step -> step.matches("[. ]*"))) {
            throw new UserError("it must name a file inside the folder");
        } else if (ImageFormat.find(Path.of(filled)).isPresent()) {
            throw new UserError("leave out the ending, which the format adds");
        }
        return new NameTemplate(text);
    }

    /** With no {@code map}, that field goes, and the separator beside it. */
    String stem(String name, int seed, String map) {
        String kept = map.isEmpty() ? MAP_AND_SEPARATOR.matcher(text).replaceAll("") : text;
        List<String> values = List.of(name, String.valueOf(seed), map);
        return kept.isEmpty()
                ? name
                : FIELD.matcher(kept)
                        .replaceAll(field -> Matcher.quoteReplacement(values.get(FIELDS.indexOf(field.group()))));
    }
}
