package org.texgen.repl.live;

import java.util.List;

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
        boolean knob,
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
}
