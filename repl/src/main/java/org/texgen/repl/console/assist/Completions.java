package org.texgen.repl.console.assist;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What Tab offers.
 *
 * @param word the text before the cursor that a choice replaces
 */
public record Completions(String word, List<Completions.Choice> choices) {
    public static final Completions NONE = new Completions("", List.of());

    /** The text to insert, and how a list shows it. */
    public record Choice(String text, String label) {}

    static boolean startsWith(String name, String prefix) {
        return name.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    /** The names that start with the word in any case, each inserted as {@code written} has it. */
    static Completions of(String word, Collection<String> names, UnaryOperator<String> written) {
        return new Completions(
                word,
                names.stream()
                        .filter(name -> startsWith(name, word))
                        .distinct()
                        .sorted(Comparator.naturalOrder())
                        .map(name -> new Choice(written.apply(name), name))
                        .toList());
    }

    static Completions of(String word, Collection<String> names) {
        return of(word, names, name -> name);
    }

    /** These and others for the same word. */
    Completions and(Completions others) {
        return new Completions(
                word, Stream.concat(choices.stream(), others.choices.stream()).toList());
    }

    Completions orElse(Completions others) {
        return choices.isEmpty() ? others : this;
    }
}
