package org.texgen.core.glsl;

import org.texgen.core.source.Location;

/** A piece of GLSL that knows where it came from. */
record Token(Kind kind, String text, Origin origin, int offset) {
    enum Kind {
        NAME,
        SPACE,
        NEWLINE,
        OTHER
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isName() {
        return kind == Kind.NAME;
    }

    boolean isBlank() {
        return kind == Kind.SPACE || kind == Kind.NEWLINE;
    }

    Location location() {
        return origin.locate(offset);
    }
}
