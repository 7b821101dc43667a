package org.texgen.script.hydra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** An array in the place of a number. It steps through its items to the beat, or slides between them. */
final class Sequence {
    private static final int MOST_ITEMS = 65_536;
    /** A frame that falls on a beat must not miss it. */
    private static final double ROUNDING = 1e-9;

    private final Sketch sketch;
    private final org.graalvm.polyglot.Value array;
    private final FrameCallbacks.Slot slot;

    private record Timing(double fast, double smooth, double offset, org.graalvm.polyglot.Value ease) {}

    Sequence(Sketch sketch, org.graalvm.polyglot.Value array) {
        this.sketch = sketch;
        this.array = array;
        if (items().isEmpty()) {
            sketch.realm.warn("this array needs numbers, and gives NaN where it has none");
        }
        slot = sketch.callbacks.slot(this::now, 0, () -> null);
    }

    /** A signal that runs no JavaScript, unless the array may change between frames or give what is no number. */
    Value signal(FrameCallbacks.Frame frame) {
        Timing timing = timing();
        List<Value> items = items();
        Value bpm = sketch.variables.bpm();
        boolean forwards =
                timing.fast > 0 && timing.offset >= 0 && !isNegative(bpm) && !isNegative(sketch.variables.speed());
        if (frame.runsScript() || items.isEmpty() || !timing.ease.isString() || !forwards) {
            return frame.use(slot);
        }
        Value position = ComputedSignal.of(
                "add",
                ComputedSignal.of("mul", frame.time(), ComputedSignal.of("mul", bpm, new Num(timing.fast / 60))),
                new Num(timing.offset - timing.smooth / 2));
        if (timing.smooth == 0) {
            return item(items, position);
        }
        Value step = ComputedSignal.of("floor", position);
        Value along = ComputedSignal.of(
                "min", ComputedSignal.of("div", ComputedSignal.of("fract", position), new Num(timing.smooth)), Num.ONE);
        return ComputedSignal.of(
                "range",
                Ease.apply(timing.ease.asString(), along),
                item(items, step),
                item(items, ComputedSignal.of("add", step, Num.ONE)));
    }

    private static boolean isNegative(Value value) {
        return value instanceof Num number && number.value() < 0;
    }

    private static Value item(List<Value> items, Value position) {
        return ComputedSignal.of(
                "seq",
                Stream.concat(Stream.of(position, Num.ONE, Num.ZERO), items.stream())
                        .toList());
    }

    /** The number in this frame. */
    private double now() {
        Timing timing = timing();
        Variables variables = sketch.variables;
        double position = variables.clock() * timing.fast * variables.number(variables.bpm()) / 60
                + timing.offset
                - timing.smooth / 2;
        if (timing.smooth == 0) {
            return position < 0 ? Double.NaN : item((long) (position + ROUNDING));
        }
        long step = (long) Math.floor(position);
        double along = Math.min((position - step) / timing.smooth, 1);
        double eased = timing.ease.isString()
                ? variables.number(Ease.apply(timing.ease.asString(), new Num(along)))
                : numberOf(timing.ease.execute(along));
        return item(step) + (item(step + 1) - item(step)) * eased;
    }

    private Timing timing() {
        org.graalvm.polyglot.Value timing = sketch.prelude().timingOf(array);
        return new Timing(
                timing.getMember("fast").asDouble(),
                timing.getMember("smooth").asDouble(),
                timing.getMember("offset").asDouble(),
                timing.getMember("ease"));
    }

    private double item(long step) {
        return array.getArraySize() == 0
                ? Double.NaN
                : numberOf(array.getArrayElement(Math.floorMod(step, array.getArraySize())));
    }

    /** None unless all are finite numbers. */
    private List<Value> items() {
        if (array.getArraySize() > MOST_ITEMS) {
            throw new UserError("this array has more than " + MOST_ITEMS + " items, which is the limit");
        }
        double[] items = LongStream.range(0, array.getArraySize())
                .mapToDouble(this::item)
                .toArray();
        return Arrays.stream(items).allMatch(Double::isFinite)
                ? Tuple.ofNumbers(items).items()
                : List.of();
    }

    /** As JavaScript's {@code Number} has it. */
    private double numberOf(org.graalvm.polyglot.Value item) {
        return item.fitsInDouble() ? item.asDouble() : sketch.prelude().numberOf(item);
    }
}
