package org.texgen.repl.live.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;

/**
 * All that decides the picture, apart from the scene. It carries on from one scene to the next.
 *
 * @param overrides oldest first
 * @param output the name of the output that is chosen, or "" for what the script shows
 * @param flat whether a material is shown as its colour map
 * @param exact whether the picture is drawn as {@code .exact()} draws it
 */
public record LiveSettings(
        Map<String, OverrideValue> overrides, String output, boolean flat, boolean exact, Sizing sizing) {
    /**
     * What decides the size.
     *
     * @param step how far it has been lowered, to keep up
     */
    public record Sizing(@Nullable Size fixed, Size window, int step) {}

    public LiveSettings set(String path, OverrideValue given) {
        Map<String, OverrideValue> changed = new LinkedHashMap<>(unset(path).overrides);
        changed.put(path, given);
        return new LiveSettings(Collections.unmodifiableMap(changed), output, flat, exact, sizing);
    }

    public LiveSettings unset(String path) {
        Map<String, OverrideValue> changed = new LinkedHashMap<>(overrides);
        changed.remove(path);
        return new LiveSettings(Collections.unmodifiableMap(changed), output, flat, exact, sizing);
    }

    public LiveSettings withOutput(String name) {
        return new LiveSettings(overrides, name, flat, exact, sizing);
    }

    public LiveSettings withFlat(boolean on) {
        return new LiveSettings(overrides, output, on, exact, sizing);
    }

    public LiveSettings withExact(boolean on) {
        return new LiveSettings(overrides, output, flat, on, sizing);
    }

    /** The picture as it is drawn under these settings. */
    public Node drawn(Node picture) {
        return exact ? new Exact(picture, 1) : picture;
    }

    public LiveSettings withSize(@Nullable Size fixed) {
        return new LiveSettings(overrides, output, flat, exact, new Sizing(fixed, sizing.window, sizing.step));
    }

    public LiveSettings fittedTo(Size window, int step) {
        return new LiveSettings(overrides, output, flat, exact, new Sizing(sizing.fixed, window, step));
    }
}
