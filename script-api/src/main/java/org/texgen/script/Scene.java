package org.texgen.script;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.OverrideTarget;
import org.texgen.core.graph.Overrides;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Param;
import org.texgen.core.pack.Pack;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Materials;
import org.texgen.script.binding.Pictures;
import org.texgen.script.binding.ScriptEnvironment;
import org.texgen.script.binding.Solids;
import org.texgen.script.files.FileNames;

/** What a script gave: the picture that it shows, and its named outputs. Immutable. */
public final class Scene {
    /** Paths that start so set the parameters of the view of a material or a solid, unless the script has such a path itself. */
    public static final String VIEW = "view.";

    /** The name of the default export. */
    public static final String DEFAULT = "default";

    private static final String SHOWN = Pack.SHOWN;

    private final Script script;
    private final Fields pictures;
    private final Map<String, Value> viewOverrides;
    private final boolean picksPicture;
    private final String shownExpression;

    Scene(Script script, ScriptResult result) {
        Map<String, Value> all = result.pictures();
        Optional<Value> picked = Optional.ofNullable(result.shown())
                .or(() -> Optional.ofNullable(all.get(DEFAULT)))
                .or(() -> direct(all).values().stream().findFirst());
        result.nested().forEach(found -> all.put(found.name(), found.picture()));
        Optional<String> firstNested = Stream.concat(
                        all.keySet().stream().filter(name -> name.startsWith(DEFAULT + ".")), all.keySet().stream())
                .findFirst()
                .filter(name -> picked.isEmpty());
        picked.or(() -> firstNested.map(all::get)).ifPresent(shown -> all.put(SHOWN, shown));
        // A material's masks are for scripts, and are no outputs.
        all.replaceAll((name, picture) -> picture instanceof Fields group ? new Fields(group.entries()) : picture);
        this.script = script;
        this.pictures = new Fields(all);
        this.viewOverrides = Map.of();
        this.picksPicture = picked.isPresent();
        this.shownExpression = result.nested().stream()
                .filter(found -> firstNested.equals(Optional.of(found.name())))
                .map(TextureSearch.Found::expression)
                .findFirst()
                .orElse("");
    }

    private Scene(Scene original, Fields pictures, Map<String, Value> viewOverrides) {
        this.script = original.script;
        this.pictures = pictures;
        this.viewOverrides = viewOverrides;
        this.picksPicture = original.picksPicture;
        this.shownExpression = original.shownExpression;
    }

    /** Whether an output lies inside an export, as {@code list.0} and {@code walls.a} do. */
    public static boolean isNested(String output) {
        return output.contains(".");
    }

    private static Map<String, Value> direct(Map<String, Value> pictures) {
        Map<String, Value> direct = new LinkedHashMap<>(pictures);
        direct.keySet().removeIf(Scene::isNested);
        return direct;
    }

    /** The scene without its script, for a compact graph. */
    public Pack pack() {
        Map<String, Value> stored = picksPicture ? pictures.entries() : outputs();
        return new Pack(new Fields(stored), script.environment().knobs());
    }

    /** False where the scene has only nested outputs, and shows one of them for want of another. */
    public boolean picksPicture() {
        return picksPicture;
    }

    /** The JavaScript that gives such an output, as in {@code list[0]}; else empty. */
    public String shownExpression() {
        return shownExpression;
    }

    /** The script whose subroutines run again when an override needs it. */
    public Script script() {
        return script;
    }

    /** A texture or an object of textures, such as a material. Nothing if the script has no picture. */
    public Optional<Value> shown() {
        return Optional.ofNullable(pictures.get(SHOWN));
    }

    /** The texture to draw for {@link #shown}. */
    public Optional<Node> picture() {
        return shown().map(shown -> view(shown, Fields.EMPTY));
    }

