package org.texgen.core.gl;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.texgen.core.plan.Layer;

/** The results that one run holds. Whatever is left when it ends, also by an error, is let go. */
final class Results implements AutoCloseable {
    private final Map<Layer, Target> held = new HashMap<>();

    /** Takes over the caller's hold on a target. */
    void put(Layer layer, Target target) {
        held.put(layer, target);
    }

    Target get(Layer layer) {
        return requireNonNull(held.get(layer));
    }

    void drop(Layer layer) {
        requireNonNull(held.remove(layer)).release();
    }

    @Override
    public void close() {
        held.values().forEach(Target::release);
    }
}
