package org.texgen.core.signal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** A signal that is a pure function of the frame and of other numbers. */
public final class ComputedSignal extends Signal {
    public static final Signal TIME = clock("time", Tick::time);
    public static final Signal BEAT = clock("beat", Tick::beat);
    public static final Signal FRAME = clock("frame", tick -> (double) tick.frame());

    private final String name;
    private final ToDoubleFunction<Moment> number;

    private ComputedSignal(String name, List<Value> operands, Set<Trait> traits, ToDoubleFunction<Moment> number) {
        super(Digest.of(name).build(), operands, traits);
        this.name = name;
        this.number = number;
    }

    private static Signal clock(String name, ToDoubleFunction<Tick> reading) {
        return new ComputedSignal(name, List.of(), Set.of(Trait.MOVES), moment -> reading.applyAsDouble(moment.tick()));
    }

    /** One of the clock's signals, or the {@link SignalRule} of that name applied to operands. */
    public static Signal of(String name, List<Value> operands) {
        Signal clock = Map.of("time", TIME, "beat", BEAT, "frame", FRAME).get(name);
        if (clock != null) {
            return clock;
        }
        SignalRule rule = SignalRule.named(name);
        if (!rule.takes().test(operands.size()) || !operands.stream().allMatch(Moment::isNumber)) {
            throw new UserError(
                    "the signal '" + name + "' needs numbers, and can't be made of " + new Tuple(operands).describe());
        }
        return new ComputedSignal(
                name, operands, Set.of(), moment -> rule.apply().applyAsDouble(moment.numbers(operands)));
    }

    public static Signal of(String name, Value... operands) {
        return of(name, List.of(operands));
    }

    public String name() {
        return name;
    }

    @Override
    double at(Moment moment) {
        return number.applyAsDouble(moment);
    }

    @Override
    public Value withParts(List<Value> parts) {
        return of(name, parts);
    }
}
