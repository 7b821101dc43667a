package org.texgen.repl.live.render;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.execute.RunControl;
import org.texgen.core.gl.execute.Submission;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Replanner;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.FunctionRunner;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.repl.live.job.Job;
import org.texgen.script.files.ExportDrawer;

/** Plans textures and has them drawn in the background: ready for the render loop, or into memory. It blocks the thread that asks. */
public final class BackgroundRenderer {
    private static final long TIMEOUT_FOR_A_FILE = TimeUnit.SECONDS.toNanos(1);

    private final RenderLoop renderLoop;
    private final Consumer<Step> onSlow;
    private final FunctionScheduler functions;
    private final Clock clock;
    private final Devices devices;
    private final Strategy strategy;

    public BackgroundRenderer(
            RenderLoop renderLoop,
            Consumer<Step> onSlow,
            FunctionScheduler functions,
            Clock clock,
            Devices devices,
            Strategy strategy) {
        this.renderLoop = renderLoop;
        this.onSlow = onSlow;
        this.functions = functions;
        this.clock = clock;
        this.devices = devices;
        this.strategy = strategy;
    }

    /** Lets the functions of a new scene pass any that hang. */
    public void replaceBusyFunctionThread() {
        functions.replaceBusyFunctionThread();
    }

    /** A planner for one scene, under all the settings that it will get. */
    public Replanner newPlanner() {
        return new Replanner(strategy);
    }

    /**
     * Tries out the functions, compiles the shaders and draws all that is still. What would fail in a frame fails here.
     * If the still part is slow, this returns while it is being drawn.
     */
    public PreparedScene prepareScene(Replanner planner, Node texture, Size size, int step, Job job) {
        Size drawn = texture.moves() ? FrameBudget.lowered(size, step) : size;
        Plan plan = planner.plan(texture, drawn);
        PreparedScene.Request request = new PreparedScene.Request(plan, now(plan, functions.tryingOut(0)), step, size);
        return renderLoop.onWorkers(job, workers -> {
            PreparedScene scene = new PreparedScene(request, workers, onSlow);
            try {
                job.await(CompletableFuture.anyOf(scene.prepared, scene.slow), late -> {});
                return scene;
            } catch (RuntimeException failure) {
                scene.close();
                throw failure;
            }
        });
    }

    /** Works out every signal on this thread, which may be the one that a function's script is running on. */
    private Moment now(Plan plan, FunctionRunner runner) {
        return frozen(runner).apply(plan);
    }

    /** The same for any number of plans, at this one moment. */
    private Function<Plan, Moment> frozen(FunctionRunner runner) {
        Moment moment = new Playhead(runner).advance(clock.now(), devices);
        return plan -> {
            plan.signals().forEach(moment::number);
            return moment;
        };
    }

    /** A texture as a script reads it, with no past. */
    public Pixels read(Node texture, Size size, Pixels.Depth depth) {
        Plan plan = Planner.plan(texture, size, strategy);
        return readAfresh(plan, now(plan, FunctionRunner.DIRECT), depth, Job.current());
    }

    /** The current texture, going on from the frame that is showing. */
    public Pixels readShown(Node texture, Size size, Pixels.Depth depth, Job job) {
        Plan plan = Planner.plan(texture, size, strategy);
        return fromShown(job, drawer -> drawer.read(plan, List.of(depth)).get(0));
    }

    /** Does an export that goes on from the frame that is showing. */
    public void exportShown(Job job, Consumer<ExportDrawer> export) {
        fromShown(job, drawer -> {
            export.accept(drawer);
            return drawer;
        });
    }

    private <T> T fromShown(Job job, Function<LiveDrawer, T> work) {
        return renderLoop.onWorkers(job, workers -> {
            renderLoop.awaitArrival(job);
            RenderLoop.Snapshot snapshot = renderLoop.snapshot();
            try (FeedbackState feedback = snapshot.feedback()) {
                Moment shown = snapshot.moment();
                Function<Plan, Moment> now = shown == null
                        ? frozen(functions.tryingOut(TIMEOUT_FOR_A_FILE))
                        : plan -> {
                            // An output that is not shown may have functions that no frame has called.
                            now(plan, functions.introducing());
                            return shown;
                        };
                return work.apply(new LiveDrawer(this, workers, strategy, now, feedback, job));
            }
        });
    }

    /** What draws for a script's {@code save}, with no past. */
    public ExportDrawer drawer() {
        return new LiveDrawer(this, null, strategy, frozen(FunctionRunner.DIRECT), new FeedbackState(), Job.current());
    }

    /** Several textures at one moment, with no past. */
    public List<Pixels> readTogether(List<Node> textures, Size size, Job job) {
        Moment moment = new Playhead(FunctionRunner.DIRECT).advance(clock.now(), Devices.NONE);
        List<Pixels> pictures = new ArrayList<>();
        for (Node texture : textures) {
            Plan plan = Planner.plan(texture, size, strategy);
            plan.signals().forEach(moment::number);
            pictures.add(readAfresh(plan, moment, Pixels.Depth.BYTE, job));
        }
        return pictures;
    }

    private Pixels readAfresh(Plan plan, Moment moment, Pixels.Depth depth, Job job) {
        return run(reading(plan, moment, new FeedbackState(), List.of(depth)), job)
                .get(0);
    }

    static RenderWorkers.Work<List<Pixels>> reading(
            Plan plan, Moment moment, FeedbackState before, List<Pixels.Depth> depths) {
        return (renderer, control) -> {
            try (FeedbackState feedback = before.copy();
                    PreparedPlan prepared = renderer.prepareInBackground(plan, moment, control);
                    RenderedFrame drawn = renderer.draw(prepared, moment, feedback, Submission.BACKGROUND, control)) {
                return IntStream.range(0, depths.size())
                        .mapToObj(i -> renderer.read(drawn.output(i), depths.get(i)))
                        .toList();
            }
        };
    }

    public List<Renderer.Timing> profile(Plan plan, Job job) {
        Moment moment = now(plan, functions.tryingOut(0));
        RenderWorkers.Work<List<Renderer.Timing>> timing = (renderer, control) -> {
            try (PreparedPlan prepared = renderer.prepareInBackground(plan, moment, control)) {
                return renderer.profile(prepared, moment, control);
            }
        };
        return run(timing, job);
    }

    <T> T run(RenderWorkers.Work<T> work, Job job) {
        return renderLoop.onWorkers(job, workers -> await(workers, work, job));
    }

    <T> T await(RenderWorkers workers, RenderWorkers.Work<T> work, Job job) {
        return job.await(workers.submit(work, RunControl.of(job::cancelled, onSlow), false), unread -> {});
    }
}
