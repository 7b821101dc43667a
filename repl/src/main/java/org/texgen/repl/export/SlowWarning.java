package org.texgen.repl.export;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.execute.RunControl;
import org.texgen.core.operator.Filter;
import org.texgen.core.plan.Step;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;

/** Names an operator that keeps the user waiting. As the control of one run, it does so after three seconds. */
public final class SlowWarning implements RunControl {
    /** Nobody wonders about a file that takes a second or two. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(3);

    private final Exporter.ProgressListener progress;
    private final long start = System.nanoTime();
    private @Nullable Step slow;

    SlowWarning(Exporter.ProgressListener progress) {
        this.progress = progress;
    }

    /** The warning at the step's line, with a sentence of advice. */
    public static String of(Step step, String advice) {
        Filter filter = step.filter();
        // Most calls do not note their line, since finding it is slow.
        Location place = step.site() != null || filter.signature().isBuiltIn()
                ? step.site()
                : filter.code().location();
        return new UserError(
                        "warning: " + filter.name() + " is slow: one picture takes over a second. " + advice, place)
                .report();
    }

    @Override
    public void isSlow(Step step) {
        slow = step;
    }

    @Override
    public boolean cancelled() {
        if (slow != null && System.nanoTime() - start > PATIENCE) {
            progress.warn(of(slow, "Wait for it, or stop it with Ctrl-C"));
            slow = null;
        }
        return progress.cancelled();
    }
}
