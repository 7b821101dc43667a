package org.texgen.script.binding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Overrides;
import org.texgen.core.image.Size;
import org.texgen.core.source.Location;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.JsFunction;

/** The methods of a texture, or of an object of textures such as a material. */
final class TextureMethods {

    /** A larger size may be beyond a driver or the memory budget, which shows only when it is drawn. */
    private static final int SAFE_SIDE = 2048;

    private final RealmBindings bindings;
    private final Value self;

    TextureMethods(RealmBindings bindings, Value self) {
        this.bindings = bindings;
        this.self = self;
    }

    /** The methods that are written in Java. Their types and help are in {@code language.d.ts}. */
    private List<NativeFunction> nativeMethods() {
        ReadbackMethods readback = new ReadbackMethods(bindings);
        List<NativeFunction> methods = new ArrayList<>(List.of(
                NativeFunction.of("as", 1, arguments -> label(arguments.get(0))),
                NativeFunction.of("with", 1, arguments -> with(arguments.get(0))),
                new NativeFunction("size", this::size),
                NativeFunction.of("exact", 1, arguments -> exact(arguments.get(0))),
                NativeFunction.of("show", 0, none -> Globals.show(bindings, self)),
                NativeFunction.of("save", 2, arguments -> readback.save(self, arguments.get(0), arguments.get(1)))));
        if (self instanceof Node) {
            methods.add(NativeFunction.of(
                    "pixel", 2, arguments -> readback.pixel(view(Fields.EMPTY), arguments.get(0), arguments.get(1))));
            methods.add(NativeFunction.of("stats", 0, none -> readback.stats(view(Fields.EMPTY))));
        }
        if (self instanceof Fields group) {
            methods.add(NativeFunction.of("map", 1, arguments -> map(group, arguments.get(0))));
        }
        if (self instanceof Fields || Solids.isSolid(self)) {
            methods.add(NativeFunction.of(
                    "view",
                    1,
                    arguments -> view(
                            arguments.get(0) == Nullish.UNDEFINED ? Fields.EMPTY : object("view", arguments.get(0)))));
        }
        return methods;
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>();
        nativeMethods().forEach(method -> names.add(method.name()));
        if (self instanceof Node) {
            names.addAll(bindings.operators().names());
            names.addAll(bindings.builtins().names());
            names.removeIf(name -> name.contains("."));
        } else if (Material.is(self)) {
            names.add(Material.MASKS);
            names.addAll(bindings.materialForms().names());
        }
        return names;
    }

    @Nullable
    NativeFunction find(String name) {
        if (self instanceof Node && bindings.operators().has(name)) {
            return new NativeFunction(name, arguments -> {
                Operator own = bindings.operators().method(name);
                // A generator adds no method, so it leaves a built-in one of its name alone.
                NativeFunction other = own.signature().isMethod() ? null : builtIn(name);
                return other == null ? callOn(own, arguments) : other.body().apply(arguments);
            });
        }
        Optional<Operator> form = Material.is(self) ? bindings.materialForms().named(name) : Optional.empty();
        return form.isPresent() ? new NativeFunction(name, arguments -> call(form.get(), arguments)) : builtIn(name);
    }

    private @Nullable NativeFunction builtIn(String name) {
        for (NativeFunction method : nativeMethods()) {
            if (method.name().equals(name)) {
                return method;
            }
        }
        Builtins builtins = bindings.builtins();
        return self instanceof Node && builtins.names().contains(name)
                ? new NativeFunction(name, arguments -> callOn(builtins.get(name), arguments))
                : null;
    }

    private Value callOn(Operator operator, List<Value> arguments) {
        String name = operator.signature().name();
        if (!operator.signature().isMethod()) {
            throw new UserError(
                    name + " has no input, so it is no method. Call it by itself, as in t.mix(" + name + "())");
        }
        return call(operator, arguments);
    }

    private Value call(Operator operator, List<Value> arguments) {
        return bindings.call(
                operator, Stream.concat(Stream.of(self), arguments.stream()).toList());
    }

    private static Value map(Fields group, Value argument) {
        JsFunction function = JsFunction.of(argument, "map needs a function, as in (texture, name) => texture.blur()");
        Map<String, Value> changed = new LinkedHashMap<>(group.entries());
        changed.replaceAll((name, texture) -> Pictures.requireTexture(
                function.apply(List.of(texture, new Str(name))), "map: for '" + name + "', the function must return"));
        return new Fields(changed, group.masks());
    }

    private Value label(Value name) {
        if (!(name instanceof Str word)) {
            throw new UserError("as: the label must be a string, not " + name.describe());
        }
        Execution.current().countNode();
        return Labelled.as(self, word.text());
    }

    private Value with(Value overrides) {
        Map<String, Value> values = object("with", overrides).entries();
        Overrides overrider =
                new Overrides(bindings.environment().knobs(), bindings.realm().assets());
        Value result = self;
        List<String> suspects = new ArrayList<>();
        for (String path : Overrides.outerFirst(values.keySet())) {
            Value before = result;
            result = overrider.with(before, Map.of(path, requireNonNull(values.get(path))));
            if (isUsersOwnCall() && !Execution.current().usedParts().differ(before, result)) {
                suspects.add(path);
            }
        }
        warnOfNoEffect(suspects, overrider, result);
        return result;
    }

    private boolean isUsersOwnCall() {
        return bindings.realm().equals(bindings.environment().userRealm())
                && !Execution.current().isDryRun();
    }

    private void warnOfNoEffect(List<String> paths, Overrides overrider, Value textures) {
        for (String path : paths) {
            if (!bindings.runtime().dryRun(() -> overrider.hasInfluence(textures, path))) {
                bindings.runtime()
                        .warnings()
                        .warn(
                                "with: '" + path + "' has no effect, as the result does not depend on it",
                                bindings.realm()::callSite);
            }
        }
    }

    private Node view(Fields options) {
        return Pictures.view(self, options, bindings.builtins());
    }

    private static Fields object(String method, Value value) {
        if (!(value instanceof Fields fields)) {
            throw new UserError(method + " needs an object, as in { name: value }, not " + value.describe());
        }
        return fields;
    }

    private Value size(List<Value> sides) {
        if (sides.isEmpty() || sides.size() > 2) {
            throw new UserError("size needs a width, and a height if that differs");
        }
        Size size = new Size(side(sides.get(0)), side(sides.get(sides.size() - 1)));
        Location site = size.longer() > SAFE_SIDE ? bindings.realm().callSite() : null;
        Execution.current().countNode();
        return Texture.replace(self, Node.class, node -> new FixedSize(node, size, site));
    }

    private Value exact(Value options) {
        Fields named = options == Nullish.UNDEFINED ? Fields.EMPTY : object("exact", options);
        for (String key : named.keys()) {
            if (!key.equals("samples")) {
                throw new UserError(
                        "exact: there is no parameter '" + key + "'" + NameHints.choices(key, List.of("samples")));
            }
        }
        Value given = named.entries().getOrDefault("samples", Num.ONE);
        if (!(given instanceof Num samples) || samples.value() != Math.rint(samples.value())) {
            throw new UserError("exact: 'samples' needs a plain whole number, not " + given.describe());
        }
        Execution.current().countNode();
        return Exact.each(self, (int) samples.value());
    }

    private static int side(Value value) {
        if (!(value instanceof Num number) || !Double.isFinite(number.value())) {
            throw new UserError("size: a side needs a plain number of pixels, not " + value.describe());
        }
        return (int) Math.floor(number.value() + 0.5);
    }
}
