package org.texgen.repl.phoenix.hlsl;

import static java.util.Objects.requireNonNull;
import static org.texgen.repl.phoenix.hlsl.Conversions.convert;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.source.UserError;
import org.texgen.repl.phoenix.hlsl.Type.Kind;

/** Reads HLSL expressions, and gives each as GLSL with its type. */
final class ExpressionParser {
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");
    private static final Set<String> PREFIXES = Set.of("+", "-", "!", "~", "++", "--");
    private static final Pattern MATRIX_ELEMENT = Pattern.compile("_(m?)(\\d)(\\d)");

    private final LexemeCursor<HlslToken> in;
    private final TranslationUnit unit;
    private final Operators operators;

    ExpressionParser(LexemeCursor<HlslToken> in, TranslationUnit unit) {
        this.in = in;
        this.unit = unit;
        this.operators = new Operators(unit);
    }

    Expression sequence() {
        Expression left = single();
        while (in.take(",")) {
            Expression right = single();
            left = Expression.of(left.text() + ", " + right.text(), right.type(), Expression.SEQUENCE);
        }
        return left;
    }

    /** One that has no comma at its top. */
    Expression single() {
        return unit.counted(in.nested(() -> {
            Expression left = binary(Expression.CHOICE + 1);
            if (in.take("?")) {
                Expression yes = sequence();
                in.expect(":");
                return Operators.choose(left, yes, single());
            }
            return ASSIGNMENTS.contains(in.peek().text())
                    ? operators.assign(in.next().text(), left, single())
                    : left;
        }));
    }

    int wholeNumber() {
        Double value = single().value();
        if (value == null) {
            throw new UserError("a constant number is needed here");
        }
        return value.intValue();
    }

    private Expression binary(int least) {
        Expression left = prefixed();
        while (Operators.binding(in.peek().text()) >= least) {
            String sign = in.next().text();
            left = operators.binary(sign, left, in.nested(() -> binary(Operators.binding(sign) + 1)));
        }
        return left;
    }

    private Expression prefixed() {
        if (PREFIXES.contains(in.peek().text())) {
            return Operators.prefix(in.next().text(), in.nested(this::prefixed));
        }
        Type cast = in.at("(") && in.peek(2).is(")") ? unit.typeNamed(in.peek(1).text()) : null;
        if (cast != null) {
            in.skipPast(")");
            return unit.counted(Conversions.cast(in.nested(this::prefixed), cast));
        }
        Expression operand = primary();
        while (true) {
            if (in.take("[")) {
                operand = element(operand, sequence());
                in.expect("]");
            } else if (in.take(".")) {
                operand = member(operand, in.name());
            } else if (in.at("++") || in.at("--")) {
                operand = Operators.postfix(in.next().text(), operand);
            } else {
                return operand;
            }
        }
    }

    private Expression primary() {
        if (in.take("(")) {
            Expression inner = sequence();
            in.expect(")");
            return inner;
        } else if (in.peek().isNumber()) {
            return number(in.next().text());
        } else if (!in.peek().isName()) {
            throw in.unexpected("a value");
        }
        String name = in.name();
        if (name.equals("true") || name.equals("false")) {
            return Expression.literal(name.equals("true") ? 1 : 0, Type.BOOL);
        } else if (in.at("(")) {
            return call(name, arguments());
        }
        Supplier<Expression> variable = unit.find(name);
        if (variable == null) {
            throw new UserError("'" + name + "' is not declared");
        }
        return variable.get();
    }

    private static Expression number(String text) {
        try {
            if (text.matches("(0[xX]\\p{XDigit}+|\\d+)[uUlL]*")) {
                long whole = Long.decode(text.replaceAll("[uUlL]", ""));
                boolean unsigned = text.matches(".*[uU].*") || whole > Integer.MAX_VALUE;
                return Expression.literal((double) (whole & 0xffff_ffffL), unsigned ? Type.UINT : Type.INT);
            }
            return Expression.literal(Double.parseDouble(text.replaceAll("[fFhHlL]$", "")), Type.FLOAT);
        } catch (NumberFormatException e) {
            throw UserError.causedBy("'" + text + "' is no number", e);
        }
    }

    private List<Expression> arguments() {
        in.expect("(");
        List<Expression> arguments = new ArrayList<>();
        while (!in.take(")")) {
            if (!arguments.isEmpty()) {
                in.expect(",");
            }
            arguments.add(single());
        }
        return arguments;
    }

