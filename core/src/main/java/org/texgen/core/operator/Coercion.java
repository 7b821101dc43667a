package org.texgen.core.operator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Colors;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * Checks an argument against its parameter, and brings it into the one form that the engine reads. A scalar is a number,
 * a signal or a texture; pairs and colours are tuples of scalars; an option is its index.
 */
public final class Coercion {
    private static final int MOST_STOPS = 4096;

    private final Param param;

    private Coercion(Param param) {
        this.param = param;
    }

    /** The checked form of a value whose files have been loaded. */
    public static Value check(Param param, Value value) {
        return value == Nullish.NULL && param.fallback() == Nullish.NULL ? value : new Coercion(param).convert(value);
    }

    /** The value with a path in it replaced by the file's content, where the parameter takes a file. */
    static Value load(Param param, Value value, Assets assets) {
        if (!param.type().isFile()) {
            return value;
        }
        if (value instanceof Str path) {
            return path.text().isEmpty() && param.type() == ParamType.FONT
                    ? path
                    : assets.load(param.type(), path.text());
        }
        return value instanceof Knob ? value.mapParts(part -> load(param, part, assets)) : value;
    }

    private Value convert(Value given) {
        Value value = open(given);
        return switch (param.type()) {
            case INPUT, COLOR -> value instanceof Texture ? scalar(value) : color(value);
            case MATERIAL -> param.is(Param.Trait.LIST) ? choices(value) : material(value);
            case FLOAT, INT -> scalar(value);
            case BOOL -> bool(value);
            case VEC2 -> vector(value, 2);
            case COUNT -> value instanceof Tuple ? vector(value, 2) : scalar(value);
            case VEC3 -> value instanceof Texture ? scalar(value) : vector(value, 3);
            case ENUM -> option(value);
            case GRADIENT -> gradient(value);
            case CURVE -> curve(value);
            case IMAGE -> require(value instanceof Bitmap || value instanceof Drawing, value);
            case LUT -> require(value instanceof ColorTable, value);
            case FONT -> require(value instanceof Font || value.equals(new Str("")), value);
            case STRING -> value instanceof Num ? new Str(value.describe()) : require(value instanceof Str, value);
            case ANY -> require(given != Nullish.UNDEFINED, given);
        };
    }

    /** A knob stands for what it holds, unless that is a number: then it stays a signal, and so a uniform. */
    private Value open(Value value) {
        return value instanceof Knob knob && (!Moment.isNumber(knob) || param.is(Param.Trait.FIXED))
                ? open(knob.value())
                : value;
    }

    private Value require(boolean acceptable, Value value) {
        if (!acceptable) {
            throw mistake(value, "");
        }
        return value;
    }

    private UserError mistake(Value value, String hint) {
        String advice = value instanceof Fields group && group.allTextures() && param.type() != ParamType.MATERIAL
                ? "; pick one of them, as in ." + group.keys().iterator().next()
                : hint;
        return new UserError(
                "'" + param.name() + "' needs " + param.type().expectation() + ", not " + value.describe() + advice);
    }

    private Value material(Value value) {
        if (!Material.is(value)) {
            throw mistake(value, "; make one with material({ albedo, height, ... })");
        }
        return value;
    }

    /** One material or several, or else several textures. */
    private Value choices(Value value) {
        List<Value> items = items(value).stream().map(this::open).toList();
        boolean textures = value instanceof Tuple && items.stream().allMatch(Texture.class::isInstance);
        return new Tuple(textures ? items : items.stream().map(this::material).toList());
    }

    private Value scalar(Value given) {
        Value value = open(given);
        if (value instanceof Texture && !param.is(Param.Trait.PER_PIXEL)) {
            throw new UserError("'" + param.name() + "' can't vary per pixel, so it takes no texture");
        }
        if (value instanceof Signal && param.is(Param.Trait.FIXED)) {
            throw new UserError("'" + param.name() + "' can't move, so it takes no signal or function");
        }
        return require(
                value instanceof Num number
                        ? Double.isFinite(number.value())
                        : value instanceof Signal || value instanceof Texture,
                value);
    }

