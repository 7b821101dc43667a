package org.texgen.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Coercion;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamReader;
import org.texgen.core.operator.ParamType;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/** The one mechanism behind {@code with}, {@code --set}, {@code :set}, sliders and OSC. */
public final class Overrides {
    private final Map<String, Param> declaredKnobs;
    private final Assets assets;

    /** Makes overrides for graphs whose script declared these knobs. A function may read one that no node holds. */
    public Overrides(Map<String, Param> declaredKnobs, Assets assets) {
        this.declaredKnobs = declaredKnobs;
        this.assets = assets;
    }

    /** Applies the overrides of {@code with}, where a bare name may be a parameter of the textures themselves. */
    public Value with(Value textures, Map<String, Value> values) {
        Value result = textures;
        for (String path : outerFirst(values.keySet())) {
            Value value = requireNonNull(values.get(path));
            List<String> own =
                    ownParameters(result).stream().map(Param::name).distinct().toList();
            if (isOwnParameter(result, path)) {
                result = withOwnParameter(result, path, value);
            } else {
                result = set(result, result, path, value, own);
            }
        }
        return result;
    }

    private Value withOwnParameter(Value textures, String name, Value value) {
        Rewriter rewriter = new Rewriter(new ResolvedOverride(List.of(""), name, value), assets);
        return Texture.replace(textures, Node.class, rewriter::target);
    }

    /** A knob wins, as it has no other path, whereas the texture's own parameter can be reached through a label. */
    private static boolean isOwnParameter(Value textures, String path) {
        return ownParameters(textures).stream().anyMatch(param -> param.name().equals(path))
                && !knobsIn(textures).containsKey(path);
    }

    /** Paths in the order in which to apply them: a parameter may decide which labels a body makes. */
    public static List<String> outerFirst(Collection<String> paths) {
        return paths.stream()
                .sorted(Comparator.comparingLong(
                        path -> path.chars().filter(c -> c == '.').count()))
                .toList();
    }

    /** The parameters that {@code with} reaches by their bare names. */
    public static List<Param> ownParameters(Value textures) {
        return Node.in(textures).stream()
                .flatMap(node -> GraphWalk.argumentsOf(node).stream())
                .flatMap(arguments -> arguments.signature().params().stream())
                .toList();
    }

    /** Applies one override to all textures in a value. */
    public Value set(Value textures, String path, Value value) {
        return set(textures, textures, path, value);
    }

    /** The same, where a path that means something in the {@code foremost} of the textures means that. */
    public Value set(Value textures, Value foremost, String path, Value value) {
        return set(textures, foremost, path, value, List.of());
    }

    private Value set(Value textures, Value foremost, String path, Value value, List<String> alsoValid) {
        if (declaredKnobs.containsKey(path) || knobsIn(textures).containsKey(path)) {
            Param declared = declaredKnobs.get(path);
            if (declared != null
                    && (declared.type() == ParamType.ENUM || value instanceof Nullish || value instanceof Num)) {
                Coercion.check(declared, value);
            }
            return new Rewriter(new ResolvedOverride(List.of(), path, value), assets).apply(textures);
        }
        List<String> names = labelsOf(path);
        String parameter = parameterOf(path);
        LabelIndex sites = LabelIndex.towards(foremost, names);
        if (foremost != textures && sites.resolve(names, parameter).isEmpty()) {
            sites = LabelIndex.towards(textures, names);
        }
        List<List<String>> found = sites.resolve(names, parameter).stream()
                .map(LabelIndex.Site::names)
                .distinct()
                .toList();
        if (found.isEmpty()) {
            throw unknown(textures, path, names, sites, alsoValid);
        }
        Value result = textures;
        for (List<String> labels : found) {
            result = new Rewriter(new ResolvedOverride(labels, parameter, value), assets).apply(result);
        }
        return result;
    }

    /** Whether the path names a knob, or means one labelled texture's parameter. */
    public boolean resolves(Value textures, String path) {
        try {
            return declaredKnobs.containsKey(path)
                    || knobsIn(textures).containsKey(path)
                    || !LabelIndex.towards(textures, labelsOf(path))
                            .resolve(labelsOf(path), parameterOf(path))
                            .isEmpty();
        } catch (UserError ambiguous) {
            return false;
        }
    }

    /** Applies an override to a {@code part} of the textures as if that had the label, and so to all that is made of it. */
    public Value setIn(Value textures, Value part, String label, String rest, Value value) {
        List<String> own = ownParameters(part).stream()
                .map(param -> label + "." + param.name())
                .distinct()
                .toList();
        if (!rest.contains(".") && !own.contains(label + "." + rest)) {
            throw new UserError("there is nothing to set at '" + label + "." + rest + "'"
                    + NameHints.choices(label + "." + rest, own));
        }
        List<Node> before = Node.in(part);
        List<Node> after = Node.in(rest.contains(".") ? set(part, rest, value) : withOwnParameter(part, rest, value));
        Map<Node, Node> changed = new HashMap<>();
        Map<Call, Call> calls = new HashMap<>();
        for (int i = 0; i < before.size(); i++) {
            changed.put(before.get(i), after.get(i));
            if (part instanceof Fields
                    && GraphWalk.core(before.get(i)) instanceof CallOutput old
                    && GraphWalk.core(after.get(i)) instanceof CallOutput now) {
                calls.put(old.call(), now.call());
            }
        }
        // A material's masks are not among its textures here, but go with it.
        return new Rewriter(assets)
                .rebuild(
                        textures,
                        (old, node) -> old instanceof CallOutput output
                                        && String.valueOf(output.key()).startsWith(Fields.MASK_PREFIX)
                                        && calls.containsKey(output.call())
                                ? output.from(requireNonNull(calls.get(output.call())))
                                : changed.getOrDefault(old, node));
    }

