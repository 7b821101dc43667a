package org.texgen.repl.live;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/**
 * All that decides the picture, apart from the scene. It carries on from one scene to the next.
 *
 * @param overrides oldest first
 * @param output the name of the output that is chosen, or "" for what the script shows
 * @param flat whether a material is shown as its colour map
 */
record Look(Map<String, Look.Setting> overrides, String output, boolean flat, Framing framing) {
    /** An override's value, and the same as JavaScript. */
    record Setting(Value value, String expression) {
        static Setting of(Object data) {
            return new Setting(Controls.value(data), Controls.expression(data));
        }

        /** From what was typed, which may be a bare word or numbers with commas. */
        static Setting of(Value value, String typed) {
            if (value instanceof Word word) {
                return of(word.text());
            }
            return new Setting(
                    value, typed.matches("[^(\\[]*,.*") && value instanceof Tuple ? "[" + typed + "]" : typed);
        }
    }

    /**
     * What decides the size.
     *
     * @param step how far the {@link Governor} has lowered it
     */
    record Framing(@Nullable Size fixed, Size window, int step) {}

    Look set(String path, Setting setting) {
        Map<String, Setting> changed = new LinkedHashMap<>(unset(path).overrides);
        changed.put(path, setting);
        return new Look(Collections.unmodifiableMap(changed), output, flat, framing);
    }

    Look unset(String path) {
        Map<String, Setting> changed = new LinkedHashMap<>(overrides);
        changed.remove(path);
        return new Look(Collections.unmodifiableMap(changed), output, flat, framing);
    }

    Look withOutput(String name) {
        return new Look(overrides, name, flat, framing);
    }

    Look withFlat(boolean on) {
        return new Look(overrides, output, on, framing);
    }

    Look withSize(@Nullable Size fixed) {
        return new Look(overrides, output, flat, new Framing(fixed, framing.window, framing.step));
    }

    Look fittedTo(Size window, int step) {
        return new Look(overrides, output, flat, new Framing(framing.fixed, window, step));
    }
}
