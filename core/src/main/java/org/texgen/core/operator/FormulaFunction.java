package org.texgen.core.operator;

import static java.util.Map.entry;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A function that a formula may call. An exported shader calls GLSL's of that name, unless its writer has its own. */
record FormulaFunction(int arity, ToDoubleFunction<double[]> rule) {
    static final Map<String, FormulaFunction> ALL = Map.ofEntries(
            entry("min", binary(Math::min)),
            entry("max", binary(Math::max)),
            entry("clamp", new FormulaFunction(3, n -> Math.min(Math.max(n[0], n[1]), n[2]))),
            entry("abs", unary(Math::abs)),
            entry("sign", unary(Math::signum)),
            entry("floor", unary(Math::floor)),
            entry("ceil", unary(Math::ceil)),
            entry("round", unary(x -> Math.floor(x + 0.5))),
            entry("fract", unary(x -> x - Math.floor(x))),
            entry("sqrt", unary(Math::sqrt)),
            entry("pow", binary(Math::pow)),
            entry("exp", unary(Math::exp)),
            entry("log", unary(Math::log)),
            entry("log2", unary(FormulaFunction::log2)),
            entry("radians", unary(Math::toRadians)),
            entry("degrees", unary(Math::toDegrees)),
            entry("sin", unary(Math::sin)),
            entry("cos", unary(Math::cos)),
            entry("tan", unary(Math::tan)),
            entry("atan2", binary(Math::atan2)));

    private static FormulaFunction unary(DoubleUnaryOperator rule) {
        return new FormulaFunction(1, n -> rule.applyAsDouble(n[0]));
    }

    private static FormulaFunction binary(DoubleBinaryOperator rule) {
        return new FormulaFunction(2, n -> rule.applyAsDouble(n[0], n[1]));
    }

    /** Exact for powers of two, so that ceil(log2(width)) does not gain a pass. */
    private static double log2(double x) {
        return Math.getExponent(x) + Math.log(Math.scalb(x, -Math.getExponent(x))) / Math.log(2);
    }
}