    private Value bool(Value value) {
        if (value instanceof Bool flag) {
            return flag.value() ? Num.ONE : Num.ZERO;
        }
        return value.equals(Num.ONE) || value.equals(Num.ZERO)
                ? value
                : scalar(require(!(value instanceof Num), value));
    }

    private Value vector(Value value, int length) {
        if (value instanceof Tuple tuple) {
            require(tuple.size() == length, value);
            return tuple.mapParts(this::scalar);
        }
        if (length == 3 && value instanceof Str) {
            return new Tuple(color(value).items().subList(0, 3));
        }
        return new Tuple(Collections.nCopies(length, scalar(value)));
    }

    private Tuple color(Value given) {
        Value value = open(given);
        if (value instanceof Str word) {
            return Colors.parse(word.text())
                    .orElseThrow(() -> mistake(
                            word,
                            word.text().startsWith("#")
                                    ? "; a hex colour has 3, 4, 6 or 8 digits"
                                    : param.isInput() && word.text().matches(".+\\.\\w{3,4}")
                                            ? "; load a file with image(" + word.describe() + ")"
                                            : NameHints.suggestion(word.text(), colorNames())));
        }
        if (value instanceof Tuple tuple) {
            require(tuple.size() == 3 || tuple.size() == 4, value);
            Value alpha = tuple.size() == 4 ? scalar(tuple.get(3)) : Num.ONE;
            return Tuple.of(scalar(tuple.get(0)), scalar(tuple.get(1)), scalar(tuple.get(2)), alpha);
        }
        Value grey = scalar(value);
        return Tuple.of(grey, grey, grey, Num.ONE);
    }

    private Set<String> colorNames() {
        Set<String> names = new HashSet<>(Colors.names());
        if (param.type() == ParamType.GRADIENT) {
            names.addAll(Palettes.names());
        }
        return names;
    }

    private Value option(Value value) {
        if (value instanceof Signal || value instanceof Texture) {
            return scalar(value);
        }
        String text = value instanceof Str word ? word.text() : value.describe();
        int index = value instanceof Num && param.codes().contains(value)
                ? param.codes().indexOf(value)
                : param.options().indexOf(text);
        if (index < 0) {
            throw new UserError(
                    "'" + param.name() + "' can't be " + value.describe() + NameHints.choices(text, param.options()));
        }
        return new Num(index);
    }

    /** Stops as [position, colour], where a position that was left out is null. */
    private Value gradient(Value value) {
        List<Value> items = items(value);
        if (items.size() == 1 && open(items.get(0)) instanceof Str word) {
            Optional<Value> palette = Palettes.named(word.text());
            if (palette.isPresent()) {
                return gradient(palette.get());
            }
        }
        List<Value> stops = new ArrayList<>();
        for (Value item : items) {
            stops.add(
                    open(item) instanceof Tuple stop && stop.size() == 2
                            ? Tuple.of(scalar(stop.get(0)), color(stop.get(1)))
                            : Tuple.of(Nullish.NULL, color(item)));
        }
        // colorize('red') fades in from black, but tint: 'red' is red throughout.
        if (param.is(Param.Trait.REST)
                && stops.size() == 1
                && stops.get(0).parts().get(0) == Nullish.NULL) {
            stops.add(0, Tuple.of(Nullish.NULL, color(Num.ZERO)));
        }
        return new Tuple(stops);
    }

    /** Points as [x, y]. Bare numbers are heights at even steps. */
    private Value curve(Value value) {
        List<Value> items = items(value);
        List<Value> points = new ArrayList<>();
        for (Value item : items) {
            points.add(
                    open(item) instanceof Tuple point
                            ? vector(point, 2)
                            : Tuple.of(new Num(points.size() / Math.max(1.0, items.size() - 1)), scalar(item)));
        }
        return new Tuple(points);
    }

    private List<Value> items(Value value) {
        List<Value> items = value instanceof Tuple tuple ? tuple.items() : List.of(value);
        require(!items.isEmpty(), value);
        if (items.size() > MOST_STOPS) {
            throw new UserError("'" + param.name() + "' has more than " + MOST_STOPS + " entries, which is the limit");
        }
        return items;
    }
}
