package org.texgen.repl.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.export.KnobComponents;
import org.texgen.core.export.ShaderExport;
import org.texgen.core.export.ShaderTarget;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.OverrideTarget;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.repl.live.job.Job;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "shader",
        description = "Write a script's exact picture as one shader: GLSL, Shadertoy, Godot or a web page.")
final class ShaderCommand extends SceneCommand {
    @Option(
            names = "-o",
            required = true,
            paramLabel = "FILE",
            description = "The file to write. Images that the shader reads go beside it, or into a page.")
    private Path file = Path.of("");

    @Option(
            names = "--target",
            paramLabel = "TARGET",
            description = "One of ${COMPLETION-CANDIDATES} (default: godot for .gdshader, html for .html, else glsl).")
    private @Nullable ShaderTarget target;

    @Override
    void run() {
        if (Files.isDirectory(file)) {
            throw mistake("-o takes the name of a file, and '" + file + "' is a folder");
        } else if (options.plain()) {
            throw mistake("--plain draws each operator on its own, so it can't give one shader");
        }
        refuseToReplaceScript();
        try (HeadlessRunner runner = runner(Timeline.instant(0, Timeline.DEFAULT_FPS))) {
            Scene scene = load(runner, new Job(), Script::locateEveryCall);
            List<OverrideTarget> knobs = knobs(scene);
            Value picture = drawn(withComponents(scene, knobs));
            Size size = Planner.sizeOf(Node.in(picture).get(0), options.size(), Planner.FILE_SIZE);
            ShaderExport export = ShaderExport.of(
                    new ShaderExport.Request(picture, size, knobs, target(), file), plan -> draw(plan, runner));
            export.files().forEach(OutputFile::write);
            export.warnings().forEach(warning -> err().println("texgen: warning: " + warning));
        }
    }

    /** SCRIPT may be a shader itself, and so have the ending that FILE has. */
    private void refuseToReplaceScript() {
        Path script = options.script();
        if (script != null
                && script.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw mistake("-o names SCRIPT itself, which would be lost");
        }
    }

    /** Any operator may be the one that can't be exported. */
    private ShaderTarget target() {
        return Objects.requireNonNullElse(target, ShaderTarget.of(file));
    }

    @Override
    Value drawn(Scene scene) {
        Value chosen = outputs(scene).picture();
        return target() == ShaderTarget.GODOT && Material.is(chosen) ? chosen : scene.view(chosen, Fields.EMPTY);
    }

    /** Those that can change the picture. */
    private List<OverrideTarget> knobs(Scene scene) {
        List<OverrideTarget> all = scene.settings().stream()
                .filter(setting -> setting.depth() == 0)
                .toList();
        List<String> idle = scene.withoutInfluence(
                drawn(scene), all.stream().map(OverrideTarget::path).toList());
        return all.stream().filter(knob -> !idle.contains(knob.path())).toList();
    }

    private static Scene withComponents(Scene scene, List<OverrideTarget> knobs) {
        Scene result = scene;
        for (OverrideTarget knob : knobs) {
            Value components = KnobComponents.split(knob).orElse(null);
            try {
                result = components == null ? result : result.with(knob.path(), components);
            } catch (UserError needsPlainNumbers) {
                // The export warns that this knob keeps its value.
            }
        }
        return result;
    }

    private static List<Pixels> draw(Plan plan, HeadlessRunner runner) {
        try (Renderer renderer = new Renderer(runner.programs(), 0);
                RenderedFrame frame = renderer.draw(plan, Moment.start())) {
            return IntStream.range(0, plan.outputs().size())
                    .mapToObj(index -> renderer.read(frame.output(index), Pixels.Depth.FLOAT))
                    .toList();
        }
    }
}
