package org.texgen.repl.live;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Overrides;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Material;
import org.texgen.repl.live.job.Job;
import org.texgen.repl.live.settings.ConfiguredScene;
import org.texgen.repl.live.settings.LiveSettings;
import org.texgen.repl.transcript.SketchTranscript;
import org.texgen.repl.transcript.Transcript;
import org.texgen.script.Language;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import org.texgen.script.binding.Materials;
import org.texgen.script.binding.Pictures;
import org.texgen.script.binding.Solids;

/** Writes the current scene as a script, and runs that to see whether it gives the same picture. */
record ScriptExport(Transcript transcript, SketchTranscript sketches, ScriptHost host) {
    private static final Size COMPARED = Size.square(48);
    private static final float ROUNDING = 0.01f;

    SceneSources.ExportResult export(SceneController.State state, Path file, Job job) {
        ConfiguredScene configured = state.requireScene();
        Optional<String> sketch = sketches.sketchOf(configured.scene());
        if (sketch.isPresent() != (Language.of(file) == Language.HYDRA)) {
            throw new UserError(
                    sketch.isPresent()
                            ? "the picture is a Hydra sketch's, so the file's name must end in .hydra"
                            : "the picture is no Hydra sketch's, so the file's name must end in .js");
        }
        return sketch.isPresent() ? exportSketch(sketch.get(), state, file, job) : exportScript(state, file, job);
    }

    /** A sketch's picture depends on the frames before, so the file is only tried for mistakes. */
    private SceneSources.ExportResult exportSketch(String sketch, SceneController.State state, Path file, Job job) {
        OutputFile.write(file, sketch);
        List<String> omissions = state.settings().overrides().entrySet().stream()
                .map(override -> "the override " + override.getKey() + " = "
                        + override.getValue().expression())
                .toList();
        return new SceneSources.ExportResult(omissions, doubt(file, null, job));
    }

    private SceneSources.ExportResult exportScript(SceneController.State state, Path file, Job job) {
        ConfiguredScene configured = state.requireScene();
        LiveSettings settings = state.settings();
        List<String> unused = configured.unusedByShown();
        Scene scene = configured.result();
        Set<String> ownPaths = scene.pathsInShown();
        Map<String, String> overrides = new LinkedHashMap<>();
        Map<String, String> view = new LinkedHashMap<>();
        boolean hasCamera = Pictures.cameraView(picture(scene)).isPresent();
        List<String> used =
                new ArrayList<>(Overrides.outerFirst(settings.overrides().keySet()));
        used.removeAll(unused);
        List<String> byExportName = new ArrayList<>();
        for (String path : used) {
            String expression = requireNonNull(settings.overrides().get(path)).expression();
            if (hasCamera && path.startsWith(Scene.VIEW) && !ownPaths.contains(path)) {
                view.put(path.substring(Scene.VIEW.length()), expression);
            } else {
                scene.pathInShown(path)
                        .ifPresentOrElse(
                                inShown -> overrides.put(inShown, expression),
                                () -> byExportName.add(path + " = " + expression));
            }
        }
        boolean viewed = scene.shown()
                .filter(shown -> Material.is(shown) || Solids.isSolid(shown))
                .isPresent();
        Size fixed = settings.sizing().fixed();
        Transcript.FinalSettings finish =
                new Transcript.FinalSettings(overrides, view, viewed, settings.exact(), fixed);
        String text = transcript.script(configured.scene(), finish, file);
        OutputFile.write(file, text);
        Node drawn = settings.drawn(picture(scene));
        Node wanted = fixed == null ? drawn : new FixedSize(drawn, fixed, null);
        // A trial would write the script's images again.
        Optional<String> doubt = text.contains(".save(") ? Optional.empty() : doubt(file, wanted, job);
        List<String> omissions = omissions(configured, settings, unused);
        if (!byExportName.isEmpty()) {
            omissions.add("the overrides that use an export's name, which with() does not know: "
                    + String.join(", ", byExportName));
        }
        return new SceneSources.ExportResult(omissions, doubt);
    }

    private static List<String> omissions(ConfiguredScene configured, LiveSettings settings, List<String> unused) {
        List<String> omissions = new ArrayList<>();
        if (!unused.isEmpty()) {
            omissions.add("the overrides that its picture does not use: "
                    + unused.stream()
                            .map(path -> path + " = "
                                    + requireNonNull(settings.overrides().get(path))
                                            .expression())
                            .collect(Collectors.joining(", ")));
        }
        if (!configured.output().isEmpty()) {
            omissions.add("the choice of the output '" + configured.output() + "' in the window");
        } else if (settings.flat()
                && Materials.litView(picture(configured.result())).isPresent()) {
            omissions.add("the window's flat view of the material");
        }
        return omissions;
    }

    private static Node picture(Scene scene) {
        return scene.picture().orElseThrow(() -> new UserError("it shows no picture"));
    }

    private static boolean isSame(Node one, Node other) {
        return one.digest().equals(other.digest());
    }

    private Optional<String> doubt(Path file, @Nullable Node wanted, Job job) {
        try (Script trial = host.newMutedScript()) {
            Node given = picture(trial.load(file));
            return wanted == null
                            || isSame(given, wanted)
                            || isAlike(host.background().readTogether(List.of(given, wanted), COMPARED, job))
                    ? Optional.empty()
                    : Optional.of("gives another picture. An entry that was stopped half-way, or a file that has"
                            + " changed since it was read, can cause that");
        } catch (UserError mistake) {
            job.check();
            return Optional.of("needs mending by hand:\n" + mistake.report());
        }
    }

    private static boolean isAlike(List<Pixels> pair) {
        for (int y = 0; y < COMPARED.height(); y++) {
            for (int x = 0; x < COMPARED.width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    if (Math.abs(pair.get(0).get(x, y, channel) - pair.get(1).get(x, y, channel)) > ROUNDING) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
