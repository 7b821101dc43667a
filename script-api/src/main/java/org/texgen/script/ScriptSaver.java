package org.texgen.script;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Builtins;
import org.texgen.script.binding.Pictures;
import org.texgen.script.binding.Saver;
import org.texgen.script.binding.Solids;
import org.texgen.script.files.Destination;
import org.texgen.script.files.Export;
import org.texgen.script.files.ExportOptions;
import org.texgen.script.files.Exportable;
import org.texgen.script.files.FileGate;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ScriptRuntime;

/** A script's {@code save}: an export of one picture, below the script's folder or the working directory. */
final class ScriptSaver implements Saver {
    /** These go to the view of a mesh, which then carries the material. */
    private static final List<String> MESH_OPTIONS = List.of("material", "tileSize");

    private final Host host;
    private final ScriptRuntime runtime;

    /** The picture that each file of a folder has got, since two with no label have the same name. */
    private final Map<Path, Digest> savedInFolders = new ConcurrentHashMap<>();

    ScriptSaver(Host host, ScriptRuntime runtime) {
        this.host = host;
        this.runtime = runtime;
    }

    private record Saved(Value picture, String name, Builtins builtins) implements Exportable {
        @Override
        public Map<String, Value> outputs() {
            return Map.of(name, picture);
        }

        @Override
        public Collection<Value> neighbours() {
            return List.of();
        }

        @Override
        public Node view(Value subject) {
            return Pictures.view(subject, Fields.EMPTY, builtins);
        }

        @Override
        public Node atlas(Node volume) {
            return Solids.atlas(volume, builtins);
        }
    }

    @Override
    public void save(Value picture, String path, Fields given, Realm realm, Builtins builtins) {
        Path place = WritablePaths.require(SourceFiles.resolve(realm.callerFolder(), path), runtime.folder());
        ExportOptions options;
        Value subject;
        try {
            options = ExportOptions.read(Destination.of(place, path), words(given), "")
                    .orAt(host.size());
            subject = covered(picture, given, options.destination(), builtins);
        } catch (UserError e) {
            throw e.within("save");
        }
        AtomicBoolean replacedAnother = new AtomicBoolean();
        FileGate gate = (file, content, writing) -> {
            WritablePaths.require(file, runtime.folder());
            Digest before = options.destination().kind() == Destination.Kind.FOLDER
                    ? savedInFolders.put(file, picture.digest())
                    : null;
            replacedAnother.compareAndSet(false, before != null && !before.equals(picture.digest()));
            host.gate().pass(file, content, writing);
        };
        Export.write(
                options,
                new Saved(subject, nameOf(picture), builtins),
                host.drawer(),
                gate,
                warning -> realm.warn("save: " + warning));
        if (replacedAnother.get()) {
            realm.warn("save: this replaces the files of another picture in " + path
                    + "; to keep both, name each, as in m.as('wall').save(...)");
        }
    }

    private String nameOf(Value picture) {
        return Node.in(picture).get(0) instanceof Labelled labelled
                        && !labelled.label().isImplicit()
                ? labelled.label().name()
                : SceneOutputs.standInName(picture, runtime);
    }

    private static Value covered(Value picture, Fields options, Destination destination, Builtins builtins) {
        Map<String, Value> forView = new LinkedHashMap<>(options.entries());
        forView.keySet().retainAll(MESH_OPTIONS);
        forView.values().removeIf(Nullish.class::isInstance);
        if (forView.isEmpty()) {
            return picture;
        } else if (!Solids.meshIn(picture).equals(Optional.of(picture))) {
            throw new UserError(
                    "material and tileSize are for a surface or a terrain, and this is " + picture.describe());
        } else if (destination.kind() == Destination.Kind.OBJ) {
            throw new UserError("OBJ has no material; write .glb or .gltf");
        }
        return Pictures.view(picture, new Fields(forView), builtins);
    }

    /** The options as they would be typed on a command line. */
    private static Map<String, List<String>> words(Fields options) {
        List<String> valid = Stream.concat(ExportOptions.NAMES.stream(), MESH_OPTIONS.stream())
                .toList();
        Map<String, List<String>> words = new HashMap<>();
        options.entries().forEach((name, value) -> {
            if (!valid.contains(name)) {
                throw new UserError("there is no option '" + name + "'" + NameHints.choices(name, valid));
            } else if (!MESH_OPTIONS.contains(name) && !(value instanceof Nullish)) {
                words.put(name, words(name, value));
            }
        });
        return words;
    }

    private static List<String> words(String option, Value value) {
        if (option.equals("compress") && value instanceof Bool on) {
            return on.value() ? List.of(ExportOptions.AUTO) : List.of();
        } else if (option.equals("pack") && value instanceof Fields packs) {
            return packs.entries().entrySet().stream()
                    .map(pack -> pack.getKey() + "=" + joined(option, pack.getValue(), ","))
                    .toList();
        } else if (option.equals("pack") && value instanceof Tuple packs) {
            return packs.items().stream().map(pack -> word(option, pack)).toList();
        }
        return List.of(joined(option, value, option.equals("size") ? "x" : ","));
    }

    private static String joined(String option, Value value, String separator) {
        return (value instanceof Tuple list ? list.items() : List.of(value))
                .stream().map(item -> word(option, item)).collect(Collectors.joining(separator));
    }

    private static String word(String option, Value value) {
        if (value instanceof Num number && Double.isFinite(number.value())) {
            return BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
        } else if (value instanceof Str text) {
            return text.text();
        }
        throw new UserError("'" + option + "' can't be " + value.describe());
    }
}
