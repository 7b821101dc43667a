package org.texgen.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Pictures;
import org.texgen.script.binding.ScriptEnvironment;
import org.texgen.script.files.FileNames;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Warnings;

/**
 * What a file or an entry gave.
 *
 * @param shown the picture that it picked, if it did
 * @param exports those that can leave JavaScript, in the order of its text
 * @param nested the pictures inside the exports that are no pictures themselves
 */
record ScriptResult(@Nullable Value shown, Map<String, Value> exports, List<TextureSearch.Found> nested) {
    static final ScriptResult EMPTY = new ScriptResult(null, Map.of(), List.of());

    static ScriptResult showing(Optional<Node> picture) {
        return new ScriptResult(picture.orElse(null), Map.of(), List.of());
    }

    /** Reads the exports. One whose textures can't become outputs gets a warning. */
    static ScriptResult of(
            @Nullable Value shown, Map<String, org.graalvm.polyglot.Value> exported, ScriptEnvironment environment) {
        Map<String, Value> exports = new LinkedHashMap<>();
        List<TextureSearch.Found> found = new ArrayList<>();
        exported.forEach((name, export) -> {
            environment.userRealm().tryToJava(export).ifPresent(value -> exports.put(name, value));
            if (!Pictures.isPicture(exports.getOrDefault(name, Fields.EMPTY))) {
                found.addAll(search(name, export, environment.runtime().warnings()));
            }
        });
        Set<String> taken = new HashSet<>();
        pictures(exports).forEach((name, picture) -> taken.addAll(fileStems(name, picture)));
        Map<String, Integer> clashes = new HashMap<>();
        found.replaceAll(picture ->
                withFreeName(picture, taken, clashes, environment.runtime().warnings()));
        return new ScriptResult(shown, exports, found);
    }

    private static List<TextureSearch.Found> search(String name, org.graalvm.polyglot.Value export, Warnings warnings) {
        try {
            return TextureSearch.in(name, export);
        } catch (UserError | PolyglotException refusal) {
            if (Execution.current().isStopped()) {
                throw refusal;
            }
            warnings.warn("the export '" + name + "' gives no outputs: " + refusal.getMessage());
            return List.of();
        }
    }

    /** Keys are often data, which the script's author can't rename. So a clash gets a number, and no error. */
    private static TextureSearch.Found withFreeName(
            TextureSearch.Found found, Set<String> taken, Map<String, Integer> clashes, Warnings warnings) {
        String name = found.name();
        String stem = fileStems(name, found.picture()).get(0);
        while (!Collections.disjoint(taken, fileStems(name, found.picture()))) {
            name = found.name() + "-" + (1 + clashes.merge(stem, 1, Integer::sum));
        }
        taken.addAll(fileStems(name, found.picture()));
        if (!name.equals(found.name())) {
            warnings.warn(found.expression() + " is named '" + FileNames.safe(name) + "', since another output has"
                    + " the name '" + FileNames.safe(found.name()) + "'");
        }
        return new TextureSearch.Found(name, found.expression(), found.picture());
    }

    /** In lower case, as some file systems ignore case. */
    private static List<String> fileStems(String name, Value picture) {
        List<String> names = new ArrayList<>(List.of(name));
        if (picture instanceof Fields group) {
            group.keys().forEach(key -> names.add(name + "_" + key));
        }
        names.replaceAll(each -> FileNames.safe(each).toLowerCase(Locale.ROOT));
        return names;
    }

    /** The exports that are textures, or objects of textures. */
    Map<String, Value> pictures() {
        return pictures(exports);
    }

    private static Map<String, Value> pictures(Map<String, Value> exports) {
        Map<String, Value> pictures = new LinkedHashMap<>(exports);
        pictures.values().removeIf(value -> !Pictures.isPicture(value));
        return pictures;
    }
}
