package org.texgen.script.binding;

import java.util.LinkedHashMap;
import java.util.Map;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Subroutine;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.JsFunction;
import org.texgen.script.runtime.Realm;

/** Runs a subroutine's function, and checks what it returns. */
record SubroutineBody(Realm realm, String name, JsFunction function) implements Subroutine.Body {
    @Override
    public Subroutine.Expansion run(Fields arguments, long seed) {
        return realm.enter(() -> {
            Execution.Scope scope = new Execution.Scope(name, seed);
            Value result = Execution.current().in(scope, () -> function.applyTo(arguments));
            if (result instanceof Fields outputs && outputs.holdsTextures()) {
                result = textures(outputs);
            } else if (!(result instanceof Node)) {
                throw new UserError(
                        name + " must return a texture or an object of textures, not " + result.describe(),
                        function.location());
            }
            return new Subroutine.Expansion(result, scope.hasReadPixels(), scope.randomsDrawn() > 0);
        });
    }

    private Fields textures(Fields outputs) {
        Map<String, Value> entries = new LinkedHashMap<>(outputs.entries());
        Map<String, Value> masks = new LinkedHashMap<>(outputs.masks());
        if (outputs.get(Material.MASKS) instanceof Fields named) {
            entries.remove(Material.MASKS);
            masks.putAll(named.entries());
        }
        entries.replaceAll((key, output) -> Pictures.requireTexture(output, "each output of " + name + " must be"));
        masks.replaceAll((key, mask) -> Pictures.requireTexture(mask, name + ": the mask '" + key + "' must be"));
        return new Fields(entries, masks);
    }
}
