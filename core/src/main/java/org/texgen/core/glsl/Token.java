package org.texgen.core.glsl;

import org.texgen.core.source.Location;

/** A piece of GLSL that knows where it came from. */
public record Token(Kind kind, String text, SourceLocator origin, int offset) {
    public enum Kind {
        NAME,
        SPACE,
        NEWLINE,
        OTHER
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isBlank() {
        return kind == Kind.SPACE || kind == Kind.NEWLINE;
    }

    /** 1 for a bracket that opens, -1 for one that closes, else 0. */
    public int nesting() {
        return nesting(text);
    }

    static int nesting(String text) {
        return switch (text) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    public Location location() {
        return origin.locate(offset);
    }
}
