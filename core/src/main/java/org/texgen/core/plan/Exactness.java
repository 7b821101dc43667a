package org.texgen.core.plan;

import org.jspecify.annotations.Nullable;

/**
 * What {@code exact} means for a step.
 *
 * @param samples 0 outside of any exact texture
 * @param composed whether its readers evaluate it in their own shaders, so that it is never stored
 * @param storedBecause why it can't be composed, where a reader would want that
 */
record Exactness(int samples, boolean composed, @Nullable String storedBecause) {
    static final Exactness NONE = new Exactness(0, false, null);
    static final String FIXED_SIZE = "it has a fixed size";

    static Exactness of(int samples, boolean fixedSize) {
        return samples == 0 ? NONE : new Exactness(samples, false, fixedSize ? FIXED_SIZE : null);
    }
}
