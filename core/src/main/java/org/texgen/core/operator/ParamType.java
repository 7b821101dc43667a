package org.texgen.core.operator;

import java.util.Locale;

/** What a parameter takes. */
public enum ParamType {
    INPUT("a texture, a colour or a number"),
    /** An input that only subroutines have. */
    MATERIAL("a material"),
    FLOAT("a number"),
    INT("a number"),
    BOOL("true or false"),
    VEC2("a number or [x, y]"),
    VEC3("a number or [x, y, z]"),
    COLOR("a colour"),
    ENUM("the name of an option"),
    COUNT("a number or [x, y]"),
    GRADIENT("colours, [position, colour] stops or the name of a palette"),
    CURVE("[x, y] points"),
    IMAGE("the path of an image"),
    STRING("a string"),
    FONT("the path of a font"),
    LUT("the path of a .cube file"),
    /** Unchecked; only subroutines have it. */
    ANY("a value");

    private final String expectation;

    ParamType(String expectation) {
        this.expectation = expectation;
    }

    /** The type as declarations spell it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What the type takes, as a message says it. */
    String expectation() {
        return expectation;
    }

    /** Whether its value is given as a path, and loaded as an {@link Asset}. */
    public boolean isFile() {
        return this == IMAGE || this == FONT || this == LUT;
    }

    boolean mayVaryPerPixel() {
        return this == INPUT || this == FLOAT || this == VEC2 || this == VEC3 || this == COLOR || this == ANY;
    }
}
