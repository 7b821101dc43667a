package org.texgen.repl.live.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.texgen.core.gl.GlContext;
import org.texgen.core.gl.Programs;
import org.texgen.core.gl.Renderer;
import org.texgen.core.thread.Threads;

/**
 * All drawing but the frames: renderers with threads and contexts of their own. The first has the cache and takes what
 * work it can; the second keeps knobs and newer saves going while the first is held up in a compile.
 */
public final class Backstage implements AutoCloseable {
    private static final long CLOSING_MILLIS = 500;

    private final List<Worker> workers = new ArrayList<>();

    /** Call this on the thread that made {@code shared}. */
    public Backstage(GlContext shared, Programs programs) {
        workers.add(new Worker(shared.newShared(), programs, Renderer.LIVE_CACHE));
        workers.add(new Worker(shared.newShared(), programs, Renderer.LIVE_CACHE / 4));
    }

    <T> CompletableFuture<T> submit(Function<Renderer, T> work) {
        Worker first = workers.get(0);
        Worker second = workers.get(1);
        return (first.load.get() <= second.load.get() ? first : second).submit(work);
    }

    public List<Renderer.Statistics> statistics() {
        return workers.stream()
                .map(worker -> Threads.join(worker.submit(Renderer::statistics)))
                .toList();
    }

    /** Whether every context has been let go. A driver that is still compiling can't be stopped. */
    public boolean closed() {
        return workers.stream().allMatch(worker -> worker.thread.isTerminated());
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
    }

    private static final class Worker {
        final ExecutorService thread = Threads.queue("backstage");
        final AtomicInteger load = new AtomicInteger();
        private final GlContext context;
        private final CompletableFuture<Renderer> renderer;

        Worker(GlContext context, Programs programs, long cacheBytes) {
            this.context = context;
            renderer = CompletableFuture.supplyAsync(
                    () -> {
                        context.makeCurrent();
                        return new Renderer(programs, cacheBytes);
                    },
                    thread);
        }

        <T> CompletableFuture<T> submit(Function<Renderer, T> work) {
            load.incrementAndGet();
            return CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            return work.apply(Threads.join(renderer));
                        } finally {
                            load.decrementAndGet();
                        }
                    },
                    thread);
        }

        void close() {
            thread.execute(() -> {
                renderer.join().close();
                context.release();
            });
            thread.shutdown();
            try {
                if (thread.awaitTermination(CLOSING_MILLIS, TimeUnit.MILLISECONDS)) {
                    context.close();
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
