package org.texgen.core.glsl;

import org.texgen.core.source.Location;

/** A piece of GLSL that knows where it came from. */
public record Token(Kind kind, String text, Origin origin, int offset) {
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

    public Location location() {
        return origin.locate(offset);
    }
}
