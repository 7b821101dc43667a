package org.texgen.core.operator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/** The parameters that every operator takes by name, unless it declares its own of that name. */
public final class CommonParams {
    public static final Param SEED = param("seed", ParamType.INT, Num.ZERO, List.of(), "Picks the random numbers.");
    public static final Param HDR = param(
            "hdr", ParamType.BOOL, Nullish.NULL, List.of(), "Keeps unclamped floats. Follows the inputs unless given.");
    public static final Param WRAP = param(
            "wrap",
            ParamType.ENUM,
            new Str("repeat"),
            List.of("repeat", "clamp", "mirror", "none"),
            "What an input shows beyond its edges. With `none` an exact one goes on, and a stored one is clamped.");
    public static final Param FILTER = param(
            "filter",
            ParamType.ENUM,
            new Str("linear"),
            List.of("linear", "nearest"),
            "How an input is read between its pixels.");

    public static final List<Param> ALL = List.of(SEED, HDR, WRAP, FILTER);

    /** Only the moves take this one. */
    public static final Param NORMALS = new Param(
            "normals",
            ParamType.BOOL,
            new Bool(false),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            List.of(),
            List.of(),
            "The input is a normal map with green up, whose directions turn, mirror and scale with it. A material needs no such hint.",
            Set.of(Param.Trait.NAMED, Param.Trait.FIXED),
            null,
            null,
            null);

    private CommonParams() {}

    private static Param param(String name, ParamType type, Value fallback, List<String> options, String doc) {
        boolean seed = type == ParamType.INT;
        return new Param(
                name,
                type,
                fallback,
                seed ? OptionalDouble.of(0) : OptionalDouble.empty(),
                seed ? OptionalDouble.of(100) : OptionalDouble.empty(),
                options,
                List.of(),
                doc,
                seed
                        ? Set.of(Param.Trait.NAMED, Param.Trait.COMMON)
                        : Set.of(Param.Trait.NAMED, Param.Trait.COMMON, Param.Trait.FIXED),
                null,
                null,
                null);
    }
}
