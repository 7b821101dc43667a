package org.texgen.repl.live.record;

import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.repl.live.job.Listener;

/** Feeds a sink on a thread of its own. It lends a fixed number of frames; when all are queued, more are dropped. */
public final class FrameWriter {
    private static final long QUEUE_BYTES = 128L << 20;
    private static final int MOST_QUEUED = 30;
    private static final int LEAST_QUEUED = 4;
    private static final long STALL_MILLIS = 1000;

    private record Queued(@Nullable Pixels frame, long copies) {}

    private final FrameSink sink;
    private final String name;
    private final Size size;
    private final Listener listener;
    private final Queue<Pixels> spare = new ConcurrentLinkedQueue<>();
    private final BlockingQueue<Queued> queue = new LinkedBlockingQueue<>();
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Thread thread;
    private int unmade;
    private volatile boolean abandoned;
    private volatile @Nullable Thread warning;

    public FrameWriter(FrameSink sink, String name, Size size, Listener listener) {
        this.sink = sink;
        this.name = name;
        this.size = size;
        this.listener = listener;
        this.unmade = (int) Math.max(LEAST_QUEUED, Math.min(MOST_QUEUED, QUEUE_BYTES / (size.area() * 4)));
        this.thread = Threads.start("record", this::run);
    }

    Size size() {
        return size;
    }

    /** A frame to fill and {@link #queue}, or null if the sink is too far behind. */
    @Nullable
    Pixels borrow() {
        Pixels frame = spare.poll();
        if (frame == null && unmade > 0) {
            unmade--;
            return new Pixels(size, Pixels.Depth.BYTE);
        }
        return frame;
    }

    /** Queues a frame that stands for {@code copies} frames of the video. */
    void queue(Pixels frame, long copies) {
        queue.add(new Queued(frame, copies));
    }

    void drop(long frames) {
        if (dropped.getAndAdd(frames) == 0) {
            // The caller is the render thread, which must not wait for a terminal.
            warning = Threads.start("report", () -> listener.notice(name + " is not keeping up: dropping frames"));
        }
    }

    /** Whether it has finished, or the sink has failed. */
    public boolean ended() {
        return ended.isDone();
    }

    public void whenEnded(Runnable action) {
        var unused = ended.thenRun(action);
    }

    private void run() {
        try (sink) {
            String cutShort = "";
            try {
                writeAll();
            } catch (UserError failure) {
                cutShort = "; then " + failure.getMessage();
            }
            if (!abandoned) {
                // What was written before a failure is worth keeping.
                sink.finish();
                listener.notice(summary() + cutShort);
            }
        } catch (UserError failure) {
            listener.error(failure.within("the recording is lost").report());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            ended.complete(true);
        }
    }

    private void writeAll() throws InterruptedException {
        for (Queued next = queue.take(); next.frame != null; next = queue.take()) {
            for (long copy = 0; copy < next.copies; copy++) {
                sink.write(next.frame);
                written.incrementAndGet();
            }
            spare.add(next.frame);
        }
    }

    private String summary() {
        return "recorded " + written + " frames to " + name + (dropped.get() == 0 ? "" : ", and dropped " + dropped);
    }

    /** Waits until the queued frames are written. A pipe whose reader has stalled is given up. */
    public void finish() {
        queue.add(new Queued(null, 0));
        try {
            Thread earlier = warning;
            if (earlier != null) {
                earlier.join();
            }
            long before = -1;
            while (thread.isAlive() && (!sink.piped() || written.get() != before)) {
                before = written.get();
                TimeUnit.MILLISECONDS.timedJoin(thread, STALL_MILLIS);
            }
            if (thread.isAlive()) {
                abandoned = true;
                thread.interrupt();
                sink.close();
                listener.notice(summary() + "; it had stopped reading");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
