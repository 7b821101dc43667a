package org.texgen.repl.console.command;

import java.util.Optional;

/** Where the REPL's answers go. Any thread may print. */
public interface Printer {
    /** What was asked for. It belongs on standard output. */
    void result(String text);

    void notice(String text);

    void error(String report);

    /** The width to wrap help at. */
    int columns();

    /** What can show pictures here, if anything. */
    Optional<TerminalCanvas> canvas();

    /** Lets no escape sequence through to a terminal. It keeps the length, by which the editor places the cursor. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