    /** The texture that stands for a picture. A material gives its lit view, which gets {@code options}. */
    public Node view(Value picture, Fields options) {
        Node plain = Pictures.view(picture, Fields.EMPTY, script.environment().builtins());
        Arguments view = Pictures.cameraView(plain).orElse(null);
        if (view == null) {
            return plain;
        }
        // A scene may have views of several kinds, and each takes the overrides that it has a parameter for.
        Map<String, Value> all = new LinkedHashMap<>(viewOverrides);
        all.keySet().retainAll(view.signature().paramNames());
        all.putAll(options.entries());
        return all.isEmpty()
                ? plain
                : plain == picture
                        ? (Node) script.environment().overrides().with(picture, all)
                        : Pictures.view(
                                picture, new Fields(all), script.environment().builtins());
    }

    private Optional<Value> firstLit() {
        return Stream.concat(shown().stream(), pictures.parts().stream())
                .filter(picture -> Material.is(picture)
                        || Solids.isSolid(picture)
                        || Materials.litView(picture).isPresent())
                .findFirst();
    }

    /** The exported textures and objects of textures in the order of the script, and then the nested ones. */
    public Map<String, Value> outputs() {
        Map<String, Value> outputs = new LinkedHashMap<>(pictures.entries());
        outputs.remove(SHOWN);
        return outputs;
    }

    /** The output of that name. One texture of an object is {@code name.key} or {@code name_key}. */
    public Value output(String name) {
        Map<String, Value> valid = choices();
        Value found = valid.getOrDefault(name.replace('.', '_'), valid.get(FileNames.safe(name)));
        if (found != null) {
            return found;
        }
        Set<String> inside = outputsInside(name).keySet();
        throw new UserError(
                inside.isEmpty()
                        ? "the script exports no texture '" + name + "'" + NameHints.choices(name, valid.keySet())
                        : "'" + name + "' holds several outputs. Pick one of " + NameHints.list(inside)
                                + ", or write all into a folder");
    }

    private Map<String, Value> choices() {
        Map<String, Value> wholes = new LinkedHashMap<>();
        outputs()
                .forEach((output, value) ->
                        wholes.putIfAbsent(isNested(output) ? FileNames.safe(output) : output, value));
        Map<String, Value> choices = new LinkedHashMap<>(wholes);
        wholes.forEach((output, value) -> {
            if (value instanceof Fields group) {
                group.entries().forEach((key, texture) -> choices.putIfAbsent(output + "_" + key, texture));
            }
        });
        if (pictures.get(SHOWN) instanceof Fields group) {
            group.entries().forEach(choices::putIfAbsent);
        }
        return choices;
    }

    /** The outputs inside a list or an object. None if the name is an output's own, or is unknown. */
    public Map<String, Value> outputsInside(String name) {
        String stem = FileNames.safe(name);
        Map<String, Value> inside = choices().containsKey(stem) ? new LinkedHashMap<>() : outputs();
        inside.keySet()
                .removeIf(output -> !(output.startsWith(".", name.length())
                        && FileNames.safe(output).startsWith(stem)));
        return inside;
    }

    /** The scene with one override. It may run subroutines' bodies, so it takes as long as a script may. */
    public Scene with(String path, Value value) {
        String export = exportNamedBy(path).orElse(null);
        if (export != null) {
            ScriptEnvironment environment = script.environment();
            Value part = requireNonNull(pictures.get(export));
            String rest = path.substring(export.length() + 1);
            return new Scene(
                    this,
                    (Fields) environment.run(() -> environment.overrides().setIn(pictures, part, export, rest, value)),
                    viewOverrides);
        }
        Optional<Value> lit = path.startsWith(VIEW) ? firstLit() : Optional.empty();
        boolean own = lit.isEmpty()
                || script.environment().overrides().settings(overrideScope()).stream()
                        .anyMatch(setting -> setting.path().equals(path));
        Fields set = own
                ? (Fields) script.environment()
                        .run(() -> script.environment().overrides().set(pictures, overrideScope(), path, value))
                : pictures;
        if (lit.isEmpty() || (own && !Solids.isSolid(lit.get()))) {
            return new Scene(this, set, viewOverrides);
        }
        Map<String, Value> more = new LinkedHashMap<>(viewOverrides);
        more.put(path.substring(VIEW.length()), value);
        Scene changed = new Scene(this, set, more);
        // Making the view checks the name and the value.
        changed.view(lit.get(), own ? Fields.EMPTY : new Fields(Map.of(path.substring(VIEW.length()), value)));
        return changed;
    }

