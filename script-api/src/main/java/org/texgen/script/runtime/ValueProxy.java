package org.texgen.script.runtime;

import java.util.List;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;

/** How JavaScript holds a value that is no plain data: an object whose members are found when they are asked for. */
public class ValueProxy implements ProxyObject {
    private final Realm realm;
    private final Value value;

    private ValueProxy(Realm realm, Value value) {
        this.realm = realm;
        this.value = value;
    }

    static ValueProxy of(Realm realm, Value value) {
        boolean callable = realm.bindings().isFunction(value) || value instanceof FunctionSignal;
        return callable ? new Callable(realm, value) : new ValueProxy(realm, value);
    }

    final String text() {
        return realm.bindings().format(value);
    }

    public final Value value() {
        return value;
    }

    final Realm realm() {
        return realm;
    }

    @Override
    public final boolean hasMember(String name) {
        boolean has = realm.bindings().member(value, name) != null;
        if (!has) {
            realm.noteMissingMember(name, () -> realm.bindings().missingMemberMessage(value, name));
        }
        return has;
    }

    @Override
    public final @Nullable Object getMember(String name) {
        Value member = realm.bindings().member(value, name);
        return member == null ? null : realm.converter().toJs(member);
    }

    @Override
    public final Object getMemberKeys() {
        return ProxyArray.fromList(
                List.copyOf(realm.bindings().properties(value).keySet()));
    }

    @Override
    public final void putMember(String name, org.graalvm.polyglot.Value assigned) {
        throw new UserError("'" + name + "' can't be assigned, as this value never changes"
                + (value instanceof Fields ? ". Make another, as in material({ ...m, " + name + ": x })" : ""));
    }

    private static final class Callable extends ValueProxy implements ProxyExecutable {
        Callable(Realm realm, Value value) {
            super(realm, value);
        }

        @Override
        public @Nullable Object execute(org.graalvm.polyglot.Value... passed) {
            List<Value> arguments = realm().converter().toJava(passed);
            Value result = realm().bindings().isFunction(value())
                    ? realm().bindings().call(value(), arguments)
                    : JsFunction.of(value(), "only a function can be called").apply(arguments);
            return realm().converter().toJs(result);
        }
    }
}
