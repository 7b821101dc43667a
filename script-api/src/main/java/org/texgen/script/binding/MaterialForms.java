package org.texgen.script.binding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Material;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * The operators that take a material first: moves, and subroutines that declare such an input. One of those may share
 * its name with an operator for textures, and the first argument of a call picks between the two.
 */
record MaterialForms(OperatorTable own, Builtins builtins) {
    /** What a material's method of that name calls. It reads at most one built-in's file. */
    Optional<Operator> named(String name) {
        String qualified = Signature.OF_MATERIALS + name;
        if (own.has(qualified)) {
            return Optional.of(own.method(qualified));
        } else if (own.hasMove(name)) {
            return Optional.of(own.method(name));
        }
        return Stream.of(qualified, name)
                .filter(builtins.names()::contains)
                .findFirst()
                .map(builtins::get)
                .filter(operator -> operator.signature().isMaterialMethod());
    }

    /** Reads every built-in's file. */
    List<String> names() {
        return Stream.concat(
                        own.signatures().stream(), builtins.names().stream().map(builtins::signature))
                .filter(Signature::isMaterialMethod)
                .map(Signature::callName)
                .toList();
    }

    /** The operator that a built-in global stands for in a call with these arguments. */
    Operator pick(Operator.Lazy global, List<Value> arguments) {
        Value first = global.signature().firstOf(arguments);
        boolean list = first instanceof Tuple && first.holdsTextures();
        if (!list && !Material.is(first)) {
            return global;
        }
        return named(global.signature().callName())
                .filter(form -> !list || form.signature().params().get(0).is(Param.Trait.LIST))
                .orElse(global);
    }
}
