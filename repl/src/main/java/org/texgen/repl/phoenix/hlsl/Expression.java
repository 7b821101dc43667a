package org.texgen.repl.phoenix.hlsl;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;

/**
 * Some GLSL with its HLSL type.
 *
 * @param binding how tightly its outermost operator binds
 * @param value the number, if it is a scalar that is known while translating
 */
record Expression(
        String text,
        Type type,
        int binding,
        boolean assignable,
        @Nullable Double value) {
    static final int SEQUENCE = 0;
    static final int ASSIGNMENT = 1;
    static final int CHOICE = 2;
    static final int PREFIX = 13;
    static final int PRIMARY = 14;

    private static final int LONGEST = 65_536;

    Expression {
        requireShort(text.length());
    }

    static void requireShort(long length) {
        if (length > LONGEST) {
            throw new UserError("an expression is longer than " + LONGEST + " characters");
        }
    }

    static Expression of(String text, Type type, int binding) {
        return new Expression(text, type, binding, false, null);
    }

    static Expression variable(String name, Type type) {
        return new Expression(name, type, PRIMARY, true, null);
    }

    static Expression literal(double number, Type scalar) {
        double value = fitted(number, scalar);
        String text =
                switch (scalar.kind()) {
                    case BOOL -> Boolean.toString(value != 0);
                    case INT -> Long.toString((long) value);
                    case UINT -> (long) value + "u";
                    default -> Float.toString((float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value)));
                };
        return new Expression(text, scalar, text.startsWith("-") ? PREFIX : PRIMARY, false, value);
    }

    private static double fitted(double number, Type scalar) {
        return switch (scalar.kind()) {
            case BOOL -> number != 0 ? 1 : 0;
            case INT -> (int) (long) number;
            case UINT -> (double) ((long) number & 0xffff_ffffL);
            default -> number;
        };
    }

    static Expression call(String function, Type result, List<Expression> arguments) {
        return of(
                arguments.stream()
                        .map(argument -> argument.within(ASSIGNMENT))
                        .collect(Collectors.joining(", ", function + "(", ")")),
                result,
                PRIMARY);
    }

    static Expression call(String function, Type result, Expression... arguments) {
        return call(function, result, List.of(arguments));
    }

    /** A constructor's call. */
    static Expression make(Type type, Expression... parts) {
        return call(type.glsl(), type, parts);
    }

    /** The text, in brackets unless it binds at least so tightly. */
    String within(int least) {
        return binding >= least ? text : "(" + text + ")";
    }

    /** A component, an element or a member. */
    Expression part(String selector, Type partType) {
        return new Expression(within(PRIMARY) + selector, partType, PRIMARY, assignable, null);
    }

    /** The same text with a known value, or with none. It can no longer be assigned to. */
    Expression worth(@Nullable Double number) {
        Double known = number != null && type.isScalar() && Double.isFinite(number)
                ? Double.valueOf(fitted(number, type))
                : null;
        return new Expression(text, type, binding, false, known);
    }

    boolean isLiteral() {
        return value != null && text.matches("-?[\\d.]+(E-?\\d+)?u?|true|false");
    }
}
