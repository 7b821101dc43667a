package org.texgen.core.signal;

import java.util.List;
import java.util.Set;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/**
 * A clock that runs at a rate, and does not jump when the rate changes. Those of one name are one clock, so it also goes on
 * across reloads.
 */
public final class IntegratedSignal extends Signal {
    private final String name;

    public IntegratedSignal(String name, Value rate) {
        super(
                Digest.of("integral").add(name).build(),
                List.of(rate),
                rate.moves() ? Set.of(Trait.MOVES, Trait.REMEMBERS) : Set.of(Trait.MOVES));
        this.name = name;
    }

    /** The same numbers for where there are no earlier frames, and the rate has always been what it is. */
    public Signal asProduct() {
        Value rate = parts().get(0);
        if (rate.moves() && !(rate instanceof FunctionSignal)) {
            throw new UserError("a clock whose speed moves depends on every frame before, so it can't be written out");
        }
        return rate.equals(Num.ONE)
                ? ComputedSignal.TIME
                : ComputedSignal.of("mul", List.of(ComputedSignal.TIME, rate));
    }

    @Override
    double at(Moment moment) {
        return moment.integrate(name, moment.number(parts().get(0)));
    }

    @Override
    public Value withParts(List<Value> parts) {
        return new IntegratedSignal(name, parts.get(0));
    }
}
