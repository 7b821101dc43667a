package org.texgen.core.signal;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** A signal that is a pure function of the frame and of other numbers. */
public final class Computed extends Signal {
    public static final Signal TIME = source("time", moment -> moment.tick().time());
    public static final Signal BEAT = source("beat", moment -> moment.tick().beat());
    public static final Signal FRAME =
            source("frame", moment -> (double) moment.tick().frame());

    private final String name;
    private final Set<Trait> traits;
    private final ToDoubleBiFunction<Moment, double[]> rule;

    private Computed(String name, List<Value> operands, Set<Trait> traits, ToDoubleBiFunction<Moment, double[]> rule) {
        super(Digest.of(name).build(), operands, traits);
        this.name = name;
        this.traits = traits;
        this.rule = rule;
    }

    /** Applies a rule to the operands' numbers. The name stands for the rule in the digest. */
    public static Signal of(String name, List<Value> operands, ToDoubleFunction<double[]> rule) {
        return new Computed(name, operands, Set.of(), (moment, numbers) -> rule.applyAsDouble(numbers));
    }

    /** What a device sends, and {@code fallback} until it has. */
    public static Signal device(Channel channel, double fallback) {
        String name = channel.getClass().getSimpleName() + " " + channel + " or " + fallback;
        return source(name, moment -> moment.devices().read(channel).orElse(fallback));
    }

    private static Signal source(String name, ToDoubleFunction<Moment> rule) {
        return new Computed(name, List.of(), Set.of(Trait.MOVES), (moment, none) -> rule.applyAsDouble(moment));
    }

    @Override
    double at(Moment moment) {
        return rule.applyAsDouble(moment, moment.numbers(parts()));
    }

    @Override
    public Value withParts(List<Value> parts) {
        return new Computed(name, parts, traits, rule);
    }
}
