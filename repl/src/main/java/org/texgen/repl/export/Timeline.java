package org.texgen.repl.export;

import java.util.function.DoubleFunction;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.Tick;

/**
 * Which frames are wanted, and what the clock and the devices say in each.
 *
 * @param endTime when the last frame is, in seconds. Every other frame n is at n / fps.
 */
public record Timeline(long first, long last, double fps, double endTime, DoubleFunction<Devices> devices) {
    public static final double DEFAULT_FPS = 60;

    public static Timeline frames(long first, long last, double fps) {
        return new Timeline(first, last, fps, last / fps, time -> Devices.NONE);
    }

    /** One picture at any time. It counts as the nearest frame. */
    public static Timeline instant(double time, double fps) {
        long frame = Math.max(0, Math.round(time * fps));
        return new Timeline(frame, frame, fps, time, any -> Devices.NONE);
    }

    public Timeline hearing(DoubleFunction<Devices> sound) {
        return new Timeline(first, last, fps, endTime, sound);
    }

    public long count() {
        return last - first + 1;
    }

    Tick tick(long frame) {
        return Tick.at(frame == last ? endTime : frame / fps, frame);
    }
}
