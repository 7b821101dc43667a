package org.texgen.repl.phoenix;

import java.math.BigDecimal;
import java.util.Locale;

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

    static String javaScript(String text) {
        return quoted(text, '\'', "");
    }

    /** A JSON string that can stand in a block comment. */
    static String json(String text) {
        return quoted(text, '"', "*");
    }

    private static String quoted(String text, char quote, String alsoEscaped) {
        StringBuilder out = new StringBuilder().append(quote);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == quote || c == '\\') {
                out.append('\\').append(c);
            } else if (((c >= ' ' && c <= '~') || Character.isLetter(c)) && alsoEscaped.indexOf(c) < 0) {
                out.append(c);
            } else {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            }
        }
        return out.append(quote).toString();
    }

    /** The fewest digits that give the same float. */
    static String number(double value) {
        return new BigDecimal(Float.toString((float) value))
                .stripTrailingZeros()
                .toPlainString();
    }
}
