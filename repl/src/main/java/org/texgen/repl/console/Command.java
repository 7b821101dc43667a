package org.texgen.repl.console;

import java.util.List;
import java.util.function.Consumer;

/**
 * A colon command: the one declaration behind its dispatch, its help and its completion.
 *
 * @param usage what follows the name; an argument in square brackets may be left out
 * @param words the fixed words that its argument may be
 */
record Command(String name, String usage, String summary, Takes takes, List<String> words, Consumer<Argument> action) {
    /** What else its argument may be, for completion. */
    enum Takes {
        NOTHING_ELSE,
        FILE,
        NAME,
        PATH,
        PATH_AND_VALUE
    }

    static Command of(String name, String usage, String summary, Consumer<Argument> action) {
        return new Command(name, usage, summary, Takes.NOTHING_ELSE, List.of(), action);
    }

    Command taking(Takes kind) {
        return new Command(name, usage, summary, kind, words, action);
    }

    Command offering(String... fixed) {
        return new Command(name, usage, summary, takes, List.of(fixed), action);
    }

    String synopsis() {
        return (":" + name + " " + usage).strip();
    }
}
