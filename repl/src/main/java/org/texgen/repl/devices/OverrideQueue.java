package org.texgen.repl.devices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;

/** Hands overrides to the show on a thread of its own, keeping only the newest for each path. */
final class OverrideQueue implements AutoCloseable {
    static final int MOST_PENDING = 256;
    private static final double ROUND_SECONDS = 1.0 / 120;

    private final Map<String, Runnable> pending = new LinkedHashMap<>();
    private final Complaints complaints;
    private @Nullable Thread thread;
    private boolean closed;

    OverrideQueue(Consumer<String> messages) {
        complaints = new Complaints(messages, System::nanoTime);
    }

    /** Queues the change, in place of the oldest when there is no room. */
    synchronized void offer(String path, Runnable change) {
        if (closed) {
            return;
        }
        pending.remove(path);
        pending.put(path, change);
        if (pending.size() > MOST_PENDING) {
            pending.remove(pending.keySet().iterator().next());
        }
        if (thread == null) {
            thread = Threads.start("device-overrides", this::deliver);
        }
        notifyAll();
    }

    private void deliver() {
        do {
            for (Runnable change : take()) {
                try {
                    change.run();
                } catch (UserError e) {
                    complaints.report(e.getMessage());
                }
            }
        } while (Threads.rest(ROUND_SECONDS));
    }

    private synchronized List<Runnable> take() {
        try {
            while (pending.isEmpty()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        List<Runnable> changes = List.copyOf(pending.values());
        pending.clear();
        return changes;
    }

    @Override
    public synchronized void close() {
        closed = true;
        pending.clear();
        if (thread != null) {
            thread.interrupt();
        }
    }
}
