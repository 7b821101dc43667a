package org.texgen.core.operator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.Knob;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * How something is called: an operator, a subroutine or a signal. Help, completion and the editor types read this too.
 *
 * @param category a built-in's folder, or {@link #CUSTOM}
 * @param example an expression that shows it off, or empty
 * @param params the inputs, then the parameters, then the common ones
 * @param tiles whether it claims to tile when its inputs do
 * @param perPixel whether its pattern is tied to pixels, and so changes with the size
 * @param moves whether it only moves the pixels of its first input about, so that it can move a material too
 */
public record Signature(
        String name,
        String category,
        String doc,
        String example,
        List<Param> params,
        boolean tiles,
        boolean perPixel,
        boolean moves) {
    public static final String CUSTOM = "custom";

    /** Leads the name of an operator whose first input is a material, so that one for textures may share the rest. */
    public static final String OF_MATERIALS = "material.";

    /** The name that a script writes to call it. */
    public String callName() {
        return callNameOf(name);
    }

    /** The same for the full name of any operator. */
    public static String callNameOf(String name) {
        return name.startsWith(OF_MATERIALS) ? name.substring(OF_MATERIALS.length()) : name;
    }

    public boolean isBuiltIn() {
        return !category.equals(CUSTOM);
    }

    public Optional<Param> param(String paramName) {
        for (Param param : params) {
            if (param.name().equals(paramName)) {
                return Optional.of(param);
            }
        }
        return Optional.empty();
    }

    /** Whether it takes one of the {@link CommonParams} parameters, and has no own one of that name. */
    public boolean takes(Param common) {
        return param(common.name())
                .filter(found -> found.is(Param.Trait.COMMON))
                .isPresent();
    }

    public Signature withParams(List<Param> others) {
        return new Signature(name, category, doc, example, List.copyOf(others), tiles, perPixel, moves);
    }

    /** The same with a material as its first input, and named so. */
    public Signature forMaterials() {
        List<Param> others = new ArrayList<>(params);
        others.remove(CommonParams.NORMALS);
        others.set(0, params.get(0).withType(ParamType.MATERIAL));
        return new Signature(OF_MATERIALS + name, category, doc, example, List.copyOf(others), tiles, perPixel, false);
    }

    /** The same with the parameter by which a move is told that its input is a normal map. */
    public Signature withNormals() {
        List<Param> others = new ArrayList<>(params);
        others.add(
                (int) params.stream()
                        .filter(param -> !param.is(Param.Trait.COMMON))
                        .count(),
                CommonParams.NORMALS);
        return withParams(others);
    }

    public List<String> paramNames() {
        return params.stream().map(Param::name).toList();
    }

    public List<Param> inputs() {
        return params.stream().filter(Param::isInput).toList();
    }

    /** Those that may be passed by position, in order. */
    public List<Param> positional() {
        return params.stream().filter(param -> !param.is(Param.Trait.NAMED)).toList();
    }

    /** Whether it can be called on a texture. One such as {@code materials.fromPhoto} goes only by that name. */
    public boolean isMethod() {
        return startsWith(ParamType.INPUT) && !name.contains(".");
    }

    /** Whether it can be called on a material. */
    public boolean isMaterialMethod() {
        return moves || startsWith(ParamType.MATERIAL);
    }

    private boolean startsWith(ParamType type) {
        return !params.isEmpty()
                && params.get(0).type() == type
                && !params.get(0).is(Param.Trait.NAMED);
    }

    /** What a call passes for the first input, by position or by name, unchecked. A knob gives what it holds. */
    public Value firstOf(List<Value> arguments) {
        Value first = arguments.isEmpty() || params.isEmpty() ? Nullish.UNDEFINED : arguments.get(0);
        if (first instanceof Fields named && !Material.is(named)) {
            first = named.entries().getOrDefault(params.get(0).name(), Nullish.UNDEFINED);
        }
        return first instanceof Knob knob ? knob.value() : first;
    }

    /** Whether a call names an argument that it has no parameter for. */
    public boolean lacksANameIn(List<Value> arguments) {
        Fields named = namedAmong(arguments, positional());
        return named != null && named.keys().stream().anyMatch(key -> param(key).isEmpty());
    }

    /** Checks the arguments of a call: inputs, parameters in order, then an object of named ones. */
    public Arguments bind(List<Value> arguments, Assets assets) {
        try {
            return new Arguments(this, match(arguments), assets);
        } catch (UserError e) {
            throw e.within(name);
        }
    }

    private Map<String, Value> match(List<Value> arguments) {
        List<Param> order = positional();
        Fields named = namedAmong(arguments, order);
        List<Value> listed = arguments.subList(0, arguments.size() - (named == null ? 0 : 1));
        Map<String, Value> given = new LinkedHashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            if (i >= order.size()) {
                throw new UserError(listed.get(i).describe() + " is one argument too many. By position it takes "
                        + (order.isEmpty()
                                ? "none"
                                : NameHints.list(order.stream().map(Param::name).toList())));
            }
            if (order.get(i).is(Param.Trait.REST)) {
                given.put(order.get(i).name(), gather(listed.subList(i, listed.size())));
                break;
            }
            given.put(order.get(i).name(), listed.get(i));
        }
        (named == null ? Fields.EMPTY : named).entries().forEach((key, value) -> {
            require(key);
            if (given.put(key, value) != null) {
                throw new UserError("'" + key + "' is given twice, by position and by name");
            }
        });
        return given;
    }

    /** The parameter of that name, or an error that lists the others. */
    Param require(String paramName) {
        return param(paramName)
                .orElseThrow(() -> new UserError(
                        "there is no parameter '" + paramName + "'" + NameHints.choices(paramName, paramNames())));
    }

    /** A last object names arguments, unless it names none and stands where an object may be meant as a value. */
    private @Nullable Fields namedAmong(List<Value> arguments, List<Param> order) {
        int last = arguments.size() - 1;
        if (last < 0 || !(arguments.get(last) instanceof Fields fields)) {
            return null;
        }
        if (last < order.size() && order.get(last).type() == ParamType.MATERIAL && Material.is(fields)) {
            return null;
        }
        if (order.isEmpty()
                || fields.keys().isEmpty()
                || fields.keys().stream().anyMatch(key -> param(key).isPresent())) {
            return fields;
        }
        Param place = order.get(Math.min(last, order.size() - 1));
        boolean reached = last < order.size() || place.is(Param.Trait.REST);
        return reached && (place.type() == ParamType.ANY || (place.isRequired() && fields.allTextures()))
                ? null
                : fields;
    }

    /** The remaining arguments as one list. They may also have been passed as one. */
    private static Value gather(List<Value> rest) {
        Value only = rest.get(0) instanceof Knob knob ? knob.value() : rest.get(0);
        boolean isList =
                rest.size() == 1 && only instanceof Tuple list && (list.size() == 0 || !Moment.isNumber(list.get(0)));
        return isList ? rest.get(0) : new Tuple(rest);
    }
}
