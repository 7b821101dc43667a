package org.texgen.script.binding;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Subroutine;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.Location;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/**
 * An operator that is declared with {@code moves}. Given a material, or {@code normals}, it is called by way of a
 * subroutine of the library, which turns the normals too.
 */
record Move(Operator plain, Builtins builtins) implements Operator {
    private static final String LIBRARY_FILE = "move/_normals.js";

    /** The operator as scripts get it: as it is, unless it is a move. */
    static Operator around(Operator operator, Builtins builtins) {
        return operator.signature().moves() ? new Move(operator, builtins) : operator;
    }

    static Operator without(Operator operator) {
        return operator instanceof Move move ? move.plain : operator;
    }

    @Override
    public Signature signature() {
        return plain.signature().withNormals();
    }

    @Override
    public Value call(List<Value> passed, Assets assets, Supplier<@Nullable Location> site) {
        Operator form = plain;
        if (Material.is(plain.signature().firstOf(passed))) {
            form = subroutine(plain.signature().forMaterials(), "materialBody");
        } else if (plain.signature().lacksANameIn(passed)) {
            // A misspelt name comes here too, so that its error can suggest 'normals'.
            form = subroutine(signature(), "normalsBody");
        }
        return form.call(passed, assets, site);
    }

    private Operator subroutine(Signature signature, String bodyFactory) {
        Signature own = plain.signature();
        Fields move = new Fields(Map.of(
                "operator", plain,
                "input", new Str(own.params().get(0).name()),
                "builtIn", new Str(own.isBuiltIn() ? own.name() : "")));
        return new OfSubroutine(
                new Subroutine(signature, builtins.body(signature.name(), LIBRARY_FILE, bodyFactory, move), false));
    }
}
