package org.texgen.core.signal;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/** One frame's view of all signals. Each is worked out once. Safe to use from several threads. */
public final class Moment {
    private static final LocalDateTime FIXED_START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Playhead playhead;
    private final long serial;
    private final Tick tick;
    private final double timeDelta;
    private final Devices devices;
    private final Map<Digest, Double> known = new ConcurrentHashMap<>();

    Moment(Playhead playhead, long serial, Tick tick, double timeDelta, Devices devices) {
        this.playhead = playhead;
        this.serial = serial;
        this.tick = tick;
        this.timeDelta = timeDelta;
        this.devices = devices;
    }

    /** Time 0, with no past and no devices. Any moment will do for what does not move. */
    public static Moment start() {
        return Playhead.alone(Tick.START);
    }

    /** Whether {@link #number} can read the value. */
    public static boolean isNumber(Value value) {
        return value instanceof Knob knob
                ? isNumber(knob.value())
                : value instanceof Num || value instanceof Bool || value instanceof Signal;
    }

    public Tick tick() {
        return tick;
    }

    /** The seconds since the frame before. */
    public double timeDelta() {
        return timeDelta;
    }

    /** The wall clock in a live session. Files start from a fixed date, so that they can be drawn again. */
    public LocalDateTime date() {
        return devices.date().orElseGet(() -> FIXED_START.plusNanos(Math.round(tick.time() * 1e9)));
    }

    public MouseDrag drag() {
        return playhead.drag(serial, devices);
    }

    public Devices devices() {
        return devices;
    }

    /** The current number. A signal that divides by zero gives 0; only a function can choose to give what is not finite. */
    public double number(Value value) {
        if (value instanceof Num number) {
            return number.value();
        }
        if (value instanceof Bool flag) {
            return flag.value() ? 1 : 0;
        }
        Signal signal = (Signal) value;
        Double number = known.get(signal.digest());
        if (number == null) {
            double computed = signal.at(this);
            number = Double.isFinite(computed) || signal instanceof FunctionSignal ? computed : 0;
            known.put(signal.digest(), number);
        }
        return number;
    }

    public double[] numbers(List<Value> values) {
        double[] numbers = new double[values.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(values.get(i));
        }
        return numbers;
    }

    double run(FunctionSignal function) {
        return playhead.functions().run(function, this);
    }

    double integrate(String name, double rate) {
        return playhead.integrate(name, serial, tick.time(), rate);
    }

    double follow(Signal signal, double target, double seconds) {
        return playhead.follow(signal, serial, tick.time(), target, seconds);
    }
}
