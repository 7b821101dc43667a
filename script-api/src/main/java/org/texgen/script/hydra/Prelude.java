package org.texgen.script.hydra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.Resources;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ValueFormatter;

/** Runs {@code prelude.js} in a sketch's realm, and calls what it gives. */
final class Prelude {
    private static final Source SOURCE = Source.newBuilder("js", Resources.text(Prelude.class, "prelude.js"), "prelude")
            .buildLiteral();

    private final Realm realm;
    private final org.graalvm.polyglot.Value functions;

    Prelude(Realm realm, Variables variables) {
        this.realm = realm;
        ProxyExecutable get = given -> variables.get(given[0].asString());
        ProxyExecutable set = given -> {
            variables.set(given[0].asString(), given[1]);
            return null;
        };
        ProxyExecutable isEasing = given -> isEasing(given[0]);
        functions = realm.eval(SOURCE)
                .execute(
                        realm.toJs(new Tuple(
                                Variables.NAMES.stream().<Value>map(Str::new).toList())),
                        ProxyObject.fromMap(Map.of("get", get, "set", set, "isEasing", isEasing)));
    }

    private boolean isEasing(org.graalvm.polyglot.Value name) {
        boolean known = name.isString() && Ease.NAMES.contains(name.asString());
        if (!known) {
            realm.warn("ease: there is no curve " + ValueFormatter.of(name) + ", so it does nothing"
                    + NameHints.choices(name.toString(), Ease.NAMES));
        }
        return known;
    }

    /** An object with an array's {@code fast}, {@code smooth}, {@code offset} and {@code ease}. */
    org.graalvm.polyglot.Value timingOf(org.graalvm.polyglot.Value array) {
        return functions.invokeMember("timingOf", array);
    }

    double numberOf(org.graalvm.polyglot.Value value) {
        return functions.invokeMember("numberOf", value).asDouble();
    }

    /** Calls the function that {@link SketchText} has made of a sketch, and gives its result. */
    org.graalvm.polyglot.Value run(org.graalvm.polyglot.Value body) {
        List<org.graalvm.polyglot.Value> result = new ArrayList<>();
        List<org.graalvm.polyglot.Value> mistakes = new ArrayList<>();
        ProxyExecutable done = given -> result.add(given[0]);
        ProxyExecutable fail = given -> mistakes.add(given[0]);
        functions.invokeMember("run", body, done, fail);
        if (!mistakes.isEmpty()) {
            org.graalvm.polyglot.Value mistake = mistakes.get(0);
            throw mistake.isException()
                    ? mistake.throwException()
                    : new UserError("the sketch throws " + ValueFormatter.of(mistake));
        }
        realm.throwRejection();
        if (result.isEmpty()) {
            throw new UserError("the sketch awaits something that never comes");
        }
        return result.get(0);
    }
}
