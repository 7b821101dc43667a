package org.texgen.repl.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;
    /** A mistake in a script, shader or file. */
    static final int MISTAKE = 1;

    static final int WRONG_COMMAND_LINE = 2;
    /** No usable OpenGL, or no display where one is needed. */
    static final int NO_GRAPHICS = 3;

    private ExitStatus() {}
}
