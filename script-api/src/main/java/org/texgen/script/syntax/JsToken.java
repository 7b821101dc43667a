package org.texgen.script.syntax;

/**
 * A piece of JavaScript.
 *
 * @param depth how many brackets are open around it; a bracket itself counts as outside
 * @param closed false for a string, template, comment or regular expression that lacks its end
 */
public record JsToken(Kind kind, String text, int start, int depth, boolean closed) {
    /** Keywords are names. A template is one token, with all that it interpolates. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        TEMPLATE,
        REGEX,
        COMMENT,
        PUNCTUATION
    }

    public int end() {
        return start + text.length();
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isLiteralText() {
        return closed && (kind == Kind.STRING || kind == Kind.TEMPLATE);
    }

    /** What stands between the quotes of a string or template, with escapes as they are. */
    public String content() {
        return text.substring(1, text.length() - (closed ? 1 : 0));
    }
}
