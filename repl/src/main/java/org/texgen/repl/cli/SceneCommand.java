package org.texgen.repl.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.Home;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;
import org.texgen.repl.export.Timeline;
import org.texgen.repl.export.Workshop;
import org.texgen.script.Materials;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that loads one script and draws it with no window. */
abstract class SceneCommand extends Subcommand {
    @Mixin
    final SceneOptions options = new SceneOptions();

    @Option(names = "--output", paramLabel = "NAME", description = "Draw this named output, not the shown picture.")
    private @Nullable String output;

    final Strategy strategy() {
        return options.plain() ? Strategy.PLAIN : Strategy.ONCE;
    }

    /** A workshop in which the script's own reads of pixels see that instant. */
    final Workshop workshop(Timeline instant) {
        return new Workshop(new Workshop.Reading(options.size(), strategy(), instant), out(), err());
    }

    /** The script's scene, with the overrides applied. */
    final Scene load(Workshop workshop) {
        Path file = options.script();
        String code = options.code();
        Map<String, String> overrides = options.overrides();
        if (file == null && code == null) {
            throw mistake("name a SCRIPT, or give -e CODE");
        }
        return workshop.run(Objects.requireNonNullElse(options.timeLimit(), Script.DEFAULT_TIME_LIMIT), script -> {
            Scene scene = file != null ? script.load(file) : script.loadCode(Objects.requireNonNull(code));
            if (scene.shown().isEmpty()) {
                throw new UserError((file != null ? file : "the code")
                        + " has no picture: call show(texture), export a texture"
                        + (file != null ? "" : ", or end with one"));
            }
            Map<String, Value> values = new LinkedHashMap<>();
            overrides.forEach((path, text) -> values.put(path, script.parse(text)));
            return scene.with(values);
        });
    }

    /** The texture, or object of textures, that one file gets. */
    final Value chosen(Scene scene) {
        return output == null ? scene.shown().orElseThrow() : scene.output(output);
    }

    /** What a folder gets, by name. A picture that has no name takes the script's. */
    final Map<String, Value> named(Scene scene) {
        Map<String, Value> outputs = output != null || scene.outputs().isEmpty()
                ? Map.of(Objects.requireNonNullElse(output, "default"), chosen(scene))
                : scene.outputs();
        Map<String, Value> named = new LinkedHashMap<>();
        outputs.forEach((name, value) -> {
            String standIn = standInName(value);
            named.put(name.equals("default") && !outputs.containsKey(standIn) ? standIn : name, value);
        });
        return named;
    }

    private String standInName(Value picture) {
        Path file = options.script();
        return file != null ? Home.stem(file) : Materials.isMaterial(picture) ? "material" : "texture";
    }
}
