package org.texgen.repl.phoenix.hlsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.source.UserError;
import org.texgen.repl.phoenix.hlsl.Type.Kind;

/** Reads the parts that all declarations share: modifiers, a type, and a name with what follows it. */
final class DeclaratorParser {
    private static final Set<String> MODIFIERS = Set.of(
            "static",
            "const",
            "uniform",
            "extern",
            "volatile",
            "precise",
            "inline",
            "in",
            "out",
            "inout",
            "row_major",
            "column_major",
            "linear",
            "centroid",
            "nointerpolation",
            "noperspective",
            "unorm",
            "snorm");
    private static final int MOST_STRUCTS = 100;
    private static final int UNSIZED = -1;

    /**
     * A declared name.
     *
     * @param register where {@code register} or {@code packoffset} puts it, counted in components, or -1
     */
    record Declarator(
            Type.Field field, int register, @Nullable Expression value) {
        String name() {
            return field.name();
        }

        Type type() {
            return field.type();
        }

        String glsl() {
            return type().glsl() + " " + field.glsl();
        }
    }

    private final LexemeCursor<HlslToken> in;
    private final TranslationUnit unit;
    private final ExpressionParser expressions;
    private final GlslLines out;
    private int structs;

    DeclaratorParser(LexemeCursor<HlslToken> in, TranslationUnit unit, GlslLines out) {
        this.in = in;
        this.unit = unit;
        this.expressions = new ExpressionParser(in, unit);
        this.out = out;
    }

    boolean startsHere() {
        String first = in.peek().text();
        return MODIFIERS.contains(first)
                || first.equals("struct")
                || (unit.typeNamed(first) != null
                        && (in.peek(1).isName() || in.peek(1).is("<")));
    }

    Set<String> modifiers() {
        Set<String> found = new HashSet<>();
        while (MODIFIERS.contains(in.peek().text())) {
            found.add(in.next().text());
        }
        return found;
    }

    /** Skips hints such as {@code [unroll]}. */
    void skipAttributes() {
        while (in.take("[")) {
            in.skipPast("]");
        }
    }

    Type type() {
        String name = in.name();
        if (name.equals("struct")) {
            return in.nested(this::struct);
        }
        Type type = unit.typeNamed(name);
        if (type == null) {
            throw new UserError("the type '" + name + "' is not supported");
        } else if (!in.take("<")) {
            return type;
        }
        modifiers();
        Type element = in.nested(this::type);
        if (!element.isNumeric() || element.isMatrix()) {
            throw new UserError("a " + name + " can't hold a " + element);
        }
        Type result = type.kind() == Kind.TEXTURE
                ? Type.of(Kind.TEXTURE, element.columns())
                : new Type(element.kind(), type.isMatrix() ? side() : 1, side(), 0, null);
        in.expect(">");
        return result;
    }

    private int side() {
        in.expect(",");
        if (!in.peek().text().matches("[1-4]")) {
            throw in.unexpected("a size from 1 to 4");
        }
        return Integer.parseInt(in.next().text());
    }

    private Type struct() {
        if (++structs > MOST_STRUCTS) {
            throw new UserError("there are more than " + MOST_STRUCTS + " structs");
        }
        String name = in.at("{") ? "Struct" + structs : in.name();
        in.expect("{");
        List<Type.Field> fields = new ArrayList<>();
        do {
            modifiers();
            Type type = type();
            do {
                fields.add(variable(declarator(type)).field());
            } while (in.take(","));
            in.expect(";");
        } while (!in.take("}"));
        Type type = new Type(Kind.STRUCT, 1, 1, 0, new Type.Struct(unit.spellFunction(name), fields));
        unit.types.put(name, type);
        out.open("struct " + type.glsl());
        fields.forEach(field -> out.add(field.type().glsl() + " " + field.glsl() + ";"));
        out.close("};");
        return type;
    }

    /** Refuses what only a global or a parameter can be. */
    static Declarator variable(Declarator declarator) {
        if (declarator.type().isResource() || declarator.type().kind() == Kind.VOID) {
            throw new UserError("'" + declarator.name() + "' can't be a " + declarator.type() + " here");
        }
        return declarator;
    }

    Declarator declarator(Type base) {
        String name = in.name();
        int length = length(base);
        Type type = length > 0 ? base.withLength(length) : base;
        String semantic = "";
        int register = -1;
        while (in.take(":")) {
            if (in.take("register") || in.take("packoffset")) {
                register = register();
            } else {
                semantic = in.name().toUpperCase(Locale.ROOT);
            }
        }
        if (type.kind() == Kind.SAMPLER && in.take("{")) {
            in.skipPast("}");
        }
        Expression value = in.take("=") ? initialiser(type, length == UNSIZED) : null;
        if (length == UNSIZED && value == null) {
            throw new UserError("the array '" + name + "' has no length");
        }
        return new Declarator(
                new Type.Field(name, unit.spell(name), value == null ? type : value.type(), semantic), register, value);
    }

    private int length(Type base) {
        if (!in.take("[")) {
            return 0;
        }
        boolean unsized = in.at("]");
        int length = unsized ? 1 : expressions.wholeNumber();
        in.expect("]");
        if (length < 1) {
            throw new UserError("an array can't have " + length + " elements");
        } else if (in.at("[") || base.length() > 0 || base.isResource()) {
            throw new UserError("arrays of arrays, of textures and of samplers are not supported");
        }
        return unsized ? UNSIZED : length;
    }

    private int register() {
        in.expect("(");
        if (!in.peek().text().matches("[A-Za-z]\\d{1,4}")) {
            throw in.unexpected("a register");
        }
        int components = 4 * Integer.parseInt(in.next().text().substring(1));
        if (in.take(".")) {
            components += Math.max(0, "xyzwrgba".indexOf(in.name())) % 4;
        }
        in.expect(")");
        return components;
    }

    private Expression initialiser(Type type, boolean unsized) {
        if (!in.at("{")) {
            return Conversions.convert(expressions.single(), type);
        }
        List<Expression> items = items();
        int length = Math.max(1, Conversions.components(items) / type.components());
        return Conversions.fromList(items, unsized ? type.withLength(length) : type);
    }

    private List<Expression> items() {
        if (!in.take("{")) {
            return List.of(expressions.single());
        }
        List<Expression> items = new ArrayList<>();
        do {
            items.addAll(in.nested(this::items));
        } while (in.take(",") && !in.at("}"));
        in.expect("}");
        return items;
    }
}
