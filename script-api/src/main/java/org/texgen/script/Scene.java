package org.texgen.script;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Overrides;
import org.texgen.core.graph.Setting;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Param;
import org.texgen.core.pack.Pack;
import org.texgen.core.source.Names;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;

/** What a script gave: the picture that it shows, and its named outputs. Immutable. */
public final class Scene {
    /** Paths that start so set the parameters of the view of a material or a solid, unless the script has such a path itself. */
    public static final String VIEW = "view.";

    private static final String SHOWN = Pack.SHOWN;

    private final Script script;
    private final Fields pictures;
    private final Map<String, Value> viewOverrides;

    Scene(Script script, Harvest harvest) {
        Map<String, Value> outputs = harvest.pictures();
        Map<String, Value> all = new LinkedHashMap<>(outputs);
        Value first = harvest.shown() != null
                ? harvest.shown()
                : outputs.getOrDefault(
                        "default", outputs.values().stream().findFirst().orElse(null));
        if (first != null) {
            all.put(SHOWN, first);
        }
        this.script = script;
        this.pictures = new Fields(all);
        this.viewOverrides = Map.of();
    }

    private Scene(Script script, Fields pictures, Map<String, Value> viewOverrides) {
        this.script = script;
        this.pictures = pictures;
        this.viewOverrides = viewOverrides;
    }

    /** The scene without its script, for a compact graph. */
    public Pack pack() {
        return new Pack(pictures, script.workspace().knobs());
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
        Node plain = Materials.view(picture, Fields.EMPTY, script.workspace().builtins());
        Arguments view = Materials.cameraView(plain).orElse(null);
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
                        ? (Node) script.workspace().overrides().with(picture, all)
                        : Materials.view(
                                picture, new Fields(all), script.workspace().builtins());
    }

    private Optional<Value> firstLit() {
        return Stream.concat(shown().stream(), pictures.parts().stream())
                .filter(picture -> Materials.isMaterial(picture)
                        || Materials.isSolid(picture)
                        || Materials.litView(picture).isPresent())
                .findFirst();
    }

    /** The exported textures and objects of textures, in the order of the script. */
    public Map<String, Value> outputs() {
        Map<String, Value> outputs = new LinkedHashMap<>(pictures.entries());
        outputs.remove(SHOWN);
        return outputs;
    }

    /** The output of that name. One texture of an object is {@code name.key} or {@code name_key}. */
    public Value output(String name) {
        Map<String, Value> valid = outputs();
        outputs().forEach((output, value) -> {
            if (value instanceof Fields group) {
                group.entries().forEach((key, texture) -> valid.putIfAbsent(output + "_" + key, texture));
            }
        });
        if (pictures.get(SHOWN) instanceof Fields group) {
            group.entries().forEach(valid::putIfAbsent);
        }
        Value found = valid.get(name.replace('.', '_'));
        if (found == null) {
            throw new UserError("the script exports no texture '" + name + "'" + Names.choices(name, valid.keySet()));
        }
        return found;
    }

    /** The scene with one override. It may run subroutines' bodies, so it takes as long as a script may. */
    public Scene with(String path, Value value) {
        Optional<Value> lit = path.startsWith(VIEW) ? firstLit() : Optional.empty();
        boolean own = lit.isEmpty()
                || script.workspace().overrides().settings(pictures).stream()
                        .anyMatch(setting -> setting.path().equals(path));
        Fields set = own
                ? (Fields) script.workspace()
                        .run(() -> script.workspace().overrides().set(pictures, path, value))
                : pictures;
        if (lit.isEmpty() || (own && !Materials.isSolid(lit.get()))) {
            return new Scene(script, set, viewOverrides);
        }
        Map<String, Value> more = new LinkedHashMap<>(viewOverrides);
        more.put(path.substring(VIEW.length()), value);
        Scene changed = new Scene(script, set, more);
        // Making the view checks the name and the value.
        changed.view(lit.get(), own ? Fields.EMPTY : new Fields(Map.of(path.substring(VIEW.length()), value)));
        return changed;
    }

    /** The scene with several overrides. */
    public Scene with(Map<String, Value> overrides) {
        Scene scene = this;
        for (String path : Overrides.outerFirst(overrides.keySet())) {
            scene = scene.with(path, requireNonNull(overrides.get(path)));
        }
        return scene;
    }

    /** All that {@link #with} can set: the knobs, then the parameters of labelled nodes, outer ones first. */
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>(script.workspace().overrides().settings(pictures));
        firstLit().flatMap(lit -> Materials.cameraView(view(lit, Fields.EMPTY))).ifPresent(arguments -> {
            for (Param param : arguments.signature().params()) {
                String path = VIEW + param.name();
                if (!param.isInput()
                        && !param.is(Param.Trait.COMMON)
                        && settings.stream().noneMatch(own -> own.path().equals(path))) {
                    settings.add(new Setting(path, param, arguments.asPassed(param), 1, false));
                }
            }
        });
        return settings;
    }
}
