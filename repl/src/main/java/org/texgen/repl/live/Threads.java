package org.texgen.repl.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The session's threads. None of them keeps the process alive. */
public final class Threads {
    /** What scripts need for their deepest recursion. */
    private static final long STACK_BYTES = 16L << 20;

    private Threads() {}

    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }

    /** One thread that does tasks in order. */
    static ExecutorService queue(String name) {
        return Executors.newSingleThreadExecutor(work -> create(name, work));
    }

    /** As many threads as there are tasks. */
    static ExecutorService pool(String name) {
        return Executors.newCachedThreadPool(work -> create(name, work));
    }

    /** Runs a quick task every so often, for as long as it says true. */
    static void repeat(long millis, BooleanSupplier task) {
        CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> {
                    if (task.getAsBoolean()) {
                        repeat(millis, task);
                    }
                });
    }

    /** Waits for a result, and throws what the work threw. */
    static <T> T join(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error fault) {
                throw fault;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    private static Thread create(String name, Runnable work) {
        Thread thread = new Thread(null, work, "texgen-" + name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
