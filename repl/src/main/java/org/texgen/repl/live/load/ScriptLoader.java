package org.texgen.repl.live.load;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texgen.core.thread.Threads;
import org.texgen.repl.live.job.Job;
import org.texgen.repl.watch.FileWatcher;
import org.texgen.script.Language;
import org.texgen.script.Scene;
import org.texgen.script.Script;

/**
 * Loads a script, and again whenever a file that it read changes. Each load has a thread and a Script of its own, and
 * calls off the load before it.
 */
public final class ScriptLoader implements AutoCloseable {
    /** What becomes of a load that is not called off. */
    public interface Outcome {
        /** Shows the scene, or throws. */
        void loaded(Scene scene, Language language, Job job);

        /** {@code awaited} says whether a caller of {@link #load} hears of it too. */
        void ended(Path script, @Nullable Throwable failure, boolean awaited);
    }

    private final ScriptPool scripts;
    private final Outcome outcome;
    private final ExecutorService threads = Threads.pool("load");
    private final FileWatcher watcher = new FileWatcher(changed -> begin());
    private volatile @Nullable Path path;
    private volatile Language language = Language.SCRIPT;
    private Job latest = new Job();
    private @Nullable CompletableFuture<Boolean> caller;

    /** {@code inUse} gives the Scripts that may still be called. Those of other loads are closed. */
    public ScriptLoader(Supplier<Script> newScript, Supplier<Set<Script>> inUse, Outcome outcome) {
        this.scripts = new ScriptPool(newScript, inUse);
        this.outcome = outcome;
    }

    public Optional<Path> script() {
        return Optional.ofNullable(path);
    }

    /** What the file that is being watched is written in. */
    public Language language() {
        return language;
    }

    /** Watches a file from now on, and waits for its load, or for that of a save which overtakes it. */
    public void load(Path file, Language written, Job waiting) {
        CompletableFuture<Boolean> ended;
        synchronized (this) {
            ended = caller == null ? new CompletableFuture<>() : caller;
            caller = ended;
            path = file;
            language = written;
            begin();
        }
        try {
            waiting.await(ended, late -> {});
        } catch (CancellationException interrupted) {
            callOff();
            throw interrupted;
        }
    }

    private synchronized void callOff() {
        latest.cancel();
        caller = null;
    }

    private synchronized void begin() {
        Path file = path;
        if (file == null || threads.isShutdown()) {
            return;
        }
        latest.cancel();
        Language written = language;
        Job job = new Job();
        latest = job;
        Script script = scripts.take();
        watcher.add(file.normalize());
        watcher.follow(script::filesRead);
        threads.execute(() -> {
            try {
                job.run(() -> show(file, written, script, job));
                end(file, job, null);
            } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
                end(file, job, failure);
            } finally {
                scripts.handBack(script);
            }
        });
    }

    private Scene show(Path file, Language written, Script script, Job job) {
        Scene scene;
        try {
            scene = script.load(file, written);
        } finally {
            watchOnly(script, job);
        }
        outcome.loaded(scene, written, job);
        return scene;
    }

    private synchronized void watchOnly(Script script, Job job) {
        if (!job.cancelled()) {
            watcher.follow(script::filesRead);
            watcher.retain(script.filesRead().keySet());
        }
    }

    private synchronized void end(Path file, Job job, @Nullable Throwable failure) {
        if (job.cancelled()) {
            return;
        }
        CompletableFuture<Boolean> waiting = caller;
        caller = null;
        outcome.ended(file, failure, waiting != null);
        if (waiting != null && failure != null) {
            waiting.completeExceptionally(failure);
        } else if (waiting != null) {
            waiting.complete(true);
        }
    }

    @Override
    public void close() {
        watcher.close();
        synchronized (this) {
            callOff();
            threads.shutdown();
        }
        scripts.close();
    }
}
