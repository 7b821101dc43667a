package org.texgen.repl.phoenix.hlsl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;

/**
 * An HLSL type. A matrix's rows become GLSL's columns, so indices and constructors keep their order.
 *
 * @param rows 1 for all but a matrix
 * @param length of an array, else 0
 */
record Type(
        Kind kind,
        int rows,
        int columns,
        int length,
        @Nullable Struct struct) {
    /** The first four are in the order in which mixed operands are promoted. */
    enum Kind {
        BOOL,
        INT,
        UINT,
        FLOAT,
        STRUCT,
        TEXTURE,
        SAMPLER,
        VOID
    }

    /** A member of a struct, or a function's parameter. */
    record Field(String name, String glsl, Type type, String semantic) {}

    /** Compared by identity, since structs can share members without bound. */
    static final class Struct {
        final String glsl;
        final List<Field> fields;
        final int components;

        Struct(String glsl, List<Field> fields) {
            this.glsl = glsl;
            this.fields = fields;
            this.components =
                    fields.stream().mapToInt(field -> field.type.components()).sum();
        }
    }

    static final Type BOOL = of(Kind.BOOL, 1);
    static final Type INT = of(Kind.INT, 1);
    static final Type UINT = of(Kind.UINT, 1);
    static final Type FLOAT = of(Kind.FLOAT, 1);
    static final Type FLOAT2 = of(Kind.FLOAT, 2);
    static final Type FLOAT4 = of(Kind.FLOAT, 4);
    static final Type VOID = of(Kind.VOID, 1);

    private static final int MOST_COMPONENTS = 4096;
    private static final Pattern NUMERIC = Pattern.compile(
            "(bool|int|uint|dword|float|half|double|min16float|min10float|min16int|min16uint)(?:([1-4])(?:x([1-4]))?)?");

    Type {
        if ((long) Math.max(1, length) * (struct == null ? rows * columns : struct.components) > MOST_COMPONENTS) {
            throw new UserError("a variable has more than " + MOST_COMPONENTS + " components");
        } else if (rows > 1 && (kind != Kind.FLOAT || columns == 1)) {
            throw new UserError("only matrices of floats, from 2x2 to 4x4, are supported");
        }
    }

    static Type of(Kind kind, int columns) {
        return new Type(kind, 1, columns, 0, null);
    }

    static Type matrix(int rows, int columns) {
        return new Type(Kind.FLOAT, rows, columns, 0, null);
    }

    /** The built-in type of that name, if there is one. */
    static @Nullable Type named(String name) {
        Matcher numeric = NUMERIC.matcher(name);
        if (numeric.matches()) {
            String base = numeric.group(1);
            Kind kind = base.equals("bool")
                    ? Kind.BOOL
                    : base.matches(".*uint|dword") ? Kind.UINT : base.endsWith("int") ? Kind.INT : Kind.FLOAT;
            int first = numeric.group(2) == null ? 1 : Integer.parseInt(numeric.group(2));
            return numeric.group(3) == null
                    ? of(kind, first)
                    : new Type(kind, first, Integer.parseInt(numeric.group(3)), 0, null);
        }
        return switch (name) {
            case "void" -> VOID;
            case "vector" -> FLOAT4;
            case "matrix" -> matrix(4, 4);
            case "Texture2D", "texture2D" -> of(Kind.TEXTURE, 4);
            case "SamplerState", "sampler" -> of(Kind.SAMPLER, 1);
            default -> null;
        };
    }

    boolean isNumeric() {
        return kind.compareTo(Kind.FLOAT) <= 0 && length == 0;
    }

    boolean isScalar() {
        return isNumeric() && columns == 1;
    }

    boolean isMatrix() {
        return isNumeric() && rows > 1;
    }

    boolean isResource() {
        return kind == Kind.TEXTURE || kind == Kind.SAMPLER;
    }

    Type as(Kind other) {
        return new Type(other, rows, columns, 0, null);
    }

    /** With a length of 0, the type of an array's elements. */
    Type withLength(int other) {
        return new Type(kind, rows, columns, other, struct);
    }

    int components() {
        return Math.max(1, length) * (struct == null ? rows * columns : struct.components);
    }

    List<Field> fields() {
        return struct == null || length > 0 ? List.of() : struct.fields;
    }

    String glsl() {
        String element =
                switch (kind) {
                    case STRUCT -> requireNonNull(struct).glsl;
                    case TEXTURE -> "sampler2D";
                    // All that is kept of a sampler is whether it clamps.
                    case SAMPLER -> "bool";
                    case FLOAT -> rows > 1 ? "mat" + rows + (rows == columns ? "" : "x" + columns) : vector("");
                    default -> vector(label().substring(0, 1));
                };
        return length > 0 ? element + "[" + length + "]" : element;
    }

    private String vector(String prefix) {
        return columns == 1 ? label() : prefix + "vec" + columns;
    }

    private String label() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** As HLSL spells it. */
    @Override
    public String toString() {
        String shape = kind == Kind.TEXTURE || columns == 1 ? "" : rows > 1 ? rows + "x" + columns : "" + columns;
        return (struct == null ? label() + shape : struct.glsl) + (length > 0 ? "[" + length + "]" : "");
    }
}
