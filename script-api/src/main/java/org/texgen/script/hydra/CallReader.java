package org.texgen.script.hydra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graalvm.polyglot.proxy.Proxy;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.operator.Param;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ValueFormatter;

/** Makes links of a sketch's calls. A mistake stays in its link, and a harmless slip gets a warning. */
final class CallReader {
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)\\s*");

    private final Sketch sketch;
    private final Realm realm;

    CallReader(Sketch sketch) {
        this.sketch = sketch;
        this.realm = sketch.realm;
    }

    Link link(HydraFunction function, List<org.graalvm.polyglot.Value> given) {
        List<Param> parameters = function.parameters();
        List<Argument> arguments = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            try {
                arguments.add(read(function, parameters.get(i), i < given.size() ? given.get(i) : null));
            } catch (UserError mistake) {
                arguments.add(new Argument.Wrong(mistake.within(function.name()).orAt(realm.callSite())));
            }
        }
        if (given.size() > parameters.size()) {
            realm.warn(function.name() + ": " + ValueFormatter.of(given.get(parameters.size()))
                    + " is one argument too many, and is ignored");
        }
        return new Link(function.name(), function, arguments, realm.locatesEveryCall() ? realm.callSite() : null);
    }

    /** A call of one of texgen's operators, which checks its arguments itself. */
    Link operator(String name, List<org.graalvm.polyglot.Value> given) {
        List<Argument> arguments = given.stream()
                .map(value -> picture(value).orElseGet(() -> new Argument.Plain(realm.toJava(value))))
                .toList();
        return new Link(name, null, arguments, realm.callSite());
    }

    /** The start of a chain that shows a picture. */
    Link source(Argument picture) {
        return new Link("src", sketch.functions().src(), List.of(picture), null);
    }

    Link wrong(String name, String message) {
        return new Link(name, null, List.of(new Argument.Wrong(new UserError(message, realm.callSite()))), null);
    }

    private Argument read(HydraFunction function, Param parameter, org.graalvm.polyglot.@Nullable Value given) {
        String name = "'" + parameter.name() + "'";
        if (!parameter.isInput()) {
            return given == null ? new Argument.Plain(parameter.fallback()) : number(name, parameter, given);
        }
        boolean sampled = function.samples(parameter);
        String need = sampled ? "one of o0 to o3 or s0 to s3" : "a chain, or one of o0 to o3 or s0 to s3";
        if (given == null) {
            throw new UserError(name + " is missing; it needs " + need);
        }
        return picture(given)
                .or(() -> realm.tryToJava(given).filter(Node.class::isInstance).map(Argument.Plain::new))
                .filter(picture -> !(sampled && picture instanceof Argument.Growing))
                .orElseThrow(() -> new UserError(name + " needs " + need + ", not " + describe(given)));
    }

    private static Optional<Argument> picture(org.graalvm.polyglot.Value given) {
        Proxy object = given.isProxyObject() ? given.asProxyObject() : null;
        return object instanceof Chain chain
                ? Optional.of(new Argument.Growing(chain))
                : object instanceof Buffer buffer ? Optional.of(buffer.argument()) : Optional.empty();
    }

    private Argument number(String name, Param parameter, org.graalvm.polyglot.Value given) {
        double fallback = ((Num) parameter.fallback()).value();
        if (given.isString()) {
            return NUMBER.matcher(given.asString()).matches()
                    ? new Argument.Plain(new Num(Double.parseDouble(given.asString())))
                    : new Argument.Glsl(new SketchGlsl(realm).expression(given.asString()));
        } else if (given.hasArrayElements()) {
            return new Argument.Steps(new Sequence(sketch, given));
        } else if (given.canExecute() && (!given.isProxyObject() || given.asProxyObject() instanceof SketchFunction)) {
            return new Argument.Callback(sketch.callbacks.function(given, fallback));
        }
        Value value = picture(given).isPresent()
                ? Nullish.NULL
                : realm.tryToJava(given).orElse(Nullish.NULL);
        if (value instanceof Num number
                ? Double.isFinite(number.value())
                : value instanceof Signal || value instanceof Node) {
            return new Argument.Plain(value);
        }
        throw new UserError(name + " needs a number, an array or a function, not " + describe(given)
                + (picture(given).isPresent() ? "; the modulate functions take a picture" : ""));
    }

    private static String describe(org.graalvm.polyglot.Value given) {
        if (given.isProxyObject() && given.asProxyObject() instanceof Chain) {
            return "a chain";
        }
        String text = ValueFormatter.of(given);
        return given.hasArrayElements() || !text.startsWith("[") ? text : text.substring(1, text.length() - 1);
    }
}
