package org.texgen.core.signal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** A named value that overrides set. Mostly a number, but it may hold whatever a parameter takes. */
public final class Knob extends Signal {
    private final String name;

    public Knob(String name, Value value) {
        super(Digest.of("knob").add(name).build(), List.of(value), Set.of(Trait.IS_KNOB));
        this.name = name;
        if (!(value instanceof Knob) && holdsCompoundKnob(value)) {
            throw new UserError("the list in the knob '" + name + "' can hold only knobs that are numbers");
        }
    }

    /** Lists within knobs within lists would have no bound on their size. */
    private static boolean holdsCompoundKnob(Value value) {
        return value instanceof Signal
                ? !Moment.isNumber(value)
                : value.parts().stream().anyMatch(Knob::holdsCompoundKnob);
    }

    /** {@code value} with every knob of that name in it set, also for the functions that may read it. */
    public static Value set(Value value, String name, Value setting) {
        return set(value, name, setting, new IdentityHashMap<>());
    }

    private static Value set(Value value, String name, Value setting, IdentityHashMap<Value, Value> done) {
        Value result = done.get(value);
        if (result == null) {
            if (value instanceof Knob knob && knob.name.equals(name)) {
                // A setting that is the knob itself, as in with({ gain }), must not nest.
                result = setting instanceof Knob other && other.name.equals(name) ? other : new Knob(name, setting);
            } else if (value instanceof FunctionSignal function) {
                result = function.withKnob(name, setting);
            } else {
                result = value.mapParts(part -> set(part, name, setting, done));
                if (result instanceof Signal && !(result instanceof Knob) && result != value) {
                    requireNumber(name, setting);
                }
            }
            done.put(value, result);
        }
        return result;
    }

    private static void requireNumber(String name, Value setting) {
        if (!Moment.isNumber(setting)) {
            throw new UserError("the knob '" + name + "' is part of a signal, so it needs a number or a signal, not "
                    + setting.describe());
        }
    }

    public String name() {
        return name;
    }

    public Value value() {
        return parts().get(0);
    }

    @Override
    double at(Moment moment) {
        requireNumber(name, value());
        return moment.number(value());
    }

    @Override
    public boolean holdsTextures() {
        return value().holdsTextures();
    }

    @Override
    public Value withParts(List<Value> parts) {
        return new Knob(name, parts.get(0));
    }

    @Override
    public String describe() {
        return "the knob '" + name + "'";
    }
}
