package org.texgen.repl.live.look;

import java.util.List;
import java.util.Locale;

/**
 * Something that an override can set.
 *
 * @param numbers its components; a switch is 0 or 1, and a menu has its option's index. Empty when a signal, function
 *     or texture drives it.
 * @param text its value, for people
 * @param min with {@code max}, the range of its slider
 */
public record Control(
        String path,
        Kind kind,

        boolean overridden,
        List<Double> numbers,
        String text,
        double min,
        double max,
        List<String> options) {
    /** How it is edited. */
    public enum Kind {
        NUMBER,
        WHOLE_NUMBER,
        SWITCH,
        COLOR,
        MENU,
        /** Only by typing: a gradient, a curve or a text. */
        OTHER
    }

    /** The value at a {@code position} in 0..1 along it. */
    public OverrideValue at(double position) {
        double number = min + position * (max - min);
        return OverrideValue.of(
                switch (kind) {
                    case MENU -> options.get(Math.min(options.size() - 1, (int) (position * options.size())));
                    case SWITCH -> position >= 0.5;
                    case WHOLE_NUMBER -> Math.rint(number);
                    default -> Double.parseDouble(String.format(Locale.ROOT, "%.5g", number));
                });
    }
}
