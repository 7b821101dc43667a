package org.texgen.core.pack;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Flag;
import org.texgen.core.value.Nothing;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/** Writes and reads the values inside records. Each starts with a count whose low three bits say what it is. */
final class Values {
    private static final int REFERENCE = 0;
    private static final int WHOLE = 1;
    private static final int MILLIONTHS = 3;
    private static final int OTHER = 7;
    private static final int TAG_BITS = 3;

    /** The steps in 1, for each form of number from {@link #WHOLE} on. */
    private static final double[] STEPS = {1, 100, 1_000_000};

    private static final long LARGEST_STEPPED = 1L << 48;
    private static final int DEEPEST = 20;

    /** What follows the tag {@link #OTHER}. Files store the ordinals. */
    private enum Other {
        TEXT,
        LIST,
        OBJECT,
        DOUBLE,
        FALSE,
        TRUE,
        NULL
    }

    private Values() {}

    /** Whether the value is a record of its own, to which others refer. */
    static boolean isRecord(Value value) {
        return !(value instanceof Num
                || value instanceof Word
                || value instanceof Flag
                || value instanceof Nothing
                || value instanceof Tuple
                || value instanceof Fields);
    }

    /** Writes a value. {@code distance} says how many records back another one lies. */
    static void write(Sink sink, Value value, ToIntFunction<Object> distance) {
        if (isRecord(value)) {
            sink.count((long) distance.applyAsInt(value) << TAG_BITS | REFERENCE);
        } else if (value instanceof Num number) {
            writeNumber(sink, number.value());
        } else if (value instanceof Word word) {
            other(sink, Other.TEXT).text(word.text());
        } else if (value instanceof Tuple list) {
            other(sink, Other.LIST).count(list.size());
            list.items().forEach(item -> write(sink, item, distance));
        } else if (value instanceof Fields object) {
            other(sink, Other.OBJECT).count(object.keys().size());
            object.entries().forEach((key, item) -> write(sink.text(key), item, distance));
        } else {
            other(sink, value instanceof Flag flag ? (flag.value() ? Other.TRUE : Other.FALSE) : Other.NULL);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private static Sink other(Sink sink, Other what) {
        return sink.count((long) what.ordinal() << TAG_BITS | OTHER);
    }

    /** People write short decimals, which take a byte or two. Whatever those can't hold exactly takes eight more. */
    private static void writeNumber(Sink sink, double number) {
        for (int form = WHOLE; form <= MILLIONTHS; form++) {
            long steps = Math.round(number * STEPS[form - WHOLE]);
            if (steps > -LARGEST_STEPPED && steps < LARGEST_STEPPED && steps / STEPS[form - WHOLE] == number) {
                sink.count(((steps << 1) ^ (steps >> 63)) << TAG_BITS | form);
                return;
            }
        }
        other(sink, Other.DOUBLE).raw(ByteBuffer.allocate(Double.BYTES).putDouble(0, number));
    }

    static Value read(Reel reel, java.util.function.LongFunction<Value> back) {
        return read(reel, back, 0);
    }

    private static Value read(Reel reel, java.util.function.LongFunction<Value> back, int depth) {
        long bits = reel.bits();
        int tag = (int) (bits & OTHER);
        long rest = bits >>> TAG_BITS;
        if (tag == REFERENCE) {
            return back.apply(rest);
        }
        if (tag <= MILLIONTHS) {
            return new Num(((rest >>> 1) ^ -(rest & 1)) / STEPS[tag - WHOLE]);
        }
        if (tag != OTHER || depth > DEEPEST) {
            throw Reel.damaged("a value is of no known kind, or nested too deeply");
        }
        return switch (Reel.at(List.of(Other.values()), rest)) {
            case TEXT -> new Word(reel.text());
            case LIST -> new Tuple(reel.list(() -> read(reel, back, depth + 1)));
            case OBJECT -> {
                Map<String, Value> entries = new LinkedHashMap<>();
                reel.list(() -> Map.entry(reel.text(), read(reel, back, depth + 1)))
                        .forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
                yield new Fields(entries);
            }
            case DOUBLE -> new Num(reel.raw(Double.BYTES).getDouble());
            case FALSE -> new Flag(false);
            case TRUE -> new Flag(true);
            case NULL -> Nothing.NULL;
        };
    }
}
