package org.texgen.repl.live.load;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.script.Script;

/** The REPL's lasting script. It takes over each load's exports on the side, so that a busy REPL holds up no save. */
public final class ReplScript implements AutoCloseable {
    private static final int MOST_BORROWED = 64;

    private final Script script;
    /** The script whose sketch entries add to: the last sketch that was loaded, else the REPL's own. */
    private volatile Script sketch;

    private final ExecutorService adopter = Threads.queue("adopt");
    private final AtomicReference<@Nullable Script> waiting = new AtomicReference<>();

    /** The load that each adopted name comes from. */
    private final Map<String, Script> owners = new ConcurrentHashMap<>();

    /** The loads whose names an entry has used, and so may have kept under another. The latest is last. */
    private final Set<Script> borrowed = new LinkedHashSet<>();

    public ReplScript(Script script) {
        this.script = script;
        sketch = script;
    }

    /** The script as it is, without waiting. */
    public Script script() {
        return script;
    }

    /** The script that runs the entries in Hydra's language. */
    public Script forSketches() {
        return sketch;
    }

    /** Lets those entries go on from a sketch that was loaded. */
    public void goOnFrom(Script loadedSketch) {
        sketch = loadedSketch;
    }

    /** The script, with the exports of the latest load in it, about to run {@code code}. */
    public Script readyFor(String code) {
        catchUp();
        Arrays.stream(code.split("\\P{javaJavaIdentifierPart}+"))
                .map(owners::get)
                .filter(Objects::nonNull)
                .forEach(this::borrow);
        return script;
    }

    private void borrow(Script load) {
        synchronized (borrowed) {
            borrowed.remove(load);
            borrowed.add(load);
            if (borrowed.size() > MOST_BORROWED) {
                borrowed.remove(borrowed.iterator().next());
            }
        }
    }

    /** The loads whose functions and subroutines the REPL may still call. */
    public Set<Script> loadsInUse() {
        Script next = waiting.get();
        Set<Script> loads = new HashSet<>(owners.values());
        loads.add(sketch);
        if (next != null) {
            loads.add(next);
        }
        synchronized (borrowed) {
            loads.addAll(borrowed);
        }
        return loads;
    }

    private synchronized void catchUp() {
        Script loaded = waiting.get();
        if (loaded != null) {
            loaded.exportedNames().forEach(name -> owners.put(name, loaded));
            loaded.ownSignatures().forEach(signature -> owners.put(signature.callName(), loaded));
            script.adopt(loaded);
            waiting.compareAndSet(loaded, null);
        }
    }

    public void adopt(Script loaded) {
        waiting.set(loaded);
        adopter.execute(() -> {
            try {
                catchUp();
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
