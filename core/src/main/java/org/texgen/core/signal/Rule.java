package org.texgen.core.signal;

import java.util.function.ToDoubleFunction;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Word;

/**
 * How a computed signal follows from its operands. Packed graphs store the name, and options as their indices, so a rule
 * keeps its meaning for good.
 *
 * @param takes whether it works with so many operands
 */
record Rule(java.util.function.IntPredicate takes, ToDoubleFunction<double[]> apply) {
    static Rule named(String name) {
        return switch (name) {
            case "lfo" -> new Rule(count -> count == 5, Motions::wave);
            case "seq" -> new Rule(count -> count > 3, Motions::step);
            case "keys" -> new Rule(count -> count > 2 && count % 3 == 2, Motions::between);
            case "abs", "floor", "round", "fract", "sin", "cos" -> shaping(name, 1);
            case "add", "sub", "mul", "div", "mod", "pow", "min", "max", "step", "ease" -> shaping(name, 2);
            case "clamp", "range" -> shaping(name, 3);
            default -> throw new UserError("there is no signal " + new Word(name).describe());
        };
    }

    private static Rule shaping(String name, int operands) {
        return new Rule(count -> count == operands, numbers -> shape(name, numbers));
    }

    private static double shape(String method, double[] n) {
        double x = n[0];
        return switch (method) {
            case "add" -> x + n[1];
            case "sub" -> x - n[1];
            case "mul" -> x * n[1];
            case "div" -> x / n[1];
            case "mod" -> x - n[1] * Math.floor(x / n[1]);
            case "pow" -> Math.pow(x, n[1]);
            case "min" -> Math.min(x, n[1]);
            case "max" -> Math.max(x, n[1]);
            case "abs" -> Math.abs(x);
            case "floor" -> Math.floor(x);
            case "round" -> Math.floor(x + 0.5);
            case "fract" -> x - Math.floor(x);
            case "sin" -> Math.sin(x);
            case "cos" -> Math.cos(x);
            case "clamp" -> Math.min(Math.max(x, n[1]), n[2]);
            case "step" -> x >= n[1] ? 1 : 0;
            case "range" -> n[1] + (n[2] - n[1]) * x;
            case "ease" -> Easing.at(n[1]).apply(x);
            default -> throw new IllegalArgumentException(method);
        };
    }
}
