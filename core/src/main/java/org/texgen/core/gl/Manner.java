package org.texgen.core.gl;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Moment;

/** How the passes of one run are drawn. */
record Manner(Shaders shaders, Moment moment, boolean plain, Pace pace, BooleanSupplier cancelled) {
    /** At once, and to the end. */
    static Manner of(Plan plan, Shaders shaders, Moment moment) {
        return new Manner(shaders, moment, plan.strategy() == Strategy.PLAIN, Pace.AT_ONCE, () -> false);
    }

    Manner paced(Pace slower, BooleanSupplier unwanted) {
        return new Manner(shaders, moment, plain, slower, unwanted);
    }

    void throwIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
