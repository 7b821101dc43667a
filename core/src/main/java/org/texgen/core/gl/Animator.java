package org.texgen.core.gl;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.History;
import org.texgen.core.plan.Plan;

/** Draws what moves in a prepared plan, and carries its feedbacks from frame to frame. */
final class Animator {
    private final Easel easel;
    private final TargetPool pool;
    private final Painter painter;

    Animator(Easel easel, TargetPool pool, Painter painter) {
        this.easel = easel;
        this.pool = pool;
        this.painter = painter;
    }

    Drawn draw(Prepared prepared, Manner manner, FeedbackState feedback, Consumer<Draw> afterEach) {
        Plan plan = prepared.plan();
        long frame = manner.moment().tick().frame();
        try (Results results = new Results();
                Persistence persistence = new Persistence(plan.persisting(), feedback, frame)) {
            prepared.stills().forEach((step, target) -> results.put(step, target.retain()));
            for (History history : plan.loops().keySet()) {
                results.put(history, fitted(feedback.before(history.key(), frame), history));
            }
            painter.run(prepared.jobs(), manner, results, persistence, afterEach);
            Map<String, Target> latest = new HashMap<>(persistence.left());
            plan.loops().forEach((history, step) -> latest.put(history.key(), results.get(step)));
            feedback.advance(latest, frame);
            return new Drawn(plan.outputs().stream()
                    .map(step -> results.get(step).retain())
                    .toList());
        }
    }

    /** A feedback's last frame at the size that it has now, or opaque black. */
    private Target fitted(@Nullable Target last, History history) {
        if (last != null && last.size().equals(history.size())) {
            return last.retain();
        }
        Target target = pool.acquire(history.size(), Format.of(false, history.isHdr()));
        easel.carryOver(last, target, 1);
        return target;
    }
}
