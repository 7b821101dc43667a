package org.texgen.repl.transcript;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.texgen.script.syntax.JsToken;

/** Something that gave the REPL names or a picture. */
sealed interface Event {
    String code();

    /** Whether it gives a name a value. */
    default boolean binds(String name) {
        Snippet code = new Snippet(code());
        return code.variables().stream().anyMatch(use -> use.is(name) && code.assigns(use))
                || code.statements().stream()
                        .anyMatch(statement -> statement.declared().stream().anyMatch(token -> token.is(name)));
    }

    /**
     * An entry, or as much of one as ran.
     *
     * @param serial tells apart entries with the same code
     * @param shows whether it showed a picture
     * @param holder a variable that held that picture afterwards, or empty
     */
    record Entry(int serial, String code, boolean shows, String holder) implements Event {}

    /**
     * A script that was loaded.
     *
     * @param code its text at the time
     * @param output the export that it showed, or empty
     * @param files all that it read
     */
    record Load(Path file, String code, Set<String> exports, Set<String> operators, String output, Set<Path> files)
            implements Event {
        @Override
        public boolean binds(String name) {
            return exports.contains(name) || operators.contains(name);
        }
    }

    /** The value of a {@code :set}, which may use names that are declared again later. */
    record Setting(int serial, String path, String code) implements Event {
        Stream<String> names() {
            return new Snippet(code).variables().stream().map(JsToken::text);
        }
    }
}
