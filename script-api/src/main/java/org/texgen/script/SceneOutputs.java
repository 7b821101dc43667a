package org.texgen.script;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Solids;
import org.texgen.script.files.Exportable;
import org.texgen.script.files.FileNames;
import org.texgen.script.runtime.ScriptRuntime;

/**
 * What an export gets of a scene.
 *
 * @param output the name of the one that is wanted, or null for the shown picture, and in a folder for all
 */
public record SceneOutputs(Scene scene, @Nullable String output) implements Exportable {
    @Override
    public Value picture() {
        return output == null ? scene.shown().orElseThrow() : scene.output(output);
    }

    /** A picture that has no name takes the script's. */
    @Override
    public Map<String, Value> outputs() {
        Map<String, Value> outputs =
                new LinkedHashMap<>(output == null ? scene.outputs() : scene.outputsInside(output));
        if (output != null && outputs.isEmpty()) {
            return Map.of(output.equals(Scene.DEFAULT) ? standInName(picture()) : output, picture());
        } else if (output == null
                && scene.picksPicture()
                && outputs.keySet().stream().allMatch(Scene::isNested)) {
            outputs.put(Scene.DEFAULT, picture());
        }
        Set<String> stems = outputs.keySet().stream().map(FileNames::safe).collect(Collectors.toSet());
        Map<String, Value> named = new LinkedHashMap<>();
        outputs.forEach((name, value) -> {
            boolean isDefault = name.equals(Scene.DEFAULT) || name.startsWith(Scene.DEFAULT + ".");
            String standIn = isDefault ? standInName(value) + name.substring(Scene.DEFAULT.length()) : name;
            named.put(stems.contains(FileNames.safe(standIn)) ? name : standIn, value);
        });
        return named;
    }

    private String standInName(Value picture) {
        return standInName(picture, scene.script().environment().runtime());
    }

    static String standInName(Value picture, ScriptRuntime runtime) {
        return runtime.hasMainFile()
                ? BundledFiles.stem(runtime.mainFile())
                : Material.is(picture) ? "material" : "texture";
    }

    @Override
    public Collection<Value> neighbours() {
        return scene.all().parts();
    }

    @Override
    public Node view(Value picture) {
        return scene.view(picture, Fields.EMPTY);
    }

    @Override
    public Node atlas(Node volume) {
        return Solids.atlas(volume, scene.script().environment().builtins());
    }
}
