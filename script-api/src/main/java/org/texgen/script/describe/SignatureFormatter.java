package org.texgen.script.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;

/** Puts signatures into words, the same for help, the editor and the reference. */
public final class SignatureFormatter {
    public static final List<Param> COMMON =
            List.of(CommonParams.SEED, CommonParams.HDR, CommonParams.WRAP, CommonParams.FILTER);

    private SignatureFormatter() {}

    /** A call with its defaults, such as {@code source.blur(radius = 0.01, { named })}. */
    static String usage(Signature signature) {
        List<String> arguments = new ArrayList<>();
        for (Param param : signature.positional()) {
            String fallback = fallback(param);
            arguments.add(
                    param.is(Param.Trait.REST)
                            ? "..." + param.name()
                            : param.name() + (fallback.isEmpty() ? "" : " = " + fallback));
        }
        List<String> named = ownParams(signature).stream()
                .filter(param -> param.is(Param.Trait.NAMED))
                .map(Param::name)
                .toList();
        if (!named.isEmpty()) {
            arguments.add("{ " + String.join(", ", named) + " }");
        }
        boolean method = signature.isMethod() || signature.isMaterialMethod();
        return (method ? signature.params().get(0).name() + "." : "")
                + signature.callName()
                + arguments.stream().skip(method ? 1 : 0).collect(Collectors.joining(", ", "(", ")"));
    }

    /** All but the common parameters that are as on every operator. */
    static List<Param> ownParams(Signature signature) {
        return signature.params().stream()
                .filter(param -> !COMMON.contains(param))
                .toList();
    }

    /** The default as a script would write it, or nothing. */
    public static String fallback(Param param) {
        if (param.follows() != null) {
            return param.follows();
        }
        return param.fallback() instanceof Nullish ? "" : param.fallback().describe();
    }

    /** What a parameter takes, such as "number, 0 to 1, or a texture". */
    public static String takes(Param param) {
        String kind =
                switch (param.type()) {
                    case INPUT -> "texture";
                    case MATERIAL ->
                        param.is(Param.Trait.LIST) ? "material, or a list of materials or of textures" : "material";
                    case FLOAT -> "number";
                    case INT -> "whole number";
                    case BOOL -> "true or false";
                    case VEC2 -> "number or [x, y]";
                    case VEC3 -> "number or [x, y, z]";
                    case COLOR -> "colour";
                    case COUNT -> "count or [x, y]";
                    case ENUM ->
                        param.options().stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
                    case GRADIENT -> "colours, stops or a palette";
                    case CURVE -> "[x, y] points";
                    case IMAGE, FONT, LUT -> "path";
                    case STRING -> "string";
                    case ANY -> "value";
                };
        boolean ranged = param.min().isPresent() && param.max().isPresent();
        boolean varies = param.is(Param.Trait.PER_PIXEL) && !param.isInput() && param.type() != ParamType.ANY;
        return kind
                + (ranged
                        ? ", usually " + plain(param.min().getAsDouble()) + " to "
                                + plain(param.max().getAsDouble())
                        : "")
                + (varies ? ", or a texture" : "");
    }

    private static String plain(double number) {
        return new Num(number).describe();
    }
}
