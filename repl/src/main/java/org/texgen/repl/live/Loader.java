package org.texgen.repl.live;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texgen.repl.watch.FileWatcher;
import org.texgen.script.Scene;
import org.texgen.script.Script;

/**
 * Loads a script, and again whenever a file that it read changes. Each load has a Script of its own, and calls off the
 * load before it. A Script that was shown is never closed: the history and the REPL's names may hold its functions, and
 * it is collected with the last of them.
 */
final class Loader implements AutoCloseable {
    /** What becomes of a load. */
    interface Outcome {
        /** Shows the scene, or throws. */
        void loaded(Scene scene, Job job);

        /** A load that a save started has been shown, or with a failure has not. */
        void reloaded(Path script, @Nullable Throwable failure);
    }

    private final Supplier<Script> scripts;
    private final Outcome outcome;
    private final ExecutorService threads = Threads.pool("load");
    private final FileWatcher watcher = new FileWatcher(changed -> reload());
    private volatile @Nullable Path path;
    private Job latest = new Job();

    Loader(Supplier<Script> scripts, Outcome outcome) {
        this.scripts = scripts;
        this.outcome = outcome;
    }

    Optional<Path> script() {
        return Optional.ofNullable(path);
    }

    /** Loads a file as part of the calling thread's job, and watches it from now on. */
    void load(Path file, Job job) {
        load(file, begin(file, job), job);
    }

    private synchronized Script begin(Path file, Job job) {
        latest.cancel();
        latest = job;
        path = file;
        Script script = scripts.get();
        watcher.add(file.normalize());
        watcher.follow(script::filesRead);
        return script;
    }

    private synchronized void reload() {
        Path file = path;
        if (file == null) {
            return;
        }
        Job job = new Job();
        Script script = begin(file, job);
        threads.execute(() -> {
            try {
                job.run(() -> load(file, script, job));
                outcome.reloaded(file, null);
            } catch (RuntimeException | VirtualMachineError failure) {
                if (!job.cancelled()) {
                    outcome.reloaded(file, failure);
                }
            }
        });
    }

    private Scene load(Path file, Script script, Job job) {
        try {
            Scene scene;
            try {
                scene = script.load(file);
            } finally {
                watchOnly(script, job);
            }
            outcome.loaded(scene, job);
            return scene;
        } catch (RuntimeException | VirtualMachineError failure) {
            script.close();
            throw failure;
        }
    }

    private synchronized void watchOnly(Script script, Job job) {
        if (job.equals(latest)) {
            watcher.follow(script::filesRead);
            watcher.retain(script.filesRead().keySet());
        }
    }

    @Override
    public void close() {
        watcher.close();
        synchronized (this) {
            latest.cancel();
        }
        threads.shutdown();
    }
}