    private Expression element(Expression whole, Expression index) {
        if (whole.type().kind() == Kind.TEXTURE) {
            return texels(new TextureReads(unit, whole).index(index), whole);
        }
        Type element = Conversions.elementOf(whole.type());
        return whole.part("[" + convert(index, Type.INT).within(Expression.ASSIGNMENT) + "]", element);
    }

    /** A texture may be declared with fewer than four channels. */
    private static Expression texels(Expression read, Expression texture) {
        return read.type().equals(Type.FLOAT4) ? convert(read, texture.type().as(Kind.FLOAT)) : read;
    }

    private Expression member(Expression whole, String name) {
        Type type = whole.type();
        if (type.kind() == Kind.TEXTURE) {
            return texels(new TextureReads(unit, whole).method(name, arguments()), whole);
        }
        for (Type.Field field : type.fields()) {
            if (field.name().equals(name)) {
                return whole.part("." + field.glsl(), field.type());
            }
        }
        if (type.isMatrix() && name.matches("(_m[0-3][0-3]){1,4}|(_[1-4][1-4]){1,4}")) {
            return matrixElements(whole, name);
        }
        int size = type.isNumeric() && !type.isMatrix() ? type.columns() : 0;
        if (size == 0
                || !name.matches(
                        "[%s]{1,4}|[%s]{1,4}".formatted("xyzw".substring(0, size), "rgba".substring(0, size)))) {
            throw new UserError("a " + type + " has no '" + name + "'");
        }
        Type picked = Type.of(type.kind(), name.length());
        if (type.isScalar()) {
            return convert(whole, picked);
        }
        Expression part = whole.part("." + name, picked);
        return name.chars().distinct().count() == name.length() ? part : part.worth(null);
    }

    private static Expression matrixElements(Expression matrix, String name) {
        List<Expression> elements = MATRIX_ELEMENT
                .matcher(name)
                .results()
                .map(found -> {
                    int first = found.group(1).isEmpty() ? 1 : 0;
                    int row = Integer.parseInt(found.group(2)) - first;
                    int column = Integer.parseInt(found.group(3)) - first;
                    if (row >= matrix.type().rows() || column >= matrix.type().columns()) {
                        throw new UserError("a " + matrix.type() + " has no '" + name + "'");
                    }
                    return matrix.part("[" + row + "][" + column + "]", Type.FLOAT);
                })
                .toList();
        return elements.size() == 1
                ? elements.get(0)
                : Conversions.construct(Type.of(Kind.FLOAT, elements.size()), elements);
    }

    private Expression call(String name, List<Expression> arguments) {
        Type constructed = unit.typeNamed(name);
        if (constructed != null && constructed.isNumeric()) {
            return Conversions.construct(constructed, arguments);
        }
        List<TranslationUnit.Function> overloads = unit.functions.getOrDefault(name, List.of());
        TranslationUnit.Function best = overloads.stream()
                .filter(function -> cost(function, arguments) < Conversions.IMPOSSIBLE)
                .min(Comparator.comparingLong(function -> cost(function, arguments)))
                .orElse(null);
        if (best != null) {
            return call(best, arguments);
        }
        try {
            return new Intrinsics(unit, name, arguments).translate();
        } catch (UserError e) {
            List<Type> types = arguments.stream().map(Expression::type).toList();
            throw overloads.isEmpty() ? e : new UserError("no '" + name + "' takes " + types);
        }
    }

    private static long cost(TranslationUnit.Function function, List<Expression> arguments) {
        List<TranslationUnit.Parameter> parameters = function.parameters();
        long sum = arguments.size() > parameters.size() ? Conversions.IMPOSSIBLE : 0;
        for (int i = 0; i < parameters.size(); i++) {
            TranslationUnit.Parameter parameter = parameters.get(i);
            sum += i < arguments.size()
                    ? Conversions.cost(
                            arguments.get(i).type(), parameter.field().type())
                    : parameter.fallback() == null ? Conversions.IMPOSSIBLE : 0;
        }
        return sum;
    }

    private Expression call(TranslationUnit.Function function, List<Expression> arguments) {
        List<Expression> passed = new ArrayList<>();
        for (TranslationUnit.Parameter parameter : function.parameters()) {
            Expression given = passed.size() < arguments.size() ? arguments.get(passed.size()) : parameter.fallback();
            Expression argument =
                    convert(requireNonNull(given), parameter.field().type());
            if (argument.type().kind() == Kind.TEXTURE) {
                argument = new TextureReads(unit, argument).passed();
            }
            passed.add(parameter.direction().isEmpty() ? argument : Operators.assignable(argument));
        }
        return Expression.call(function.glsl(), function.result(), passed);
    }
}
