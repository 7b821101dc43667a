package org.texgen.repl.console.command;

import java.util.List;
import java.util.function.Consumer;

/**
 * A colon command: the one declaration behind its dispatch, its help and its completion.
 *
 * @param usage what follows the name; an argument in square brackets may be left out
 * @param words the fixed words that its argument may be
 * @param options such as {@code --size}
 */
public record Command(
        String name,
        String usage,
        String summary,
        ArgumentKind argumentKind,
        List<String> words,
        List<String> options,
        Consumer<Argument> action) {
    /** What else its argument may be, for completion. */
    public enum ArgumentKind {
        NOTHING_ELSE,
        FILE,
        NAME,
        OVERRIDE,
        PATH,
        PATH_AND_VALUE
    }

    static Command of(String name, String usage, String summary, Consumer<Argument> action) {
        return new Command(name, usage, summary, ArgumentKind.NOTHING_ELSE, List.of(), List.of(), action);
    }

    Command taking(ArgumentKind kind) {
        return new Command(name, usage, summary, kind, words, options, action);
    }

    Command offering(String... fixed) {
        return new Command(name, usage, summary, argumentKind, List.of(fixed), options, action);
    }

    Command accepting(List<String> names) {
        return new Command(
                name,
                usage,
                summary,
                argumentKind,
                words,
                names.stream().map(option -> "--" + option).toList(),
                action);
    }

    public String synopsis() {
        return (":" + name + " " + usage).strip();
    }
}