    /** Whether the rest of such a path can change the {@code drawn} textures. It may run subroutines' bodies. */
    public boolean hasInfluenceIn(Value drawn, Value part, String rest) {
        return rest.contains(".")
                ? withoutInfluence(part, drawn, List.of(rest)).isEmpty()
                : new EffectAnalysis(drawn, assets)
                        .ofParameter(Node.in(part).stream().map(GraphWalk::core).toList(), rest);
    }

    private static List<String> labelsOf(String path) {
        List<String> parts = List.of(path.split("\\.", -1));
        return parts.subList(0, parts.size() - 1);
    }

    private static String parameterOf(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /**
     * Those of the paths into {@code textures} that can't change the {@code drawn} ones, whatever their values. It may
     * run subroutines' bodies.
     */
    public List<String> withoutInfluence(Value textures, Value drawn, Collection<String> paths) {
        EffectAnalysis effects = new EffectAnalysis(drawn, assets);
        Set<String> knobs = new HashSet<>(declaredKnobs.keySet());
        knobs.addAll(knobsIn(textures).keySet());
        LabelIndex sites = LabelIndex.of(textures);
        return paths.stream()
                .filter(path -> knobs.contains(path)
                        ? !effects.ofKnob(path)
                        : sites.candidates(labelsOf(path), parameterOf(path)).stream()
                                .noneMatch(site -> effects.ofParameter(site.label(), parameterOf(path))))
                .toList();
    }

    /** The same for one path of {@link #with}. */
    public boolean hasInfluence(Value textures, String path) {
        return isOwnParameter(textures, path)
                ? new EffectAnalysis(textures, assets)
                        .ofParameter(
                                Node.in(textures).stream().map(GraphWalk::core).toList(), path)
                : withoutInfluence(textures, textures, List.of(path)).isEmpty();
    }

    /** Whether an override has made a subroutine's body run again for these textures. */
    public static boolean reranBodies(Value textures) {
        return SettableNodes.sample(textures).stream()
                .anyMatch(node ->
                        node instanceof CallOutput output && output.call().wasRerun());
    }

    private UserError unknown(
            Value textures, String path, List<String> names, LabelIndex sites, List<String> alsoValid) {
        // Where the labels are right, only that node's parameters are of interest.
        List<String> valid = sites.all().stream()
                .filter(site -> !names.isEmpty() && site.answersTo(names))
                .flatMap(site -> site.arguments().signature().paramNames().stream())
                .map(parameter -> String.join(".", names) + "." + parameter)
                .distinct()
                .toList();
        if (valid.isEmpty()) {
            valid = Stream.concat(
                            alsoValid.stream(), settings(textures).stream().map(OverrideTarget::path))
                    .toList();
        }
        return new UserError("there is nothing to set at '" + path + "'"
                + (valid.isEmpty()
                        ? ": name a texture with .as(label), or add a knob"
                        : NameHints.choices(path, valid)));
    }

    /** The knobs, then the parameters of the labelled nodes, outer ones first. */
    public List<OverrideTarget> settings(Value textures) {
        Map<String, OverrideTarget> settings = new LinkedHashMap<>();
        List<Value> given = givenIn(textures);
        Map<String, Value> knobs = knobsAmong(given);
        boolean hasFunction = given.stream().anyMatch(FunctionSignal.class::isInstance);
        declaredKnobs.forEach((name, param) -> {
            if (hasFunction || knobs.containsKey(name)) {
                settings.put(
                        name, new OverrideTarget(name, param, knobs.getOrDefault(name, param.fallback()), 0, true));
            }
        });
        knobs.forEach((name, value) -> settings.computeIfAbsent(
                name, key -> new OverrideTarget(name, ParamReader.param(name, value, assets), value, 0, true)));
        Set<List<Object>> listed = new HashSet<>();
        for (LabelIndex.Site site : LabelIndex.sample(textures).all()) {
            if (!listed.add(List.of(site.names(), site.arguments().signature().paramNames()))) {
                continue;
            }
            boolean labelled = site.labels().stream().noneMatch(Label::isImplicit);
            for (Param param : site.arguments().signature().params()) {
                String path = site.path() + "." + param.name();
                settings.putIfAbsent(
                        path,
                        new OverrideTarget(
                                path,
                                param,
                                site.arguments().asPassed(param),
                                site.labels().size(),
                                labelled));
            }
        }
        return List.copyOf(settings.values());
    }

    private static Map<String, Value> knobsIn(Value textures) {
        return knobsAmong(givenIn(textures));
    }

    private static Map<String, Value> knobsAmong(List<Value> given) {
        Map<String, Value> knobs = new LinkedHashMap<>();
        given.forEach(part -> {
            if (part instanceof Knob knob) {
                knobs.putIfAbsent(knob.name(), knob.value());
            }
        });
        return knobs;
    }

    /** Arguments and their parts, among them the first knob of each name, and a function if there is any. */
    private static List<Value> givenIn(Value textures) {
        return SettableNodes.knobParts(SettableNodes.sample(textures));
    }
}
