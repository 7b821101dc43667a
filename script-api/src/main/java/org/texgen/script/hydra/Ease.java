package org.texgen.script.hydra;

import java.util.List;
import java.util.stream.Stream;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.Easing;
import org.texgen.core.signal.Signal;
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
            return rule("ease", along, new Num(Easing.NAMES.indexOf("sine")));
        }
        Num degree = new Num(2 + DEGREES.indexOf(name.replaceFirst("ease(In)?(Out)?", "")));
        Value rising = rule("pow", along, degree);
        Value left = rule("pow", rule("sub", Num.ONE, along), degree);
        if (!name.startsWith("easeInOut")) {
            return name.startsWith("easeIn") ? rising : rule("sub", Num.ONE, left);
        }
        Num steepness = new Num(Math.pow(2, degree.value() - 1));
        return rule(
                "range",
                rule("step", along, new Num(0.5)),
                rule("mul", rising, steepness),
                rule("sub", Num.ONE, rule("mul", left, steepness)));
    }

    static Signal rule(String name, Value... operands) {
        return ComputedSignal.of(name, List.of(operands));
    }
}
