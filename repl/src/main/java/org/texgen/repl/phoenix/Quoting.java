package org.texgen.repl.phoenix;

import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;

/** Writes what a project says so that it stays text. */
final class Quoting {

    private static final int LONGEST_LINE = 200;

    private Quoting() {}

    /** Fit for a line comment or a terminal: it has no line break, no control code, and is short. */
    static String line(String text) {
        String start = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
        return start.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    }

    /** A name in a message. */
    static String label(String name) {
        return "'" + line(name) + "'";
    }

    /** A JSON string that can stand in a block comment. */
    static String json(String text) {
        return new JsonPrimitive(text).toString().replace("*", "\\u002a");
    }

    /** The fewest digits that give the same float. */
    static String number(double value) {
        return new BigDecimal(Float.toString((float) value))
                .stripTrailingZeros()
                .toPlainString();
    }
}
