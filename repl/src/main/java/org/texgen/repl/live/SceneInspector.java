package org.texgen.repl.live;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.Renderer;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.PlanPrinter;
import org.texgen.core.shader.ShaderPrinter;
import org.texgen.core.value.Value;
import org.texgen.repl.live.job.MessageListener;
import org.texgen.repl.live.render.BackgroundRenderer;
import org.texgen.repl.live.render.RenderLoop;
import org.texgen.repl.live.settings.ConfiguredScene;
import org.texgen.script.Scene;
import org.texgen.script.SceneOutputs;
import org.texgen.script.files.Destination;
import org.texgen.script.files.Export;
import org.texgen.script.files.ExportOptions;
import org.texgen.script.files.Exportable;
import org.texgen.script.files.FileGate;

/** Describes the current scene: its pixels, its plan and its cost. With no picture, each method throws a UserError. */
public final class SceneInspector {
    private final SceneController controller;
    private final BackgroundRenderer background;
    private final RenderLoop renderLoop;

    private final ForegroundJobs jobs;
    private final MessageListener listener;

    SceneInspector(
            SceneController controller,
            BackgroundRenderer background,
            RenderLoop renderLoop,
            ForegroundJobs jobs,
            MessageListener listener) {
        this.controller = controller;
        this.background = background;

        this.renderLoop = renderLoop;

        this.jobs = jobs;
        this.listener = listener;
    }

    /** Whether the scene is a slow one that has no frame yet, so that asking for its pixels would take long. */
    public boolean isArriving() {
        return renderLoop.isArriving();
    }

    /** The picture at this moment, at the given size or its own. */
    public Pixels pixels(@Nullable Size size, Pixels.Depth depth) {
        ConfiguredScene shown = controller.state().requireScene();
        return jobs.get(job -> background.readShown(shown.texture(), size == null ? shown.size() : size, depth, job));
    }

    /** Writes the picture at this moment to an image file, at its size. */
    public void save(Path file) {
        save(ExportOptions.read(Destination.of(file, ""), Map.of(), "--"), null);
    }

    /**
     * Exports the scene at this moment as {@code render} would, and gives the files. One image gets what the window
     * shows, unless the {@code output} or a map is named.
     */
    public List<Path> save(ExportOptions options, @Nullable String output) {
        SceneController.State state = controller.state();
        ConfiguredScene shown = state.requireScene();
        Destination.Kind kind = options.destination().kind();
        boolean asShown = output == null && kind == Destination.Kind.IMAGE && !options.namesMaps();
        Scene scene = state.settings().exact() && !asShown ? shown.result().exact() : shown.result();
        boolean picked = output == null
                && kind != Destination.Kind.FOLDER
                && !shown.output().isEmpty();
        SceneOutputs outputs = new SceneOutputs(scene, picked ? shown.output() : output);
        Exportable subject = asShown ? new ShownPicture(outputs, shown.texture()) : outputs;
        ExportOptions sized =
                options.orAt(asShown ? shown.size() : state.settings().sizing().fixed());
        Set<Path> files = new ConcurrentSkipListSet<>();
        FileGate noting = (file, content, writing) -> {
            writing.run();
            files.add(file);
        };
        jobs.run(job -> background.exportShown(
                job,
                drawer -> Export.write(
                        sized, subject, drawer, noting, warning -> listener.notice("warning: " + warning))));
        return List.copyOf(files);
    }

    /** A scene's outputs, where the texture that stands for the picture is the one in the window. */
    private record ShownPicture(SceneOutputs scene, Node texture) implements Exportable {
        @Override
        public Value picture() {
            return scene.picture();
        }

        @Override
        public Map<String, Value> outputs() {
            return scene.outputs();
        }

        @Override
        public Collection<Value> neighbours() {
            return scene.neighbours();
        }

        @Override
        public Node view(Value picture) {
            return texture;
        }

        @Override
        public Node atlas(Node volume) {
            return scene.atlas(volume);
        }
    }

    /** The plan, as text or for Graphviz. */
    public String graph(boolean graphviz) {
        PlanPrinter printer = new PlanPrinter(controller.state().requirePlan());
        return graphviz ? printer.graphviz() : printer.text();
    }

    public String glsl() {
        return ShaderPrinter.text(controller.state().requirePlan());
    }

    /** Passes, memory, cache hits and the time for each node, as a table. */
    public String stats() {
        Plan plan = controller.state().requirePlan();
        return jobs.get(job -> {
            List<Renderer.Statistics> renderers = renderLoop.statistics();
            return StatsTable.of(
                    plan, background.profile(plan, job), renderers, renderLoop.programs(), renderLoop.rate());
        });
    }
}
