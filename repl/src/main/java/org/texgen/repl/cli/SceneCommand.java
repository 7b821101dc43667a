package org.texgen.repl.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Overrides;
import org.texgen.core.graph.PrunedGraph;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.repl.live.job.Job;
import org.texgen.script.Language;
import org.texgen.script.Scene;
import org.texgen.script.SceneOutputs;
import org.texgen.script.Script;
import org.texgen.script.files.FileGate;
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

    /** A runner in which the script's own reads of pixels see that instant. */
    final HeadlessRunner runner(Timeline instant) {
        return runner(instant, FileGate.OPEN);
    }

    final HeadlessRunner runner(Timeline instant, FileGate gate) {
        return new HeadlessRunner(
                new HeadlessRunner.ReadOptions(options.size(), strategy(), instant, gate), out(), err());
    }

    /** The script's scene, with the overrides applied. */
    final Scene load(HeadlessRunner runner) {
        return load(runner, new Job(), script -> {});
    }

    /** The same as a job that can be called off. {@code loading} gets the script before it runs. */
    final Scene load(HeadlessRunner runner, Job job, Consumer<Script> loading) {
        Path file = options.script();
        String code = options.code();
        Map<String, String> overrides = options.overrides();
        if (file == null && code == null) {
            throw mistake("name a SCRIPT, or give -e CODE");
        }
        return runner.run(options.timeLimit(), script -> {
            loading.accept(script);
            return job.run(() -> scene(script, file, code, overrides));
        });
    }

    private Scene scene(Script script, @Nullable Path file, @Nullable String code, Map<String, String> overrides) {
        Language language = options.language();
        Scene scene =
                file != null ? script.load(file, language) : script.loadCode(Objects.requireNonNull(code), language);
        if (scene.shown().isEmpty()) {
            throw new UserError((file != null ? file : "the code") + " has no picture: "
                    + (language == Language.HYDRA
                            ? "end a chain with .out()"
                            : "call show(texture), export a texture" + (file != null ? "" : ", or end with one")));
        }
        Map<String, Value> values = new LinkedHashMap<>();
        overrides.forEach((path, text) -> values.put(path, script.parse(text)));
        Scene changed = overridden(scene, values);
        return options.exact() ? changed.exact() : changed;
    }

    /** Applies the overrides, and warns of those that have no effect on what this command draws. */
    private Scene overridden(Scene original, Map<String, Value> values) {
        Map<String, Scene> before = new LinkedHashMap<>();
        Map<String, Scene> after = new HashMap<>();
        Scene scene = original;
        for (String path : Overrides.outerFirst(values.keySet())) {
            before.put(path, scene);
            scene = scene.with(path, Objects.requireNonNull(values.get(path)));
            after.put(path, scene);
        }
        for (String path :
                values.isEmpty() ? List.<String>of() : scene.withoutInfluence(drawn(scene), before.keySet())) {
            if (!changes(Objects.requireNonNull(before.get(path)), Objects.requireNonNull(after.get(path)))) {
                err().println("texgen: warning: --set " + path
                        + " has no effect, as nothing that is drawn depends on it");
            }
        }
        return scene;
    }

    private boolean changes(Scene before, Scene after) {
        return new PrunedGraph().differ(drawn(before), drawn(after));
    }

    /** The textures that this command draws of a scene. */
    abstract Value drawn(Scene scene);

    final SceneOutputs outputs(Scene scene) {
        return new SceneOutputs(scene, output);
    }
}
