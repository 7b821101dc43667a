package org.texgen.repl.live;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;
import org.texgen.script.Script;

/** The REPL's lasting script. It takes over each load's exports on the side, so that a busy REPL holds up no save. */
final class Repl implements AutoCloseable {
    private final Script script;
    private final ExecutorService adopter = Threads.queue("adopt");
    private final AtomicReference<@Nullable Script> waiting = new AtomicReference<>();

    Repl(Script script) {
        this.script = script;
    }

    /** The script as it is, without waiting. */
    Script script() {
        return script;
    }

    /** The script, with the exports of the latest load in it. */
    synchronized Script upToDate() {
        Script loaded = waiting.get();
        if (loaded != null) {
            script.adopt(loaded);
            waiting.compareAndSet(loaded, null);
        }
        return script;
    }

    void adopt(Script loaded) {
        waiting.set(loaded);
        adopter.execute(() -> {
            try {
                upToDate();
            } catch (UserError busyForTooLong) {
                // The next entry tries again.
            }
        });
    }

    @Override
    public void close() {
        adopter.shutdown();
    }
}
