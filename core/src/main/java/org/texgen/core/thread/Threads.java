package org.texgen.core.thread;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Makes threads and waits for them. None of them keeps the process alive, and each is named {@code texgen-NAME}. */
public final class Threads {
    /** What scripts need for their deepest recursion. It is address space: only the part that is used is memory. */
    private static final long STACK_BYTES = 16L << 20;

    private static final long STOP_MILLIS = 1000;

    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(null, work, "texgen-" + name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = named(name).newThread(work);
        thread.start();
        return thread;
    }

    /** One thread that does tasks in order. */
    public static ExecutorService queue(String name) {
        return Executors.newSingleThreadExecutor(named(name));
    }

    /** As many threads as there are tasks. */
    public static ExecutorService pool(String name) {
        return Executors.newCachedThreadPool(named(name));
    }

    /** Runs a quick task every so often, for as long as it says true. */
    public static void repeat(long millis, BooleanSupplier task) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (task.getAsBoolean()) {
                        repeat(millis, task);
                    }
                });
    }

    /** Waits for a result, and throws what the work threw. */
    public static <T> T join(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error fault) {
                throw fault;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    /** Sleeps, and says whether to go on afterwards: false once the thread has been interrupted. */
    public static boolean rest(double seconds) {
        try {
            TimeUnit.NANOSECONDS.sleep((long) (seconds * 1e9));
            return !Thread.currentThread().isInterrupted();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Interrupts a thread and waits a little for it to let go of what it holds. */
    public static void stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
