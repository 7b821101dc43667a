package org.texgen.core.operator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;

/**
 * One input or parameter of an operator.
 *
 * @param fallback the default as declared: undefined where a value is required, null where there may be none
 * @param codes a number for each option, by which a call may choose it too; mostly there are none
 * @param follows the parameter whose value is the default
 * @param mode the enum parameter that says how this one's table is interpolated
 * @param period after how much the picture repeats, where it does
 */
public record Param(
        String name,
        ParamType type,
        Value fallback,
        OptionalDouble min,
        OptionalDouble max,
        List<String> options,
        List<Value> codes,
        String doc,
        Set<Trait> traits,
        @Nullable String follows,
        @Nullable String mode,
        @Nullable Formula period) {

    /** The yes-or-no keys of a declaration. */
    public enum Trait {
        /** Passed only by name. */
        NAMED,
        /** Takes all remaining arguments. */
        REST,
        /** Takes a texture. */
        PER_PIXEL,
        /** Compiled in, unless a signal drives it. */
        SPECIALIZE,
        /** A count that is rounded up to even. */
        EVEN,
        MIPMAPS,
        /** A material input that also takes a list, of materials or of textures. */
        LIST,
        /** Refuses signals. */
        FIXED,
        /** One of those that every operator has. */
        COMMON
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isInput() {
        return type == ParamType.INPUT || type == ParamType.MATERIAL;
    }

    public boolean isRequired() {
        return fallback == Nullish.UNDEFINED && follows == null;
    }

    public Param without(Trait trait) {
        Set<Trait> rest = traits.stream().filter(other -> other != trait).collect(Collectors.toUnmodifiableSet());
        return new Param(name, type, fallback, min, max, options, codes, doc, rest, follows, mode, period);
    }

    Param withType(ParamType other) {
        return new Param(name, other, fallback, min, max, options, codes, doc, traits, follows, mode, period);
    }

    public Param withName(String other) {
        return new Param(other, type, fallback, min, max, options, codes, doc, traits, follows, mode, period);
    }

    Param withFallback(Value value) {
        return new Param(name, type, value, min, max, options, codes, doc, traits, follows, mode, period);
    }
}
