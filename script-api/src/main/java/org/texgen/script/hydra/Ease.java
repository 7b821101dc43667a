package org.texgen.script.hydra;

import java.util.List;
import java.util.stream.Stream;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.Easing;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/** The curves that an array's {@code ease} knows by name. They are made of signals, so that a shader can have them too. */
final class Ease {
    private static final List<String> DEGREES = List.of("Quad", "Cubic", "Quart", "Quint");
    static final List<String> NAMES = Stream.concat(
                    Stream.of("linear", "sin"),
                    DEGREES.stream()
                            .flatMap(degree ->
                                    Stream.of("easeIn", "easeOut", "easeInOut").map(way -> way + degree)))
            .toList();

    private Ease() {}

    static Value apply(String name, Value along) {
        if (name.equals("linear")) {
            return along;
        } else if (name.equals("sin")) {
            return ComputedSignal.of("ease", along, new Num(Easing.NAMES.indexOf("sine")));
        }
        Num degree = new Num(2 + DEGREES.indexOf(name.replaceFirst("ease(In)?(Out)?", "")));
        Value rising = ComputedSignal.of("pow", along, degree);
        Value left = ComputedSignal.of("pow", ComputedSignal.of("sub", Num.ONE, along), degree);
        if (!name.startsWith("easeInOut")) {
            return name.startsWith("easeIn") ? rising : ComputedSignal.of("sub", Num.ONE, left);
        }
        Num steepness = new Num(Math.pow(2, degree.value() - 1));
        return ComputedSignal.of(
                "range",
                ComputedSignal.of("step", along, new Num(0.5)),
                ComputedSignal.of("mul", rising, steepness),
                ComputedSignal.of("sub", Num.ONE, ComputedSignal.of("mul", left, steepness)));
    }
}
