package org.texgen.core.graph;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.texgen.core.operator.Param;
import org.texgen.core.signal.Knob;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Other values for a subroutine's parameter, with which to see whether its body takes notice of it. */
final class TrialValues {
    /** Where a parameter has no range, a slider ends about here. */
    private static final double FAR = 100;

    private TrialValues() {}

    /** The nearest come first, as most bodies notice them and a far one may be slow. None if there is no way to tell. */
    static List<Value> of(Param param, Value given) {
        Value present = given instanceof Knob knob ? knob.value() : given;
        Stream<Value> others =
                switch (param.type()) {
                    case FLOAT, INT, COUNT, VEC2, VEC3 -> numbers(param, present);
                    case BOOL -> Stream.of(new Bool(true), new Bool(false));
                    case ENUM -> param.options().stream().map(Str::new);
                    case INPUT, COLOR, GRADIENT -> Stream.of(new Str("#123456"), new Str("#fedcba98"));
                    case CURVE -> Stream.of(Tuple.of(Tuple.ofNumbers(0, 0.7), Tuple.ofNumbers(1, 0.2)));
                    case ANY -> present instanceof Num ? numbers(param, present) : Stream.empty();
                    case MATERIAL, STRING, IMAGE, LUT, FONT -> Stream.empty();
                };
        List<Value> values = others.toList();
        return values.isEmpty()
                ? values
                : Stream.concat(values.stream(), Stream.of(param.fallback()))
                        .filter(value -> !(value instanceof Nullish) && !value.equals(present))
                        .distinct()
                        .toList();
    }

    private static Stream<Value> numbers(Param param, Value present) {
        double now = present instanceof Num number ? number.value() : 0;
        double min = param.min().orElse(Math.min(0, 2 * now));
        double max = param.max().orElse(Math.max(FAR, 2 * now));
        return DoubleStream.of(now + 1 <= max ? now + 1 : (now + min) / 2, min, (min + max) / 2, max)
                .mapToObj(Num::new);
    }
}
