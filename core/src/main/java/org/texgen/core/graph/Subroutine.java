package org.texgen.core.graph;

import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;

/**
 * An operator that a script's function defines.
 *
 * @param keepsState whether the body changes the script's variables, so that it must not be run just to try it
 */
public record Subroutine(Signature signature, Body body, boolean keepsState) {
    /**
     * What a body gave.
     *
     * @param textures a texture, or an object of textures
     * @param lookedInside whether the graph may depend on the pixels of an input, or on what a knob holds
     * @param drewRandoms whether it called {@code Math.random}, which the seed starts
     */
    public record Expansion(Value textures, boolean lookedInside, boolean drewRandoms) {}

    /** The script's function. */
    public interface Body {
        Expansion run(Fields arguments, long seed);
    }

    /** Runs the body, and gives its texture or its object of textures. */
    public Value call(Arguments arguments) {
        Call call = Call.run(this, arguments);
        Label label = Label.implicit(signature.name());
        if (call.result() instanceof Fields outputs) {
            return outputs.withParts(outputs.namedParts().keySet().stream()
                    .<Value>map(key -> new Labelled(label, new CallOutput(call, key)))
                    .toList());
        }
        return new Labelled(label, new CallOutput(call, null));
    }
}
