package org.texgen.core.signal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;

/** A script's function in the place of a number, with the overridden knobs that it is to see. */
public final class FunctionSignal extends Signal {
    private final ScriptFunction function;
    private final Fields knobs;

    public FunctionSignal(ScriptFunction function) {
        this(function, Fields.EMPTY);
    }

    private FunctionSignal(ScriptFunction function, Fields knobs) {
        // The settings count as knobs, so that they are no part of the signal's shape.
        super(function.identity(), asKnobs(knobs), Set.of(Trait.MOVES, Trait.IS_KNOB));
        this.function = function;
        this.knobs = knobs;
    }

    private static List<Value> asKnobs(Fields knobs) {
        return knobs.entries().entrySet().stream()
                .<Value>map(entry -> new Knob(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The function, which stays the same object while overrides come and go. */
    public ScriptFunction function() {
        return function;
    }

    /** Calls the function on this thread. */
    public double call(Moment moment) {
        return function.call(moment.tick().time(), signal -> {
            Value seen = signal;
            for (Map.Entry<String, Value> knob : knobs.entries().entrySet()) {
                seen = Knob.set(seen, knob.getKey(), knob.getValue());
            }
            return moment.number(seen);
        });
    }

    FunctionSignal withKnob(String name, Value setting) {
        Map<String, Value> settings = new LinkedHashMap<>(knobs.entries());
        settings.put(name, setting);
        return new FunctionSignal(function, new Fields(settings));
    }

    @Override
    double at(Moment moment) {
        return moment.run(this);
    }

    @Override
    public boolean remembers() {
        return function.mayRemember();
    }

    @Override
    public String describe() {
        return "a function";
    }
}
