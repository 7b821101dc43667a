package org.texgen.repl.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.texgen.repl.export.Exporter;
import org.texgen.repl.live.job.Job;

/** A bar that counts frames on standard error, where that is a terminal. It prints each warning once. */
final class FrameProgressBar implements Exporter.ProgressListener, AutoCloseable {
    private static final int COLUMNS = 72;

    private final PrintWriter err;
    private final Job job;
    private final Set<String> warnings = new HashSet<>();
    private @Nullable ProgressBar bar;

    FrameProgressBar(PrintWriter err, Job job) {
        this.err = err;
        this.job = job;
    }

    @Override
    public boolean cancelled() {
        return job.cancelled();
    }

    @Override
    public void warn(String warning) {
        if (warnings.add(warning)) {
            err.println((bar == null ? "" : "\n") + warning);
        }
    }

    @Override
    public void show(long done, long total) {
        if (bar == null && total > 1 && onTerminal()) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Frames")
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::print, COLUMNS))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    /** The launcher tells where it can, because Java knows nothing of standard error alone. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        String told = System.getProperty("texgen.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    private void print(String line) {
        err.print("\r" + line);
        err.flush();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            err.println();
        }
    }
}
