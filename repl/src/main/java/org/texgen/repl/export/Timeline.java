package org.texgen.repl.export;

import java.nio.file.Path;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.Tick;

/**
 * Which frames are wanted, and what the clock and the devices say in each.
 *
 * @param endTime when the last frame is, in seconds. Every other frame n is at n / fps.
 * @param sound the file that the devices hear, which also goes into a video
 */
public record Timeline(
        long first,
        long last,
        double fps,
        double endTime,
        DoubleFunction<Devices> devices,
        @Nullable Path sound) {
    public static final double DEFAULT_FPS = 60;

    public static Timeline frames(long first, long last, double fps) {
        return new Timeline(first, last, fps, last / fps, time -> Devices.NONE, null);
    }

    /** One picture at any time. It counts as the nearest frame. */
    public static Timeline instant(double time, double fps) {
        long frame = Math.max(0, Math.round(time * fps));
        return new Timeline(frame, frame, fps, time, any -> Devices.NONE, null);
    }

    public Timeline hearing(DoubleFunction<Devices> heard, @Nullable Path file) {
        return new Timeline(first, last, fps, endTime, heard, file);
    }

    public long count() {
        return last - first + 1;
    }

    Tick tick(long frame) {
        return Tick.at(frame == last ? endTime : frame / fps, frame);
    }
}
