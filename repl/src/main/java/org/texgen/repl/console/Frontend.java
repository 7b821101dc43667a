package org.texgen.repl.console;

import org.texgen.repl.console.command.Interpreter;
import org.texgen.repl.console.command.Printer;

/** Where entries come from and answers go: a terminal or a pipe. */
interface Frontend extends Printer, AutoCloseable {
    /** Hands entries to the interpreter until there are no more, and gives the exit status. */
    int run(Interpreter interpreter);

    @Override
    void close();
}