    /** The export whose name stands as the label at the start of a path. What the path means without that comes first. */
    private Optional<String> exportNamedBy(String path) {
        return pictures.keys().stream()
                .filter(name -> !name.equals(SHOWN) && path.startsWith(name + "."))
                .max(Comparator.comparingInt(String::length))
                .filter(name -> !(path.startsWith(VIEW) && firstLit().isPresent()))
                .filter(name -> Stream.of(overrideScope(), pictures)
                        .noneMatch(scope -> script.environment().overrides().resolves(scope, path)));
    }

    /** The path for {@code with} on the shown picture. There is none if it starts with the name of another export. */
    public Optional<String> pathInShown(String path) {
        String export = exportNamedBy(path).orElse(null);
        return export == null
                ? Optional.of(path)
                : Optional.of(path.substring(export.length() + 1))
                        .filter(rest -> Objects.equals(pictures.get(export), pictures.get(SHOWN)));
    }

    /** A list of variants repeats its labels, which must not make the paths of the other pictures ambiguous. */
    private Fields overrideScope() {
        return pictures.keys().stream().anyMatch(Scene::isNested) && picksPicture
                ? new Fields(direct(pictures.entries()))
                : pictures;
    }

    /** The scene with {@code .exact()} on each of its textures. */
    public Scene exact() {
        return new Scene(this, (Fields) Exact.each(pictures, 1), viewOverrides);
    }

    /** Every picture: the shown one and the outputs. */
    public Value all() {
        return pictures;
    }

    /**
     * Those of the paths that can't change what is {@code drawn} of this scene, whatever their values. It may run
     * subroutines' bodies, which print and save nothing meanwhile.
     */
    public List<String> withoutInfluence(Value drawn, Collection<String> paths) {
        ScriptEnvironment environment = script.environment();
        List<String> cameraPaths = Node.in(drawn).stream()
                .flatMap(texture -> Pictures.cameraView(texture).stream())
                .flatMap(view -> view.signature().paramNames().stream())
                .map(name -> VIEW + name)
                .toList();
        List<String> others =
                paths.stream().filter(path -> !cameraPaths.contains(path)).toList();
        return others.isEmpty()
                ? others
                : environment
                        .runtime()
                        .dryRun(() -> environment.overrides().withoutInfluence(pictures, drawn, others).stream()
                                .filter(path -> exportNamedBy(path)
                                        .filter(export -> environment
                                                .overrides()
                                                .hasInfluenceIn(
                                                        drawn,
                                                        requireNonNull(pictures.get(export)),
                                                        path.substring(export.length() + 1)))
                                        .isEmpty())
                                .toList());
    }

    /** The scene with several overrides. */
    public Scene with(Map<String, Value> overrides) {
        Scene scene = this;
        for (String path : Overrides.outerFirst(overrides.keySet())) {
            scene = scene.with(path, requireNonNull(overrides.get(path)));
        }
        return scene;
    }

    /** The paths that the script itself has in what it shows, without those of a view that the scene adds. */
    public Set<String> pathsInShown() {
        return script.environment().overrides().settings(shown().orElse(Fields.EMPTY)).stream()
                .map(OverrideTarget::path)
                .collect(Collectors.toSet());
    }

    /** All that {@link #with} can set: the knobs, then the parameters of labelled nodes, outer ones first. */
    public List<OverrideTarget> settings() {
        List<OverrideTarget> settings =
                new ArrayList<>(script.environment().overrides().settings(pictures));
        firstLit().flatMap(lit -> Pictures.cameraView(view(lit, Fields.EMPTY))).ifPresent(arguments -> {
            for (Param param : arguments.signature().params()) {
                String path = VIEW + param.name();
                if (!param.isInput()
                        && !param.is(Param.Trait.COMMON)
                        && settings.stream().noneMatch(own -> own.path().equals(path))) {
                    settings.add(new OverrideTarget(path, param, arguments.asPassed(param), 1, false));
                }
            }
        });
        return settings;
    }
}
