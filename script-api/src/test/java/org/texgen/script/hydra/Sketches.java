package org.texgen.script.hydra;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.FunctionRunner;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Tick;
import org.texgen.script.Host;
import org.texgen.script.Language;
import org.texgen.script.Script;
import org.texgen.script.TestRendering;

/** Runs sketches and plays their frames, for tests. */
final class Sketches {
    static final Size SIZE = new Size(16, 8);

    /** What a sketch has logged and warned of. */
    final List<String> said = new ArrayList<>();

    final Script script = new Script(
            new Host() {
                @Override
                public Pixels read(Node texture, Pixels.Depth depth) {
                    throw new UnsupportedOperationException();
                }

                @Override
                public void log(String line, boolean problem) {
                    said.add(line);
                }

                @Override
                public Size pictureSize() {
                    return SIZE;
                }
            },
            Duration.ofMinutes(1));

    Node picture(String sketch) {
        return script.loadCode(sketch, Language.HYDRA).picture().orElseThrow();
    }

    static Plan plan(Node picture) {
        return Planner.plan(picture, SIZE, Strategy.ONCE);
    }

    /** The first frames, at 10 a second. */
    static List<Pixels> play(Node picture, int count, Devices devices) {
        Renderer renderer = TestRendering.renderer();
        Playhead playhead = new Playhead(FunctionRunner.DIRECT);
        Plan plan = plan(picture);
        List<Pixels> frames = new ArrayList<>();
        try (FeedbackState feedback = new FeedbackState()) {
            for (int frame = 0; frame < count; frame++) {
                Moment moment = playhead.advance(Tick.at(frame / 10.0, frame), devices);
                plan.signals().forEach(moment::number);
                try (PreparedPlan prepared = renderer.prepare(plan, moment);
                        RenderedFrame drawn = renderer.draw(prepared, moment, feedback)) {
                    frames.add(renderer.read(drawn.output(0), Pixels.Depth.FLOAT));
                }
            }
        }
        return frames;
    }

    /** The top left pixel's red in each frame, from 0 to 255. */
    static List<Integer> reds(Node picture, int count) {
        return play(picture, count, Devices.NONE).stream()
                .map(frame -> Math.round(255 * frame.get(0, 0, 0)))
                .toList();
    }
}
