package org.texgen.script.hydra;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ValueFormatter;

/** A function of Hydra's API. It gets JavaScript's own values, since a sketch may go on to change them. */
final class SketchFunction extends SketchObject implements ProxyExecutable {
    private final String name;
    private final Map<String, Value> members;
    private final Function<List<org.graalvm.polyglot.Value>, Value> body;

    SketchFunction(Realm realm, String name, Function<List<org.graalvm.polyglot.Value>, Value> body) {
        this(realm, name, Map.of(), body);
    }

    SketchFunction(
            Realm realm,
            String name,
            Map<String, Value> members,
            Function<List<org.graalvm.polyglot.Value>, Value> body) {
        super(realm);
        this.members = members;
        this.name = name;
        this.body = body;
    }

    /** One that gives nothing. */
    static SketchFunction action(Realm realm, String name, Consumer<List<org.graalvm.polyglot.Value>> body) {
        return new SketchFunction(realm, name, arguments -> {
            body.accept(arguments);
            return Nullish.UNDEFINED;
        });
    }

    /** An argument that must be a number if it is there. */
    static double number(List<org.graalvm.polyglot.Value> arguments, int index, String function, double otherwise) {
        if (index >= arguments.size() || arguments.get(index).isNull()) {
            return otherwise;
        }
        org.graalvm.polyglot.Value given = arguments.get(index);
        if (!given.fitsInDouble() || !Double.isFinite(given.asDouble())) {
            throw new UserError(function + " needs a number, not " + ValueFormatter.of(given));
        }
        return given.asDouble();
    }

    @Override
    public @Nullable Object execute(org.graalvm.polyglot.Value... arguments) {
        return realm.toJs(body.apply(List.of(arguments)));
    }

    @Override
    Collection<String> names() {
        return members.keySet();
    }

    @Override
    Value member(String member) {
        return requireNonNull(members.get(member));
    }

    @Override
    String missingMemberMessage(String member) {
        return "'" + member + "' is asked of " + describe();
    }

    @Override
    public String describe() {
        return "the function " + name + " itself; call it, as in " + name + "()";
    }
}
