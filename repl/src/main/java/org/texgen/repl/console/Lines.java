package org.texgen.repl.console;

import java.util.Optional;

/** Lines of input, some of which may not have been written yet. */
interface Lines {
    /** Waits for the next line. Empty at the end. */
    Optional<String> next();

    /** The next line if it is there or follows at once, else empty. */
    default Optional<String> nextIfSent() {
        return next();
    }
}
