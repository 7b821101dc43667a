package org.texgen.script.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Converts values between a realm's JavaScript and Java. Data is copied; all else is wrapped in a {@link ValueProxy}. */
final class ValueConverter {
    private static final int MAX_DEPTH = 16;
    private static final int MAX_ITEMS = 65_536;

    private final Realm realm;
    private final org.graalvm.polyglot.Value arrayOf;
    private final org.graalvm.polyglot.Value objectType;
    private final org.graalvm.polyglot.Value errorType;
    private final org.graalvm.polyglot.Value undefined;

    /** So that one function is one signal, however often it is passed. */
    private final Map<org.graalvm.polyglot.Value, FunctionSignal> functions = new HashMap<>();

    private long functionCount;

    ValueConverter(Realm realm, Context context) {
        this.realm = realm;
        org.graalvm.polyglot.Value globals = context.getBindings("js");
        arrayOf = globals.getMember("Array").getMember("of");
        objectType = globals.getMember("Object");
        errorType = globals.getMember("Error");
        undefined = globals.getMember("undefined");
    }

    org.graalvm.polyglot.Value newError() {
        return errorType.newInstance();
    }

    org.graalvm.polyglot.Value newObject() {
        return objectType.newInstance();
    }

    @Nullable
    Object toJs(Value value) {
        if (value instanceof Num number) {
            return number.value();
        }
        if (value instanceof Bool flag) {
            return flag.value();
        }
        if (value instanceof Str word) {
            return word.text();
        }
        if (value instanceof GuestObject) {
            return value;
        }
        if (value instanceof Nullish) {
            return value == Nullish.NULL ? null : undefined;
        }
        if (value instanceof Tuple list) {
            return arrayOf.execute(toJs(list.items()));
        }
        return value instanceof Fields fields && !fields.allTextures() ? toObject(fields) : ValueProxy.of(realm, value);
    }

    @Nullable
    Object[] toJs(List<Value> values) {
        return values.stream().map(this::toJs).toArray();
    }

    /** A plain object, also of textures. */
    org.graalvm.polyglot.Value toObject(Fields fields) {
        org.graalvm.polyglot.Value object = newObject();
        fields.entries().forEach((key, value) -> object.putMember(key, toJs(value)));
        return object;
    }

    List<Value> toJava(org.graalvm.polyglot.Value[] values) {
        return Arrays.stream(values).map(this::toJava).toList();
    }

    Value toJava(org.graalvm.polyglot.Value value) {
        return toJava(value, 0, new AtomicInteger());
    }

    /** Nothing for what is too large, or contains itself. */
    Optional<Value> tryToJava(org.graalvm.polyglot.Value value) {
        try {
            return Optional.of(toJava(value));
        } catch (UserError e) {
            return Optional.empty();
        }
    }

    private Value toJava(org.graalvm.polyglot.Value value, int depth, AtomicInteger items) {
        if (depth > MAX_DEPTH || items.incrementAndGet() > MAX_ITEMS) {
            throw new UserError(
                    "this value is too large: the limits are " + MAX_ITEMS + " items, nested " + MAX_DEPTH + " deep");
        }
        if (value.isNumber()) {
            return new Num(
                    value.fitsInDouble()
                            ? value.asDouble()
                            : value.asBigInteger().doubleValue());
        }
        if (value.isString()) {
            return new Str(value.asString());
        }
        if (value.isProxyObject() && value.asProxyObject() instanceof ValueProxy proxy) {
            return proxy.value();
        }
        if (value.isProxyObject() && value.asProxyObject() instanceof GuestObject guest) {
            return guest.asArgument();
        }
        if (value.isBoolean()) {
            return new Bool(value.asBoolean());
        }
        if (value.isNull()) {
            return value.toString().equals("null") ? Nullish.NULL : Nullish.UNDEFINED;
        }
        if (value.canExecute()) {
            if (functions.size() > MAX_ITEMS) {
                functions.clear();
            }
            return functions.computeIfAbsent(
                    value, key -> new FunctionSignal(new JsFunction(realm, key, functionCount++)));
        }
        if (value.hasArrayElements()) {
            List<Value> elements = new ArrayList<>();
            for (long i = 0; i < value.getArraySize(); i++) {
                elements.add(toJava(value.getArrayElement(i), depth + 1, items));
            }
            return new Tuple(elements);
        }
        String type =
                value.getMetaObject() == null ? "Object" : value.getMetaObject().getMetaSimpleName();
        if (!type.equals("Object") && value.getMemberKeys().isEmpty()) {
            return new Opaque("a " + type);
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        value.getMemberKeys().forEach(key -> entries.put(key, toJava(value.getMember(key), depth + 1, items)));
        return new Fields(entries);
    }

    /** Something that no operator takes, such as a promise or a map. */
    private record Opaque(String describe) implements Value {
        @Override
        public Digest digest() {
            return Digest.of(describe).build();
        }
    }
}
