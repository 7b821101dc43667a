package org.texgen.repl.export;

import java.util.List;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.execute.Submission;
import org.texgen.core.plan.Plan;
import org.texgen.core.signal.FunctionRunner;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Signal;
import org.texgen.core.signal.Tick;
import org.texgen.core.solid.Mesh;
import org.texgen.core.source.UserError;

/** Draws a plan's frames in order. A frame is the same wherever the timeline starts. */
public final class FrameSequencer implements AutoCloseable {
    private static final long LONGEST_PRE_ROLL = 1_000_000;

    private final Renderer renderer;
    private final Timeline timeline;
    private final Exporter.ProgressListener progress;
    private final List<Signal> remembering;
    private final Playhead playhead = new Playhead(FunctionRunner.DIRECT);
    private final FeedbackState feedback = new FeedbackState();
    private final PreparedPlan prepared;
    private final Moment opening;
    private long frame;

    /** Compiles the plan and draws its still part. */
    public FrameSequencer(Renderer renderer, Plan plan, Timeline timeline) {
        this(renderer, plan, timeline, (done, total) -> {});
    }

    /** The same, and {@code progress} hears of an operator that is slow, and may call the drawing off. */
    FrameSequencer(Renderer renderer, Plan plan, Timeline timeline, Exporter.ProgressListener progress) {
        this.progress = progress;
        this.renderer = renderer;
        this.timeline = timeline;
        this.remembering = plan.signals().stream().filter(Signal::remembers).toList();
        this.frame = timeline.first() - preRoll(plan, timeline);
        this.opening = moment();
        this.prepared = renderer.prepare(plan, opening, new SlowWarning(progress));
    }

    /** How many frames must be played before the timeline's first, because it depends on them. */
    static long preRoll(Plan plan, Timeline timeline) {
        long frames = plan.remembers() ? timeline.first() : 0;
        if (frames > LONGEST_PRE_ROLL) {
            throw new UserError("with feedback or smoothing, frame " + frames
                    + " needs every frame before it, and the limit is " + LONGEST_PRE_ROLL + " of them");
        }
        return frames;
    }

    /** Plays the frames before the timeline's first, and tells of each. Only feedback needs them drawn. */
    public void preRoll(Runnable played) {
        while (frame < timeline.first()) {
            if (prepared.plan().hasFeedback()) {
                next().close();
            } else {
                advance();
            }
            played.run();
        }
    }

    /** The plan as it is drawn, which is the given one unless the driver refused a fused shader. */
    public Plan plan() {
        return prepared.plan();
    }

    public RenderedFrame next() {
        return draw(advance());
    }

    private RenderedFrame draw(Moment moment) {
        return renderer.draw(prepared, moment, feedback, Submission.FOREGROUND, new SlowWarning(progress));
    }

    /** The next frame of a plan whose one output is a surface or a terrain. */
    Mesh nextMesh() {
        Moment moment = advance();
        try (RenderedFrame drawn = draw(moment)) {
            return renderer.readMesh(prepared.plan(), drawn, moment, new SlowWarning(progress));
        }
    }

    private Moment advance() {
        Moment moment = opening.tick().frame() == frame ? opening : moment();
        frame++;
        return moment;
    }

    private Moment moment() {
        Tick tick = timeline.tick(frame);
        Moment moment = playhead.advance(tick, timeline.devices().apply(tick.time()));
        // In every frame and in one order, whether it is drawn or not.
        remembering.forEach(moment::number);
        return moment;
    }

    @Override
    public void close() {
        feedback.close();
        prepared.close();
    }
}
