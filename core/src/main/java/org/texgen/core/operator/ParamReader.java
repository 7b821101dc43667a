package org.texgen.core.operator;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Colors;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Reads the declaration of one input or parameter. */
public final class ParamReader {
    private static final List<String> INPUT_KEYS = List.of("name", "type", "list", "doc", "mipmaps", "value", "named");
    private static final List<String> KEYS = List.of(
            "value",
            "type",
            "min",
            "max",
            "options",
            "codes",
            "doc",
            "named",
            "rest",
            "follows",
            "perPixel",
            "specialize",
            "even",
            "mode",
            "period",
            "mipmaps");

    private ParamReader() {}

    static Param input(Value declared) {
        Declaration keys = new Declaration(
                declared instanceof Str ? new Fields(Map.of("name", declared)) : declared, "an input", INPUT_KEYS);
        String name =
                Declaration.identifier(keys.text("name").orElseThrow(() -> new UserError("an input needs a name")));
        Set<Param.Trait> traits = EnumSet.of(Param.Trait.PER_PIXEL);
        if (keys.flag("named").orElse(keys.value("value").isPresent())) {
            traits.add(Param.Trait.NAMED);
        }
        if (keys.says("mipmaps")) {
            traits.add(Param.Trait.MIPMAPS);
        }
        boolean material = keys.choice("type", List.of("texture", "material")).equals(Optional.of("material"));
        if (keys.says("list")) {
            if (!material) {
                throw new UserError("the input '" + name + "' can take a list only with the type 'material'");
            }
            traits.add(Param.Trait.LIST);
        }
        return checked(new Param(
                name,
                material ? ParamType.MATERIAL : ParamType.INPUT,
                keys.value("value").orElse(Nullish.UNDEFINED),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                List.of(),
                keys.text("doc").orElse(""),
                traits,
                null,
                null,
                null));
    }

    /** Reads a default, or an object with {@code value} and the other keys. */
    public static Param param(String name, Value declared, Assets assets) {
        try {
            Declaration keys = new Declaration(
                    declared instanceof Fields ? declared : new Fields(Map.of("value", declared)), "a parameter", KEYS);
            List<String> options = keys.list("options").stream()
                    .map(o -> o instanceof Str w ? w.text() : o.describe())
                    .toList();
            ParamType type = keys.constant(
                            "type", EnumSet.complementOf(EnumSet.of(ParamType.INPUT, ParamType.MATERIAL)))
                    .orElseGet(
                            () -> options.isEmpty() ? infer(keys.value("value").orElse(Num.ZERO)) : ParamType.ENUM);
            if (type == ParamType.ENUM && options.isEmpty()) {
                throw new UserError("an enum needs 'options'");
            }
            if (keys.value("codes").isPresent() && keys.list("codes").size() != options.size()) {
                throw new UserError("'codes' needs one number for each option");
            }
            Optional<String> follows = keys.text("follows");
            Param param = new Param(
                    name,
                    type,
                    keys.value("value").orElseGet(() -> follows.isPresent() ? Nullish.UNDEFINED : blank(type, options)),
                    keys.number("min"),
                    keys.number("max"),
                    options,
                    keys.list("codes"),
                    keys.text("doc").orElse(""),
                    traits(keys, type),
                    follows.orElse(null),
                    keys.text("mode").orElse(null),
                    keys.value("period").map(Formula::new).orElse(null));
            return checked(param.withFallback(Coercion.load(param, param.fallback(), assets)));
        } catch (UserError e) {
            throw e.within("the parameter '" + name + "'");
        }
    }

    private static Param checked(Param param) {
        if (param.fallback() != Nullish.UNDEFINED) {
            Coercion.check(param, param.fallback());
        }
        return param;
    }

    private static Set<Param.Trait> traits(Declaration keys, ParamType type) {
        Set<Param.Trait> traits = EnumSet.noneOf(Param.Trait.class);
        for (Param.Trait trait : EnumSet.of(
                Param.Trait.NAMED, Param.Trait.REST, Param.Trait.SPECIALIZE, Param.Trait.EVEN, Param.Trait.MIPMAPS)) {
            if (keys.says(trait.name().toLowerCase(Locale.ROOT))) {
                traits.add(trait);
            }
        }
        if (type.mayVaryPerPixel() && keys.flag("perPixel").orElse(true)) {
            traits.add(Param.Trait.PER_PIXEL);
        }
        return traits;
    }

    private static ParamType infer(Value value) {
        if (value instanceof Knob knob) {
            return infer(knob.value());
        }
        if (value instanceof Str word) {
            return word.text().startsWith("#") || Colors.parse(word.text()).isPresent()
                    ? ParamType.COLOR
                    : ParamType.STRING;
        }
        if (value instanceof Tuple tuple) {
            boolean numbers = tuple.items().stream().allMatch(item -> Moment.isNumber(item) || item instanceof Texture);
            return switch (numbers ? tuple.size() : 0) {
                case 2 -> ParamType.VEC2;
                case 3 -> ParamType.VEC3;
                case 4 -> ParamType.COLOR;
                default -> ParamType.ANY;
            };
        }
        if (value instanceof Bool) {
            return ParamType.BOOL;
        }
        return value == Nullish.NULL || value instanceof Fields ? ParamType.ANY : ParamType.FLOAT;
    }

    /** The default of a parameter that declares none. */
    private static Value blank(ParamType type, List<String> options) {
        return switch (type) {
            case INPUT, MATERIAL, IMAGE, LUT, ANY -> Nullish.UNDEFINED;
            case FLOAT, INT, VEC2, VEC3, COLOR -> Num.ZERO;
            case COUNT -> Num.ONE;
            case BOOL -> new Bool(false);
            case ENUM -> new Str(options.get(0));
            case GRADIENT, CURVE -> Tuple.ofNumbers(0, 1);
            case STRING, FONT -> new Str("");
        };
    }
}
