package org.texgen.core.signal;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.Location;
import org.texgen.core.value.Digest;

/** A script's function of time. It equals only itself. */
public interface ScriptFunction {
    Digest identity();

    /** Where it is written, if that is known. */
    default @Nullable Location location() {
        return null;
    }

    /** Whether it may read a signal that depends on earlier frames. */
    boolean mayRemember();

    /**
     * Runs the function, which takes as long as the script likes.
     *
     * @param signals gives the current number of each signal that the function reads
     * @throws org.texgen.core.source.UserError if it throws, is stopped or gives no number
     */
    double call(double time, ToDoubleFunction<Signal> signals);
}
