package org.texgen.repl.live;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Num;
import org.texgen.repl.live.job.Listener;
import org.texgen.repl.live.record.FrameSink;
import org.texgen.repl.live.record.FrameWriter;
import org.texgen.repl.live.stage.Stage;

/** Starts and ends the one recording that a show may have. */
final class Recording {
    private final Stage stage;
    private final double fps;
    private final Listener listener;
    private final Runnable onChange;
    private volatile @Nullable FrameWriter writer;

    Recording(Stage stage, double fps, Listener listener, Runnable onChange) {
        this.onChange = onChange;
        this.stage = stage;
        this.fps = fps;
        this.listener = listener;
    }

    boolean running() {
        FrameWriter current = writer;
        return current != null && !current.ended();
    }

    /** The size stays to the end: a picture of another shape gets black bars. */
    synchronized void start(Path target, Size size) {
        if (running()) {
            throw new UserError("a recording is running; end it with :record stop");
        }
        FrameSink sink = FrameSink.open(target, size, fps);
        FrameWriter started = new FrameWriter(sink, target.toString(), size, listener);
        writer = started;
        stage.record(started, fps);
        onChange.run();
        started.whenEnded(onChange);
        String rate = new Num(fps).describe();
        listener.notice("recording " + size + " at " + rate + " frames a second to " + target
                + (sink.raw()
                        ? "; read it with -f rawvideo -pixel_format rgba -video_size " + size + " -framerate " + rate
                        : ""));
    }

    /** Runs {@code action} when the present recording ends, as it does when a pipe's reader leaves. */
    void whenEnded(Runnable action) {
        Objects.requireNonNull(writer).whenEnded(action);
    }

    /** Says whether there was one. It may also be called when the stage has closed. */
    synchronized boolean stop() {
        FrameWriter current = writer;
        if (current == null || current.ended()) {
            return false;
        }
        try {
            stage.record(null, fps);
        } catch (CancellationException stageClosed) {
            // Closing has handed over the last frames.
        }
        current.finish();
        writer = null;
        return true;
    }
}
