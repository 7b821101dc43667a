package org.texgen.repl.phoenix.hlsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.texgen.core.source.UserError;
import org.texgen.repl.phoenix.hlsl.Type.Kind;

/** Spells out what HLSL does silently: it promotes, spreads a scalar, and cuts a vector short. */
final class Conversions {
    static final int IMPOSSIBLE = 1_000_000;

    private Conversions() {}

    /** How far a conversion goes, which decides between overloads. */
    static int cost(Type from, Type to) {
        if (from.equals(to)) {
            return 0;
        } else if (!from.isNumeric() || !to.isNumeric()) {
            return IMPOSSIBLE;
        }
        int kind = from.kind() == to.kind() ? 0 : to.kind() == Kind.FLOAT ? 1 : 2;
        if (from.rows() == to.rows() && from.columns() == to.columns()) {
            return kind;
        } else if (from.isScalar()) {
            return kind + 10;
        }
        boolean cuts = from.isMatrix() == to.isMatrix() && from.rows() >= to.rows() && from.columns() >= to.columns();
        return cuts || to.isScalar() || from.components() == to.components() ? kind + 100 : IMPOSSIBLE;
    }

    static Expression convert(Expression from, Type to) {
        Type type = from.type();
        if (type.equals(to)) {
            return from;
        } else if (cost(type, to) == IMPOSSIBLE) {
            throw new UserError("a " + type + " can't become a " + to);
        } else if (from.isLiteral() && from.value() != null && to.isScalar()) {
            return Expression.literal(from.value(), to);
        } else if (type.isScalar() && to.isMatrix()) {
            // GLSL would put the scalar on the diagonal only.
            return Expression.of(
                    "(" + to.glsl() + "(0.0) + " + convert(from, Type.FLOAT).within(Expression.PREFIX) + ")",
                    to,
                    Expression.PRIMARY);
        } else if (!type.isMatrix() && type.kind() == to.kind() && to.columns() < type.columns() && !to.isMatrix()) {
            return from.part("." + "xyzw".substring(0, to.columns()), to);
        }
        return Expression.make(to, from.isLiteral() ? toKind(from, to.kind()) : from)
                .worth(from.value());
    }

    static Expression toKind(Expression from, Kind kind) {
        return convert(from, numeric(from).as(kind));
    }

    /** A scalar stays one, since GLSL spreads it where this is used. */
    static Expression convertUnlessScalar(Expression from, Type to) {
        return from.type().isScalar() ? toKind(from, to.kind()) : convert(from, to);
    }

    static Type numeric(Expression operand) {
        if (!operand.type().isNumeric()) {
            throw new UserError("a number is needed, not a " + operand.type());
        }
        return operand.type();
    }

    /** The type that operands meet in: the highest kind, and the smallest shape that is not a scalar. */
    static Type common(List<Expression> operands, Kind atLeast) {
        Kind kind = atLeast;
        Type shape = Type.FLOAT;
        for (Expression operand : operands) {
            Type type = numeric(operand);
            kind = type.kind().compareTo(kind) > 0 ? type.kind() : kind;
            if (shape.isScalar()) {
                shape = type;
            } else if (!type.isScalar()) {
                shape = Type.matrix(Math.min(shape.rows(), type.rows()), Math.min(shape.columns(), type.columns()));
            }
        }
        return shape.as(kind);
    }

    /** An explicit cast, which may also fill a struct or an array with one scalar. */
    static Expression cast(Expression from, Type to) {
        if (to.isNumeric() || to.equals(from.type())) {
            return convert(from, to);
        }
        return fromList(from.type().isScalar() ? Collections.nCopies(to.components(), from) : List.of(from), to);
    }

    static Expression zero(Type type) {
        Expression zero = Expression.literal(0, Type.INT);
        return type.isMatrix() ? Expression.make(type, toKind(zero, Kind.FLOAT)) : cast(zero, type);
    }

    static Expression construct(Type type, List<Expression> parts) {
        int given = parts.stream().mapToInt(part -> numeric(part).components()).sum();
        if (parts.size() == 1 && (given == 1 || given > type.components())) {
            return convert(parts.get(0), type);
        }
        requireCount(type, given);
        return Expression.call(
                type.glsl(),
                type,
                parts.stream()
                        .map(part -> part.isLiteral() ? toKind(part, type.kind()) : part)
                        .toList());
    }

    /** An initialiser in braces, in which only the order of the scalars counts. */
    static Expression fromList(List<Expression> items, Type type) {
        requireCount(type, components(items));
        Type element = type.withLength(0);
        if (items.size() == type.length()
                && items.stream().allMatch(item -> item.type().equals(element))) {
            return Expression.call(type.glsl(), type, items);
        }
        Expression.requireShort(items.stream()
                .mapToLong(item -> (long) item.text().length() * item.type().components())
                .sum());
        List<Expression> scalars = new ArrayList<>();
        items.forEach(item -> flatten(item, scalars));
        return assemble(type, scalars.iterator());
    }

    static int components(List<Expression> items) {
        return items.stream().mapToInt(item -> item.type().components()).sum();
    }

    private static void requireCount(Type type, int given) {
        if (given != type.components()) {
            throw new UserError("a " + type + " has " + type.components() + " components, not " + given);
        }
    }

    private static void flatten(Expression item, List<Expression> scalars) {
        Type type = item.type();
        if (type.isScalar()) {
            scalars.add(item);
        } else if (!type.fields().isEmpty()) {
            type.fields().forEach(field -> flatten(item.part("." + field.glsl(), field.type()), scalars));
        } else {
            Type element = elementOf(type);
            for (int i = 0; i < type.components() / element.components(); i++) {
                flatten(item.part("[" + i + "]", element), scalars);
            }
        }
    }

    /** What indexing gives. */
    static Type elementOf(Type type) {
        if (type.length() > 0) {
            return type.withLength(0);
        } else if (!type.isNumeric() || type.isScalar()) {
            throw new UserError("a " + type + " has no elements");
        }
        return Type.of(type.kind(), type.isMatrix() ? type.columns() : 1);
    }

    private static Expression assemble(Type type, Iterator<Expression> scalars) {
        if (type.isScalar()) {
            return convert(scalars.next(), type);
        }
        List<Expression> parts;
        if (type.fields().isEmpty()) {
            Type element = elementOf(type);
            parts = IntStream.range(0, type.components() / element.components())
                    .mapToObj(i -> assemble(element, scalars))
                    .toList();
        } else {
            parts = type.fields().stream()
                    .map(field -> assemble(field.type(), scalars))
                    .toList();
        }
        return Expression.call(type.glsl(), type, parts);
    }
}
