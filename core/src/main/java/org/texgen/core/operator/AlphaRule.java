package org.texgen.core.operator;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Alpha;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * Says what the alpha of a filter's result means.
 *
 * @param own what it means if all of the sources are opaque
 * @param sources the inputs, colours, gradients and images whose alpha goes into the result's
 */
public record AlphaRule(Alpha own, List<Param> sources) {
    private static final Set<ParamType> WITH_ALPHA =
            Set.of(ParamType.INPUT, ParamType.COLOR, ParamType.GRADIENT, ParamType.IMAGE);

    /** Reads the key {@code alpha}. Without it, a user's filter makes data, and a built-in one passes alpha on. */
    static AlphaRule read(Declaration keys, Signature signature) {
        Map<String, Param> candidates = new LinkedHashMap<>();
        signature.params().stream()
                .filter(param -> WITH_ALPHA.contains(param.type()))
                .forEach(param -> candidates.put(param.name(), param));
        if (keys.value("alpha").orElse(Nullish.NULL) instanceof Tuple names) {
            return new AlphaRule(
                    Alpha.OPAQUE,
                    names.items().stream().map(name -> source(name, candidates)).toList());
        }
        Optional<Alpha> stated = keys.constant("alpha", EnumSet.of(Alpha.COVERAGE, Alpha.DATA));
        if (stated.isPresent() || !signature.isBuiltIn()) {
            return new AlphaRule(stated.orElse(Alpha.DATA), List.of());
        }
        return new AlphaRule(
                Alpha.OPAQUE,
                candidates.values().stream()
                        .filter(param -> !param.isInput()
                                || param.equals(signature.params().get(0)))
                        .toList());
    }

    private static Param source(Value listed, Map<String, Param> candidates) {
        String name = listed instanceof Str word ? word.text() : listed.describe();
        Param param = candidates.get(name);
        if (param == null) {
            throw new UserError("'alpha' lists '" + name + "', which is no input, colour, gradient or image"
                    + NameHints.suggestion(name, candidates.keySet()));
        }
        return param;
    }

    /** The meaning for one call, whose values are in the form that {@link Coercion} gives them. */
    public Alpha of(Function<String, Value> values) {
        return sources.stream()
                .map(param -> param.type() == ParamType.GRADIENT
                        ? ofStops(values.apply(param.name()))
                        : ofColor(values.apply(param.name())))
                .reduce(own, Alpha::mixedWith);
    }

    private static Alpha ofStops(Value gradient) {
        return gradient.parts().stream()
                .map(stop -> ofColor(stop.parts().get(1)))
                .reduce(Alpha.OPAQUE, Alpha::mixedWith);
    }

    /** The meaning for a texture, an image or a colour. */
    public static Alpha ofColor(Value value) {
        if (value instanceof Texture texture) {
            return texture.alpha();
        } else if (value instanceof Drawing) {
            return Alpha.COVERAGE;
        }
        boolean opaque = value instanceof Bitmap image
                ? image.isOpaque()
                : !(value instanceof Tuple color && color.size() == 4)
                        || color.get(3).equals(Num.ONE);
        return opaque ? Alpha.OPAQUE : Alpha.COVERAGE;
    }
}
