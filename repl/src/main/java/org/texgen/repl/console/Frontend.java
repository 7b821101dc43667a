package org.texgen.repl.console;

import java.util.Optional;

/** Where entries come from and answers go: a terminal or a pipe. Any thread may print. */
interface Frontend extends AutoCloseable {
    /** Hands entries to the interpreter until there are no more, and gives the exit status. */
    int run(Interpreter interpreter);

    /** What was asked for. It belongs on standard output. */
    void result(String text);

    void notice(String text);

    void error(String report);

    /** The width to wrap help at. */
    int columns();

    /** What can show pictures here, if anything. */
    Optional<Screen> screen();

    @Override
    void close();
}
