package org.texgen.script.binding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.operator.Signature;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.ApiBindings;
import org.texgen.script.runtime.ErrorHints;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ScriptRuntime;

/** The API in one realm, with the operators that the realm's code has defined. */
final class RealmBindings implements ApiBindings {
    private final ScriptEnvironment environment;
    private final OperatorTable operators;
    private final GuestLanguage guest;
    private final Realm realm;

    RealmBindings(ScriptEnvironment environment, OperatorTable operators, GuestLanguage guest) {
        this.guest = guest;
        this.environment = environment;
        this.operators = operators;
        this.realm = new Realm(environment.runtime(), this);
    }

    ScriptEnvironment environment() {
        return environment;
    }

    ScriptRuntime runtime() {
        return environment.runtime();
    }

    Builtins builtins() {
        return environment.builtins();
    }

    OperatorTable operators() {
        return operators;
    }

    MaterialForms materialForms() {
        return new MaterialForms(operators, builtins());
    }

    Realm realm() {
        return realm;
    }

    /** Adds a filter or a subroutine that {@code file} defines. */
    void define(Operator operator, String file) {
        String name = operator.signature().name();
        String global = operator.signature().callName();
        // A global that also serves textures stays, and finds the new form for materials when it is called.
        boolean shared = !name.equals(global) && builtins().names().contains(global);
        if (operators.add(operator, file)
                && builtins().names().contains(name)
                && !shared
                && guest.equals(GuestLanguage.NONE)) {
            realm.setGlobal(global, operator);
        }
    }

    @Override
    public Map<String, Value> globals() {
        return guest.globals(Globals.of(this));
    }

    @Override
    public Map<String, Value> properties(Value value) {
        return value instanceof Fields group
                ? group.entries()
                : value instanceof Namespace space ? space.members() : Map.of();
    }

    @Override
    public @Nullable Value member(Value value, String name) {
        Value property = properties(value).get(name);
        if (property != null) {
            return property;
        }
        if (name.equals(Material.MASKS)
                && value instanceof Fields group
                && (Material.is(group) || !group.masks().isEmpty())) {
            return new Fields(group.masks());
        }
        if (name.equals("toString")) {
            return new NativeFunction(name, none -> new Str(format(value)));
        }
        if (name.equals("valueOf")) {
            return new NativeFunction(
                    name, none -> Execution.current().currentNumber(value).orElseThrow(() -> notANumber(value)));
        }
        if (value instanceof Signal signal) {
            return new SignalFunctions(environment).method(signal, name);
        }
        Value method = Pictures.isPicture(value) ? new TextureMethods(this, value).find(name) : null;
        return method == null && value instanceof Node texture ? guest.textureMethod(texture, name) : method;
    }

    private static UserError notANumber(Value value) {
        if (value instanceof Signal) {
            return new UserError(
                    "a signal has no number until a frame is drawn. In the place of time * 2, write time.mul(2),"
                            + " or a function such as t => t * 2");
        }
        return new UserError(
                value instanceof Node
                        ? "a texture is no number. In the place of a * b, write a.multiply(b); there are also add, subtract and mix"
                        : "arithmetic needs a number, not " + value.describe());
    }

    @Override
    public boolean isFunction(Value value) {
        return value instanceof NativeFunction || value instanceof Operator;
    }

    @Override
    public Value call(Value function, List<Value> arguments) {
        if (function instanceof Operator operator) {
            Execution.current().countNode();
            Operator form =
                    operator instanceof Operator.Lazy global ? materialForms().pick(global, arguments) : operator;
            return form.call(arguments, realm.assets(), realm::callSite);
        }
        return ((NativeFunction) function).body().apply(arguments);
    }

    @Override
    public String format(Value value) {
        if (value instanceof Operator operator) {
            return "[operator " + operator.signature().name() + "]";
        }
        if (value instanceof NativeFunction function) {
            return "[function " + function.name() + "]";
        }
        return Execution.current()
                .currentNumber(value)
                .map(Num::describe)
                .orElseGet(() -> "[" + value.describe() + "]");
    }

    @Override
    public String missingMemberMessage(Value value, String name) {
        if (value instanceof Node) {
            String hint = materialForms().named(name).isPresent()
                    ? "; it is a method of materials, as in material({ albedo: t })." + name + "()"
                    : ErrorHints.forMethod(name);
            return value.describe() + " has no method '" + name + "'"
                    + (hint.isEmpty() ? NameHints.suggestion(name, new TextureMethods(this, value).names()) : hint);
        }
        if (value instanceof Signal) {
            return "a signal has no method '" + name + "'" + NameHints.choices(name, SignalSignatures.methods());
        }
        if (isFunction(value)) {
            return "'" + name + "' is asked of " + value.describe();
        }
        Set<String> valid = new TreeSet<>(properties(value).keySet());
        if (value instanceof Fields) {
            valid.addAll(new TextureMethods(this, value).names());
        }
        String owner =
                value instanceof Namespace space ? space.name() : Material.is(value) ? "a material" : "this object";
        boolean ofTextures = value instanceof Fields
                && (operators.has(name) || builtins().names().contains(name))
                && environment.signatureNamed(name).filter(Signature::isMethod).isPresent();
        return owner + " has no '" + name + "'"
                + (ofTextures
                        ? "; that is a method of textures. Pick one, or write .map(t => t." + name + "())"
                        : NameHints.choices(name, valid));
    }

    @Override
    public String hintForUnknown(String name) {
        return guest.hintForUnknown(name);
    }

    @Override
    public Optional<Signature> signatureNamed(String name) {
        return environment.signatureNamed(name);
    }

    @Override
    public boolean hasStatefulSignals() {
        return environment.hasStatefulSignals();
    }
}
