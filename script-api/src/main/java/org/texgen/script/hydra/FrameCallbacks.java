package org.texgen.script.hydra;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.ScriptFunction;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ValueFormatter;

/**
 * The JavaScript that a sketch runs in each frame: {@code update}, the functions among its arguments, and {@code
 * afterUpdate}. They may share variables, so whichever is asked first for a frame runs them all, in Hydra's order.
 */
final class FrameCallbacks {
    /** Keeps an fps that divides the frame rate from missing its frame by rounding. */
    private static final double ROUNDING = 1e-6;

    private final Sketch sketch;
    private final Realm realm;
    private final Slot updater = new Slot(() -> 0, 0, () -> null);
    private final Slot dueSlot = new Slot(() -> this.due ? 1 : 0, 1, () -> null);
    private final Signal speed = new FunctionSignal(new Speed());
    private final Set<org.graalvm.polyglot.Value> failedUpdates = new HashSet<>();
    private long slotCount;
    private @Nullable Frame current;
    private List<Double> lastFrame = List.of();
    private double drawnAt = Double.POSITIVE_INFINITY;
    private boolean due = true;
    private @Nullable Object props;

    FrameCallbacks(Sketch sketch) {
        this.sketch = sketch;
        this.realm = sketch.realm;
    }

    /** The clock and the callbacks of one picture. */
    final class Frame {
        private final Set<Slot> slots = new LinkedHashSet<>();
        private final boolean limited = sketch.variables.fps() > 0;
        private final boolean updates = sketch.variables.updates();
        private final boolean runsScript;
        private final Value time;

        private Frame(boolean callsBack) {
            runsScript = callsBack || updates || limited;
            time = sketch.variables.clockAt(runsScript ? speed : sketch.variables.speed());
        }

        Value time() {
            return time;
        }

        /** A signal that has {@code update} run, also where no argument is a function. */
        Value update() {
            return updates ? updater.signal : Num.ZERO;
        }

        /** Whether JavaScript runs in each frame, and so may change arrays and settings. */
        boolean runsScript() {
            return runsScript;
        }

        /** 1 in the frames that are drawn, where {@code fps} leaves some out. */
        @Nullable
        Value due() {
            return limited ? dueSlot.signal : null;
        }

        Value use(Slot slot) {
            slots.add(slot);
            return slot.signal;
        }
    }

    Frame newFrame(boolean callsBack) {
        return new Frame(callsBack);
    }

    /** Makes a picture's callbacks those that run in each frame. Others run only when they are asked for. */
    void play(Frame frame) {
        current = frame;
    }

    /** Whether a setting that changes while the picture is playing would go unnoticed. */
    boolean ignores(String setting) {
        return current == null || !(setting.equals("fps") ? current.limited : current.runsScript);
    }

    Slot slot(DoubleSupplier number, double fallback, Supplier<@Nullable Location> site) {
        return new Slot(number, fallback, site);
    }

    /** A function in the place of a number. */
    Slot function(org.graalvm.polyglot.Value function, double fallback) {
        return new Slot(() -> numberFrom(function), fallback, () -> realm.locationOf(function));
    }

    private double numberFrom(org.graalvm.polyglot.Value function) {
        org.graalvm.polyglot.Value result = function.execute(props == null ? sketch.variables.props() : props);
        if (result.isNumber() && result.fitsInDouble()) {
            return result.asDouble();
        } else if (result.isProxyObject() && realm.tryToJava(result).orElse(null) instanceof Signal signal) {
            return sketch.variables.number(signal);
        }
        throw new UserError("this function must give a number, not " + ValueFormatter.of(result));
    }

    private void begin(double seconds, ToDoubleFunction<Signal> signals) {
        List<Double> frame = List.of(seconds, signals.applyAsDouble(ComputedSignal.FRAME));
        if (frame.equals(lastFrame)) {
            return;
        }
        lastFrame = frame;
        Variables variables = sketch.variables;
        variables.beginFrame();
        drawnAt = Math.min(drawnAt, seconds);
        double waited = seconds - drawnAt;
        due = variables.fps() == 0 || waited + ROUNDING >= 1 / variables.fps();
        if (due) {
            drawnAt = seconds;
            update("update", waited * 1000);
            props = variables.props();
            Optional.ofNullable(current)
                    .ifPresent(playing -> playing.slots.forEach(slot -> slot.prepare(seconds, signals)));
            update("afterUpdate", waited * 1000);
        }
    }

    private void update(String name, double milliseconds) {
        sketch.variables.function(name).ifPresent(function -> {
            try {
                function.executeVoid(milliseconds);
            } catch (RuntimeException thrown) {
                if (Execution.current().isStopped()) {
                    sketch.variables.reset(name);
                }
                UserError error = realm.survive(thrown);
                if (failedUpdates.add(function)) {
                    sketch.warn(error.within(name).orAt(realm.locationOf(function)), "");
                }
            }
        });
    }

    /** One number that JavaScript works out for each frame. */
    final class Slot implements ScriptFunction {
        private final Digest identity = Digest.unique();
        private final Signal signal = new FunctionSignal(this);
        private final long ordinal = ++slotCount;
        private final DoubleSupplier number;
        private final double fallback;
        private final Supplier<@Nullable Location> site;
        private double value;
        private List<Double> preparedFor = List.of();
        private boolean warned;
        private boolean hung;

        private Slot(DoubleSupplier number, double fallback, Supplier<@Nullable Location> site) {
            this.number = number;
            this.fallback = fallback;
            this.site = site;
            this.value = fallback;
        }

        private void prepare(double seconds, ToDoubleFunction<Signal> signals) {
            preparedFor = lastFrame;
            try {
                value = hung ? value : realm.inFunction(ordinal, seconds, signals, number::getAsDouble);
                if (Double.isNaN(value)) {
                    warnOnce(new UserError("this gives NaN"), "");
                }
            } catch (RuntimeException thrown) {
                hung = Execution.current().isStopped();
                value = hung ? value : fallback;
                warnOnce(realm.survive(thrown), "; " + new Num(fallback).describe() + " is used");
            }
        }

        private void warnOnce(UserError error, String outcome) {
            if (!warned) {
                warned = true;
                sketch.warn(error.orAt(site.get()), outcome);
            }
        }

        @Override
        public double call(double seconds, ToDoubleFunction<Signal> signals) {
            return realm.inFunction(0, seconds, signals, () -> {
                begin(seconds, signals);
                // It is asked again in one frame when a knob or a variable has changed.
                if ((due || this == dueSlot) && !preparedFor.equals(lastFrame)) {
                    prepare(seconds, signals);
                }
                preparedFor = List.of();
                return value;
            });
        }

        @Override
        public Digest identity() {
            return identity;
        }

        @Override
        public @Nullable Location location() {
            return site.get();
        }

        @Override
        public boolean mayRemember() {
            return true;
        }
    }

    /** The speed as the last frame has left it. */
    private final class Speed implements ScriptFunction {
        private final Digest identity = Digest.unique();

        @Override
        public double call(double seconds, ToDoubleFunction<Signal> signals) {
            Value now = sketch.variables.speed();
            return now instanceof Num plain ? plain.value() : signals.applyAsDouble((Signal) now);
        }

        @Override
        public Digest identity() {
            return identity;
        }

        @Override
        public boolean mayRemember() {
            return true;
        }
    }
}
