package org.texgen.script.syntax;

import java.util.Locale;

/** Writes any text as a string literal, so that it stays text in a script. */
public final class JsString {
    private JsString() {}

    /** Letters and printable ASCII stay as they are. */
    public static String of(String text) {
        StringBuilder literal = new StringBuilder("'");
        text.chars().forEach(c -> {
            if (c == '\'' || c == '\\') {
                literal.append('\\').append((char) c);
            } else if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
                literal.append((char) c);
            } else {
                literal.append(String.format(Locale.ROOT, "\\u%04x", c));
            }
        });
        return literal.append('\'').toString();
    }
}
