package org.texgen.core.gl;

import static org.lwjgl.opengl.GL41C.*;

import java.util.ArrayList;
import java.util.List;
import org.texgen.core.plan.Draw;

/** Times draws that follow each other, each up to when the GPU has finished it. */
final class Stopwatch {
    private final Painter painter;
    private final List<Renderer.Timing> timings = new ArrayList<>();
    private long passes;
    private long since;

    Stopwatch(Painter painter) {
        this.painter = painter;
        glFinish();
        restart();
    }

    private void restart() {
        passes = painter.passCount();
        since = System.nanoTime();
    }

    void lap(Draw finished) {
        glFinish();
        timings.add(new Renderer.Timing(finished, painter.passCount() - passes, (System.nanoTime() - since) / 1e6));
        restart();
    }

    List<Renderer.Timing> timings() {
        return List.copyOf(timings);
    }
}
