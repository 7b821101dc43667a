package org.texgen.core.gl.execute;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.memory.RenderTarget;
import org.texgen.core.gl.memory.TargetPool;
import org.texgen.core.gl.memory.TextureFormat;
import org.texgen.core.plan.HistoryBuffer;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.ScheduledDraw;
import org.texgen.core.plan.Scheduling;

/** Draws what moves in a prepared plan, and carries its feedbacks from frame to frame. */
public final class FrameRenderer {
    private final DrawState state;
    private final TargetPool pool;
    private final Executor executor;

    public FrameRenderer(DrawState state, TargetPool pool, Executor executor) {
        this.state = state;
        this.pool = pool;
        this.executor = executor;
    }

    public RenderedFrame draw(
            PreparedPlan prepared, RunOptions options, FeedbackState feedback, Consumer<ScheduledDraw> afterEach) {
        Plan plan = prepared.plan();
        long frame = options.moment().tick().frame();
        try (DrawResults results = new DrawResults();
                PersistentStages persistence = new PersistentStages(plan.persisting(), feedback, frame)) {
            prepared.stills().forEach((step, target) -> results.put(step, target.retain()));
            for (HistoryBuffer history : plan.loops().keySet()) {
                results.put(history, fitted(feedback.before(history.key(), frame), history));
            }
            executor.run(
                    Scheduling.run(prepared.jobs(), plan.strategy(), options.moment()),
                    options,
                    results,
                    persistence,
                    afterEach);
            Map<String, RenderTarget> latest = new HashMap<>(persistence.left());
            plan.loops().forEach((history, next) -> latest.put(history.key(), results.get(next)));
            feedback.advance(latest, frame);
            return new RenderedFrame(plan.outputs().stream()
                    .map(step -> results.get(step).retain())
                    .toList());
        }
    }

    /** A feedback's last frame at the size that it has now, or black. */
    private RenderTarget fitted(@Nullable RenderTarget last, HistoryBuffer history) {
        if (last != null && last.size().equals(history.size())) {
            return last.retain();
        }
        RenderTarget target = pool.acquire(history.size(), TextureFormat.of(false, history.isHdr()));
        state.carryOver(last, target, history.startsOpaque() ? 1 : 0);
        return target;
    }
}
