package org.texgen.repl.live.look;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;

/**
 * All that decides the picture, apart from the scene. It carries on from one scene to the next.
 *
 * @param overrides oldest first
 * @param output the name of the output that is chosen, or "" for what the script shows
 * @param flat whether a material is shown as its colour map
 */
public record Look(Map<String, OverrideValue> overrides, String output, boolean flat, Framing framing) {
    /**
     * What decides the size.
     *
     * @param step how far it has been lowered, to keep up
     */
    public record Framing(@Nullable Size fixed, Size window, int step) {}

    public Look set(String path, OverrideValue given) {
        Map<String, OverrideValue> changed = new LinkedHashMap<>(unset(path).overrides);
        changed.put(path, given);
        return new Look(Collections.unmodifiableMap(changed), output, flat, framing);
    }

    public Look unset(String path) {
        Map<String, OverrideValue> changed = new LinkedHashMap<>(overrides);
        changed.remove(path);
        return new Look(Collections.unmodifiableMap(changed), output, flat, framing);
    }

    public Look withOutput(String name) {
        return new Look(overrides, name, flat, framing);
    }

    public Look withFlat(boolean on) {
        return new Look(overrides, output, on, framing);
    }

    public Look withSize(@Nullable Size fixed) {
        return new Look(overrides, output, flat, new Framing(fixed, framing.window, framing.step));
    }

    public Look fittedTo(Size window, int step) {
        return new Look(overrides, output, flat, new Framing(framing.fixed, window, step));
    }
}
