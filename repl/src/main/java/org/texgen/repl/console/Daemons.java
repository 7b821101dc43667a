package org.texgen.repl.console;

import java.util.concurrent.ThreadFactory;

/** The console's threads, which never keep the program alive. */
final class Daemons {
    private Daemons() {}

    static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, "texgen-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
