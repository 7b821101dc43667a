package org.texgen.script.hydra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.signal.IntegratedSignal;
import org.texgen.core.signal.Signal;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ValueFormatter;

/** The globals of a sketch that the frames set or follow: {@code time}, the sizes, and the settings. */
final class Variables {
    static final List<String> NAMES = List.of(
            "time", "width", "height", "innerWidth", "innerHeight", "speed", "bpm", "fps", "update", "afterUpdate");
    private static final Num FIRST_BPM = new Num(30);

    private final Sketch sketch;
    private final Realm realm;
    private final SketchHost host;
    private final String clockName;
    /** What the sketch has put in them, which it gets back as it is. */
    private final Map<String, org.graalvm.polyglot.Value> assigned = new HashMap<>();

    private volatile Value speed = Num.ONE;
    private Value bpm = FIRST_BPM;

    Variables(Sketch sketch, SketchHost host, String clockName) {
        this.sketch = sketch;
        this.realm = sketch.realm;
        this.host = host;
        this.clockName = clockName;
    }

    @Nullable
    Object get(String name) {
        if (assigned.containsKey(name)) {
            return assigned.get(name);
        }
        return realm.toJs(
                switch (name) {
                    case "time" -> new Num(clock());
                    case "width" -> new Num(resolution().width());
                    case "height" -> new Num(resolution().height());
                    case "innerWidth" -> new Num(host.pictureSize().width());
                    case "innerHeight" -> new Num(host.pictureSize().height());
                    case "speed" -> speed;
                    case "bpm" -> bpm;
                    case "fps" -> Nullish.UNDEFINED;
                    default -> SketchFunction.action(realm, name, ignored -> {});
                });
    }

    void set(String name, org.graalvm.polyglot.Value value) {
        org.graalvm.polyglot.Value before = assigned.put(name, value);
        if (name.equals("speed")) {
            speed = rate(name, value, speed);
        } else if (name.equals("bpm")) {
            bpm = rate(name, value, bpm);
        }
        boolean playing = Execution.current().currentNumber(ComputedSignal.TIME).isPresent();
        if (playing
                && !value.equals(before)
                && Set.of("speed", "bpm", "fps").contains(name)
                && sketch.callbacks.ignores(name)) {
            realm.warn(name + " does not follow this; "
                    + (name.equals("fps") ? "give it a number outside any function first" : "set it in update"));
        }
    }

    private Value rate(String name, org.graalvm.polyglot.Value given, Value before) {
        Value value = given.isProxyObject()
                ? realm.tryToJava(given).orElse(Nullish.NULL)
                : new Num(sketch.prelude().numberOf(given));
        if (value instanceof Num number ? Double.isFinite(number.value()) : value instanceof Signal) {
            return value;
        }
        realm.warn(name + " needs a number or a signal, not " + ValueFormatter.of(given) + ", so it stays as it was");
        return before;
    }

    /** Takes back what the sketch has assigned. */
    void reset(String name) {
        assigned.remove(name);
    }

    /** Reads the clock, which settles it for this frame before {@code update} can change the speed. */
    void beginFrame() {
        reset("time");
        clock();
    }

    Value speed() {
        return speed;
    }

    Value bpm() {
        return bpm;
    }

    /** 0 where there is no limit. */
    double fps() {
        double fps = assigned.containsKey("fps") ? sketch.prelude().numberOf(assigned.get("fps")) : 0;
        return fps > 0 ? fps : 0;
    }

    Optional<org.graalvm.polyglot.Value> function(String name) {
        return Optional.ofNullable(assigned.get(name)).filter(org.graalvm.polyglot.Value::canExecute);
    }

    boolean updates() {
        return function("update").or(() -> function("afterUpdate")).isPresent();
    }

    Signal clockAt(Value rate) {
        return new IntegratedSignal(clockName, rate);
    }

    /** The sketch's seconds. */
    double clock() {
        return number(clockAt(speed));
    }

    /** In a frame's callbacks that frame's number, and elsewhere the present one. */
    double number(Value value) {
        return value instanceof Num plain
                ? plain.value()
                : Execution.current()
                        .currentNumber(value)
                        .map(Num::value)
                        .orElseGet(() -> host.now().number(value));
    }

    private Size resolution() {
        return sketch.fixedResolution().orElseGet(host::pictureSize);
    }

    /** A coordinate of the pointer, in pixels. */
    Num mouse(DeviceChannel.Mouse axis) {
        Size size = host.pictureSize();
        return new Num(
                number(new DeviceSignal(axis, 0)) * (axis == DeviceChannel.Mouse.X ? size.width() : size.height()));
    }

    /** What a function among the arguments is called with. */
    @Nullable
    Object props() {
        Size size = resolution();
        return realm.toJs(new Fields(Map.of(
                "time",
                new Num(clock()),
                "bpm",
                new Num(number(bpm)),
                "mouse",
                sketch.mouse,
                "resolution",
                Tuple.ofNumbers(size.width(), size.height()))));
    }
}
