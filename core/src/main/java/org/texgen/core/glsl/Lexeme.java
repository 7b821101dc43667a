package org.texgen.core.glsl;

import org.jspecify.annotations.Nullable;
import org.texgen.core.source.Location;

/** A whole name, number or sign of a language like C, as a {@link LexemeCursor} and a {@link MacroTable} need it. */
public interface Lexeme<T extends Lexeme<T>> {
    String text();

    boolean isName();

    /** Where a mistake in it is reported, or null if its reader adds the place itself. */
    @Nullable
    Location location();

    /** This part of a macro's body, as it stands in the place of {@code use}. */
    T expandedAt(T use);

    /** What {@code ##} makes of this and the next. */
    T pastedTo(T next);

    default boolean is(String other) {
        return text().equals(other);
    }
}
