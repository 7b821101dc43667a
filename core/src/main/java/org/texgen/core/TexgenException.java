package org.texgen.core;

import java.util.function.Supplier;
import org.texgen.core.source.UserError;

/** A mistake in a file, a script, a path or a value. The message is as the command line would print it. */
public final class TexgenException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private TexgenException(UserError cause) {
        super(cause.location() == null ? cause.getMessage() : cause.report(), cause);
    }

    static <T> T from(Supplier<T> work) {
        try {
            return work.get();
        } catch (UserError e) {
            throw new TexgenException(e);
        }
    }
}
