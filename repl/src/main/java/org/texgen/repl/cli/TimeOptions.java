package org.texgen.repl.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texgen.repl.export.Timeline;
import picocli.CommandLine.Option;

/** Which moments {@code render} draws. */
final class TimeOptions {
    private static final double LATEST = 1e9;
    private static final double LOWEST_FPS = 0.001;
    private static final double HIGHEST_FPS = 1000;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The moment to draw (default: 0).")
    private @Nullable Double time;

    @Option(
            names = "--frames",
            paramLabel = "A..B",
            description = "Draw these frames, both included. PATH holds %%04d or names a video.")
    private @Nullable FrameRange frames;

    @Option(names = "--fps", paramLabel = "N", description = "Frame n is at n / N seconds (default: 60).")
    private double fps = Timeline.DEFAULT_FPS;

    boolean hasFrames() {
        return frames != null;
    }

    /** The frames to draw. {@code mistake} makes the error for a wrong command line. */
    Timeline timeline(Function<String, RuntimeException> mistake) {
        if (!(fps >= LOWEST_FPS && fps <= HIGHEST_FPS)) {
            throw mistake.apply("--fps takes a number from 0.001 to 1000, not " + fps);
        } else if (time != null && !(Math.abs(time) <= LATEST)) {
            throw mistake.apply("--time takes seconds up to a billion either side of 0, not " + time);
        } else if (time != null && frames != null) {
            throw mistake.apply("give --time or --frames, not both");
        }
        return frames == null ? instant() : Timeline.frames(frames.first(), frames.last(), fps);
    }

    /** When the script itself runs. With a range that is 0, so that splitting the range changes nothing. */
    Timeline instant() {
        return Timeline.instant(time == null ? 0 : time, fps);
    }
}
