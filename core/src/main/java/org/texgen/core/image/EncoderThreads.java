package org.texgen.core.image;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import org.texgen.core.thread.Threads;

/** Encodes the parts of a picture side by side. A parallel stream would spin while it waits, on a core that has work. */
final class EncoderThreads {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(THREADS, Threads.named("compress"));

    interface Receiver<T> {
        void accept(T part) throws IOException;
    }

    private EncoderThreads() {}

    /** Hands the parts over in their order, on this thread. */
    static <T> void encode(int parts, IntFunction<T> encoder, Receiver<T> receiver) throws IOException {
        if (parts == 1) {
            receiver.accept(encoder.apply(0));
            return;
        }
        Deque<CompletableFuture<T>> underWay = new ArrayDeque<>();
        for (int next = 0; next < parts || !underWay.isEmpty(); ) {
            if (next < parts && underWay.size() < 2 * THREADS) {
                int part = next++;
                underWay.add(CompletableFuture.supplyAsync(() -> encoder.apply(part), WORKERS));
            } else {
                receiver.accept(Threads.join(underWay.remove()));
            }
        }
    }
}
