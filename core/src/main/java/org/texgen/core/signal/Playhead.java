package org.texgen.core.signal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgen.core.value.Digest;

/** Makes the moments of an animation, one after the other, and holds what smoothing and clocks carry between them. */
public final class Playhead {
    private static final int MOST_REMEMBERED = 16_384;

    private record Lag(double value, double time, long serial) {}

    /** A clock that reads {@code rate * time + offset}, as of its latest moment. */
    private record Integral(double rate, double offset, double time, long serial) {}

    private final FunctionRunner functions;
    private final Map<String, Integral> integrals = new HashMap<>();
    private final Map<Digest, Lag> lags = new LinkedHashMap<>(16, 0.75f, true);
    private long serial;
    private @Nullable Tick lastTick;
    private double timeDelta;
    private MouseDrag drag = MouseDrag.NONE;
    private long dragSerial;

    public Playhead(FunctionRunner functions) {
        this.functions = functions;
    }

    /** A moment with no past and no devices. */
    public static Moment alone(Tick tick) {
        return new Playhead(FunctionRunner.DIRECT).advance(tick, Devices.NONE);
    }

    public synchronized Moment advance(Tick tick, Devices devices) {
        if (lastTick == null) {
            timeDelta = tick.frame() > 0 ? tick.time() / tick.frame() : 0;
        } else if (tick.frame() > lastTick.frame()) {
            timeDelta = (tick.time() - lastTick.time()) / (tick.frame() - lastTick.frame());
        }
        lastTick = tick;
        return new Moment(this, ++serial, tick, Math.max(0, timeDelta), devices);
    }

    /** A look at the clocks between two frames, which moves nothing on. */
    public synchronized Moment peek(Tick tick, Devices devices) {
        return new Moment(this, serial, tick, Math.max(0, timeDelta), devices);
    }

    /** Worked out only when asked, since a window leaves the button to whoever reads it. */
    synchronized MouseDrag drag(long now, Devices devices) {
        if (now > dragSerial) {
            drag = drag.next(devices);
            dragSerial = now;
        }
        return drag;
    }

    FunctionRunner functions() {
        return functions;
    }

    synchronized double integrate(String name, long now, double time, double rate) {
        Integral clock = integrals.get(name);
        if (clock == null || clock.serial < now) {
            double offset = clock != null && time >= clock.time ? clock.offset + (clock.rate - rate) * clock.time : 0;
            clock = new Integral(rate, offset, time, now);
            integrals.put(name, clock);
        }
        return clock.rate * time + clock.offset;
    }

    synchronized double follow(Signal signal, long now, double time, double target, double seconds) {
        Lag last = lags.get(signal.digest());
        if (last == null || last.serial < now - 1) {
            // A knob in the signal has moved since the last frame: carry on from the signal that it was.
            Lag kin = lags.get(signal.shape());
            last = kin != null && kin.serial < now ? kin : null;
        }
        double value = target;
        if (last != null && seconds > 0 && time >= last.time) {
            value += (last.value - target) * Math.exp((last.time - time) / seconds);
        }
        Lag next = new Lag(value, time, now);
        lags.put(signal.digest(), next);
        lags.put(signal.shape(), next);
        while (lags.size() > MOST_REMEMBERED) {
            lags.remove(lags.keySet().iterator().next());
        }
        return value;
    }
}
