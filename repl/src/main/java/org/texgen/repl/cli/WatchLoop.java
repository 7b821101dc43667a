package org.texgen.repl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.context.ContextLostException;
import org.texgen.core.gl.context.NoOpenGlException;
import org.texgen.repl.export.ChangedFiles;
import org.texgen.repl.live.job.Job;
import org.texgen.repl.watch.FileWatcher;
import org.texgen.script.Script;
import picocli.CommandLine.ParameterException;

/** Does the work of {@code render --watch} again whenever a file that it read is saved. A save calls off the round before. */
final class WatchLoop {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss");

    private final ChangedFiles files;
    private final PrintWriter out;
    private final FailureHandler failures;
    private final Semaphore saves = new Semaphore(0);
    private volatile Job round = new Job();

    /** One load and export. It tells {@code loading} of its script before it runs it, and ends when the job is called off. */
    interface Round {
        void run(Job job, Consumer<Script> loading);
    }

    WatchLoop(ChangedFiles files, PrintWriter out, FailureHandler failures) {
        this.files = files;
        this.out = out;
        this.failures = failures;
    }

    /** Returns only if this thread is interrupted. */
    void run(String name, Round work) {
        try (FileWatcher watcher = new FileWatcher(changed -> onSave())) {
            out.println("Watching " + name + ". Ctrl-C stops.");
            while (true) {
                runOnce(work, watcher);
                saves.acquire();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void onSave() {
        round.cancel();
        saves.release();
    }

    private synchronized Job nextRound() {
        saves.drainPermits();
        round = new Job();
        return round;
    }

    private void runOnce(Round work, FileWatcher watcher) {
        Job job = nextRound();
        long start = System.nanoTime();
        AtomicReference<@Nullable Script> loaded = new AtomicReference<>();
        try {
            work.run(job, script -> {
                loaded.set(script);
                watcher.follow(script::filesRead);
            });
            List<Path> written = files.takeWritten();
            say(
                    written.isEmpty()
                            ? "no file changed"
                            : String.format(
                                    Locale.ROOT,
                                    "wrote %s (%.1f s)",
                                    ChangedFiles.describe(written),
                                    (System.nanoTime() - start) / 1e9));
        } catch (NoOpenGlException | ContextLostException | ParameterException lasting) {
            throw lasting;
        } catch (RuntimeException | VirtualMachineError failure) {
            if (!job.cancelled()) {
                failures.report(failure);
                List<Path> written = files.takeWritten();
                say((written.isEmpty() ? "wrote nothing" : "wrote only " + ChangedFiles.describe(written))
                        + "; waiting for the next save");
            }
        } finally {
            Script script = loaded.get();
            if (script != null) {
                if (!job.cancelled()) {
                    watcher.retain(script.filesRead().keySet());
                }
                script.close();
            }
        }
    }

    private void say(String line) {
        out.println(CLOCK.format(LocalTime.now(ZoneId.systemDefault())) + " " + line);
    }
}
