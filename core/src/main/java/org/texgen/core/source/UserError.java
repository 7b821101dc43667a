package org.texgen.core.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mistake in a script, shader or file. Any other exception is a fault of texgen or of the machine. */
public final class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Location location;
    private final transient List<String> trail;

    public UserError(String message) {
        this(message, null, List.of(), null);
    }

    public UserError(String message, @Nullable Location location) {
        this(message, location, List.of(), null);
    }

    /** Makes an error whose {@code trail} lists the calls that led to it, innermost first. */
    public UserError(String message, @Nullable Location location, List<String> trail, @Nullable Throwable cause) {
        super(message, cause);
        this.location = location;
        this.trail = List.copyOf(trail);
    }

    /** An error with no place yet, which keeps its cause for {@code --debug}. */
    public static UserError causedBy(String message, Throwable cause) {
        return new UserError(message, null, List.of(), cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** As a script that catches it sees it. */
    @Override
    @SuppressWarnings("OverrideThrowableToString")
    public String toString() {
        return "Error: " + getMessage();
    }

    public @Nullable Location location() {
        return location;
    }

    public List<String> trail() {
        return trail;
    }

    /** This error if it has a place already, else the same one at {@code place}. */
    public UserError orAt(@Nullable Location place) {
        return location != null || place == null ? this : new UserError(getMessage(), place, trail, getCause());
    }

    /** The same error, its message led by what was being done. */
    public UserError within(String context) {
        return new UserError(context + ": " + getMessage(), location, trail, getCause());
    }

    /** What users see: {@code file:line:column: message}, the source line, then the chain of calls. */
    public String report() {
        StringBuilder report = new StringBuilder();
        if (location == null) {
            report.append("texgen: ").append(getMessage());
        } else {
            report.append(location).append(": ").append(getMessage());
            report.append('\n').append(location.excerpt());
        }
        trail.forEach(call -> report.append("\n  ").append(call));
        return report.toString();
    }
}
