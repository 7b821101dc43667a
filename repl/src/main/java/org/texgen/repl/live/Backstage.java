package org.texgen.repl.live;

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
final class Backstage implements AutoCloseable {
    private static final long CLOSING_MILLIS = 500;

    private final List<Workshop> workshops = new ArrayList<>();

    /** Call this on the thread that made {@code shared}. */
    Backstage(GlContext shared, Programs programs) {
        workshops.add(new Workshop(shared.newShared(), programs, Renderer.LIVE_CACHE));
        workshops.add(new Workshop(shared.newShared(), programs, Renderer.LIVE_CACHE / 4));
    }

    <T> CompletableFuture<T> submit(Function<Renderer, T> work) {
        Workshop first = workshops.get(0);
        Workshop second = workshops.get(1);
        return (first.load.get() <= second.load.get() ? first : second).submit(work);
    }

    <T> T run(Function<Renderer, T> work) {
        return Threads.join(submit(work));
    }

    List<Renderer.Statistics> statistics() {
        return workshops.stream()
                .map(workshop -> Threads.join(workshop.submit(Renderer::statistics)))
                .toList();
    }

    /** Whether every context has been let go. A driver that is still compiling can't be stopped. */
    boolean closed() {
        return workshops.stream().allMatch(workshop -> workshop.thread.isTerminated());
    }

    @Override
    public void close() {
        workshops.forEach(Workshop::close);
    }

    private static final class Workshop {
        final ExecutorService thread = Threads.queue("backstage");
        final AtomicInteger load = new AtomicInteger();
        private final GlContext context;
        private final CompletableFuture<Renderer> renderer;

        Workshop(GlContext context, Programs programs, long cacheBytes) {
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
