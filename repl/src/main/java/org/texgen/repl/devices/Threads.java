package org.texgen.repl.devices;

import java.util.concurrent.TimeUnit;

/** The devices' threads, which never keep the program alive and end when interrupted. */
final class Threads {
    private Threads() {}

    static Thread start(String name, Runnable work) {
        Thread thread = new Thread(work, "texgen-" + name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Sleeps, and says whether to go on afterwards. */
    static boolean rest(double seconds) {
        try {
            TimeUnit.NANOSECONDS.sleep((long) (seconds * 1e9));
            return !Thread.currentThread().isInterrupted();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Interrupts a thread and waits a little for it to let go of its device. */
    static void stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
