package org.texgen.core.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Anything that a script passes to an operator or gets from one. Immutable. */
public interface Value {
    /** Equal for values that give the same pixels. */
    Digest digest();

    /** The value as a message shows it. */
    String describe();

    /** The values that this one is put together from. A texture has none: graphs are too deep for recursion. */
    default List<Value> parts() {
        return List.of();
    }

    /** The same kind of value, made of other parts. */
    default Value withParts(List<Value> parts) {
        return this;
    }

    /** Whether the value may differ from frame to frame. */
    default boolean moves() {
        return parts().stream().anyMatch(Value::moves);
    }

    /** Whether a knob sets the value or a part of it. */
    default boolean hasKnob() {
        return parts().stream().anyMatch(Value::hasKnob);
    }

    /** Whether the value is a texture or has one among its parts. */
    default boolean holdsTextures() {
        return parts().stream().anyMatch(Value::holdsTextures);
    }

    /** This value with {@code change} applied to each part; this very object when no part changes. */
    default Value mapParts(UnaryOperator<Value> change) {
        List<Value> before = parts();
        List<Value> after = new ArrayList<>(before.size());
        boolean changed = false;
        for (Value part : before) {
            Value next = change.apply(part);
            changed |= next != part;
            after.add(next);
        }
        return changed ? withParts(after) : this;
    }
}
