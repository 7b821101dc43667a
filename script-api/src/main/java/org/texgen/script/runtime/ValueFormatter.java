package org.texgen.script.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graalvm.polyglot.proxy.Proxy;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;

/** Writes values for people, in the REPL and for {@code console.log}. */
public final class ValueFormatter {
    private static final int MAX_DEPTH = 3;
    private static final int MAX_ITEMS = 100;

    private ValueFormatter() {}

    static org.graalvm.polyglot.Value console(ValueConverter converter, ScriptRuntime runtime) {
        org.graalvm.polyglot.Value console = converter.newObject();
        for (String name : List.of("log", "info", "debug", "warn", "error")) {
            console.putMember(name, (ProxyExecutable) values -> {
                String line = Arrays.stream(values)
                        .map(value -> value.isString() ? value.asString() : of(value))
                        .collect(Collectors.joining(" "));
                if (!Execution.current().isDryRun()) {
                    runtime.log(line, name.equals("warn") || name.equals("error"));
                }
                return converter.toJs(Nullish.UNDEFINED);
            });
        }
        return console;
    }

    public static String of(org.graalvm.polyglot.Value value) {
        return of(value, 0);
    }

    private static String of(org.graalvm.polyglot.Value value, int depth) {
        if (value.isString()) {
            return "'" + value.asString().replace("\n", "\\n") + "'";
        }
        if (value.isProxyObject()) {
            Proxy proxy = value.asProxyObject();
            return proxy instanceof ValueProxy held
                    ? held.text()
                    : proxy instanceof GuestObject guest ? "[" + guest.describe() + "]" : "[a function]";
        }
        if (value.isNumber()
                && value.fitsInDouble()
                && value.asDouble() == Math.rint(value.asDouble())
                && Math.abs(value.asDouble()) < 1e15) {
            return new Num(value.asDouble()).describe();
        }
        if (value.canExecute()) {
            return "[a function]";
        }
        if (value.hasArrayElements()) {
            Stream<String> items =
                    LongStream.range(0, value.getArraySize()).mapToObj(i -> of(value.getArrayElement(i), depth + 1));
            return list("[", items, value.getArraySize(), "]", depth);
        }
        if (value.isException() || !value.hasMembers() || value.getMemberKeys().isEmpty()) {
            return value.toString();
        }
        Stream<String> members =
                value.getMemberKeys().stream().map(key -> key + ": " + of(value.getMember(key), depth + 1));
        return list("{ ", members, value.getMemberKeys().size(), " }", depth);
    }

    private static String list(String open, Stream<String> items, long count, String close, int depth) {
        if (depth > MAX_DEPTH) {
            return open + "..." + close;
        }
        String rest = count > MAX_ITEMS ? ", and " + (count - MAX_ITEMS) + " more" : "";
        return items.limit(MAX_ITEMS).collect(Collectors.joining(", ", open, rest + close));
    }
}
