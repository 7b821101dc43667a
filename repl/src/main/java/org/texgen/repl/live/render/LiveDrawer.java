package org.texgen.repl.live.render;

import java.util.List;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.execute.Submission;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Moment;
import org.texgen.core.solid.Mesh;
import org.texgen.repl.export.Exporter;
import org.texgen.repl.live.job.Job;
import org.texgen.script.files.ExportDrawer;
import org.texgen.script.files.ExportedPicture;

/**
 * Draws an export in the background, all of it at one moment, and has its files written by the thread that asks.
 *
 * @param workers those that the {@code past} belongs to, or null if any will do
 */
record LiveDrawer(
        BackgroundRenderer background,
        @Nullable RenderWorkers workers,
        Strategy strategy,
        Function<Plan, Moment> now,
        FeedbackState past,
        Job job)
        implements ExportDrawer {
    @Override
    public void draw(List<List<ExportedPicture>> groups) {
        for (List<ExportedPicture> batch : Exporter.batches(groups)) {
            Plan plan =
                    Planner.plan(batch.stream().map(ExportedPicture::request).toList(), strategy);
            List<Pixels.Depth> depths =
                    batch.stream().map(ExportedPicture::depth).toList();
            List<Pixels> drawn = read(plan, depths);
            for (int i = 0; i < batch.size(); i++) {
                job.check();
                batch.get(i).sink().accept(0, drawn.get(i));
            }
        }
    }

    @Override
    public void mesh(Node solid, ObjLongConsumer<Mesh> sink) {
        Plan plan = Planner.planAnyKind(solid, strategy);
        Moment moment = now.apply(plan);
        RenderWorkers.Work<Mesh> meshing = (renderer, control) -> {
            try (FeedbackState feedback = past.copy();
                    PreparedPlan prepared = renderer.prepare(plan, moment, control);
                    RenderedFrame drawn = renderer.draw(prepared, moment, feedback, Submission.BACKGROUND, control)) {
                return renderer.readMesh(plan, drawn, moment, control);
            }
        };
        sink.accept(run(meshing), 0);
    }

    List<Pixels> read(Plan plan, List<Pixels.Depth> depths) {
        return run(BackgroundRenderer.reading(plan, now.apply(plan), past, depths));
    }

    private <T> T run(RenderWorkers.Work<T> work) {
        return workers == null ? background.run(work, job) : background.await(workers, work, job);
    }
}
