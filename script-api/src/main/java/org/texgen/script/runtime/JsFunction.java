package org.texgen.script.runtime;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.ScriptFunction;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** A script's function, which any thread may call. */
public final class JsFunction implements ScriptFunction {
    private final Realm realm;
    private final org.graalvm.polyglot.Value function;
    private final long ordinal;
    private final Digest identity = Digest.unique();

    JsFunction(Realm realm, org.graalvm.polyglot.Value function, long ordinal) {
        this.realm = realm;
        this.function = function;
        this.ordinal = ordinal;
    }

    /** The function that an argument must be. */
    public static JsFunction of(Value value, String need) {
        if (value instanceof FunctionSignal signal && signal.function() instanceof JsFunction function) {
            return function;
        }
        throw new UserError(need + ", not " + value.describe());
    }

    /** Its source. */
    public String text() {
        return realm.enter(() -> Optional.ofNullable(function.getSourceLocation())
                .map(section -> section.getCharacters().toString())
                .orElse(""));
    }

    public Value apply(List<Value> arguments) {
        return realm.enter(() -> finish(function.execute(realm.converter().toJs(arguments))));
    }

    /** Calls it with one plain object. */
    public Value applyTo(Fields arguments) {
        return realm.enter(() -> finish(function.execute(realm.converter().toObject(arguments))));
    }

    private Value finish(org.graalvm.polyglot.Value result) {
        realm.throwRejection();
        return realm.converter().toJava(result);
    }

    @Override
    public @Nullable Location location() {
        return realm.locationOf(function);
    }

    @Override
    public Digest identity() {
        return identity;
    }

    @Override
    public boolean mayRemember() {
        return realm.bindings().hasStatefulSignals();
    }

    @Override
    public double call(double time, ToDoubleFunction<Signal> signals) {
        return realm.inFunction(ordinal, time, signals, () -> number(apply(List.of(new Num(time))), signals));
    }

    private double number(Value result, ToDoubleFunction<Signal> signals) {
        if (result instanceof Num number && Double.isFinite(number.value())) {
            return number.value();
        }
        if (result instanceof Bool flag) {
            return flag.value() ? 1 : 0;
        }
        if (result instanceof Signal signal && !(signal instanceof FunctionSignal)) {
            return signals.applyAsDouble(signal);
        }
        String hint = result instanceof Tuple ? "; for a pair or a colour, put a function in each place" : "";
        throw new UserError("this function must give a number, not " + result.describe() + hint, location());
    }
}
