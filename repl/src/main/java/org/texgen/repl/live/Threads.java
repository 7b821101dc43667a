package org.texgen.repl.live;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The session's threads. None of them keeps the process alive. */
final class Threads {
    private Threads() {}

    static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }

    /** One thread that does tasks in order. */
    static ExecutorService queue(String name) {
        return Executors.newSingleThreadExecutor(work -> create(name, work));
    }

    private static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, "texgen-" + name);
        thread.setDaemon(true);
        return thread;
    }
}
