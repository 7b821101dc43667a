package org.texgen.repl.phoenix.hlsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.source.UserError;
import org.texgen.repl.phoenix.hlsl.DeclaratorParser.Declarator;
import org.texgen.repl.phoenix.hlsl.Type.Kind;

/** Translates a pixel shader whose entry point is {@code p} into a filter's GLSL, statement for statement. */
public final class HlslTranslator {
    static final String ENTRY = "p";

    private static final int LONGEST = 100_000;
    private static final int CLAMPING_SAMPLER = 1;

    private final LexemeCursor<HlslToken> in;
    private final TranslationUnit unit;
    private final Registers registers;
    private final DeclaratorParser declarators;
    private final GlslLines out = new GlslLines();

    /** What {@code pixel} does first, since a GLSL global can start only from a constant. */
    private final GlslLines pixel = new GlslLines();

    private int buffers;
    private boolean entryDefined;

    private HlslTranslator(
            List<HlslToken> tokens, IntFunction<String> constants, List<TextureSlot> textures, Set<String> reserved) {
        in = HlslToken.cursor(tokens);
        unit = new TranslationUnit(tokens, reserved, textures);
        registers = new Registers(tokens, constants);
        declarators = new DeclaratorParser(in, unit, out);
    }

    /**
     * Gives GLSL that defines {@code pixel}, or throws a {@link UserError} that names the HLSL's line.
     *
     * @param constants the GLSL for each float of the first constant buffer, by its index
     * @param reserved the names that the filter's declaration takes
     */
    public static String translate(
            String code, IntFunction<String> constants, List<TextureSlot> textures, Set<String> reserved) {
        if (code.length() > LONGEST) {
            throw new UserError("the code is longer than " + LONGEST + " characters");
        }
        return new HlslTranslator(Preprocessor.run(code), constants, textures, reserved).translate();
    }

    private String translate() {
        pixel.open("vec4 pixel(vec2 uv)");
        try {
            while (!in.atEnd()) {
                topLevel();
            }
        } catch (UserError e) {
            throw in.last().error(e.getMessage());
        }
        if (!entryDefined) {
            throw new UserError("there is no function '" + ENTRY + "'");
        }
        callEntry(unit.functions.getOrDefault(ENTRY, List.of()).get(0));
        pixel.close("}");
        out.blank();
        return unit.helpers().stream().map(helper -> helper + "\n\n").collect(Collectors.joining())
                + out.text()
                + pixel.text();
    }

    private void topLevel() {
        out.comment(in.peek());
        declarators.skipAttributes();
        if (in.take("cbuffer")) {
            buffer();
        } else if (in.take("typedef")) {
            declarators.modifiers();
            Declarator alias = declarators.declarator(declarators.type());
            unit.types.put(alias.name(), alias.type());
        } else if (!in.take(";")) {
            declaration(true);
        }
    }

    private void buffer() {
        int register =
                in.peek(1).is("{") ? -1 : declarators.declarator(Type.VOID).register();
        boolean bound = register < 0 ? buffers++ == 0 : register == 0;
        in.skipPast("{");
        registers.startBuffer();
        while (!in.take("}")) {
            declaration(bound);
        }
    }

    private void declaration(boolean bound) {
        Set<String> modifiers = declarators.modifiers();
        Type type = declarators.type();
        if (in.peek(1).is("(")) {
            function(type);
            return;
        }
        if (!in.at(";")) {
            do {
                global(declarators.declarator(type), modifiers, bound);
            } while (in.take(","));
        }
        in.expect(";");
    }

    private void global(Declarator global, Set<String> modifiers, boolean bound) {
        Type type = global.type();
        if (type.kind() == Kind.TEXTURE) {
            unit.declareTexture(global.name(), type, registers.resource(global));
            return;
        } else if (type.kind() == Kind.SAMPLER) {
            String clamps = Boolean.toString(registers.resource(global) == CLAMPING_SAMPLER);
            unit.declare(global.name(), () -> Expression.of(clamps, type, Expression.PRIMARY));
            return;
        }
        Expression variable =
                Expression.variable(DeclaratorParser.variable(global).field().glsl(), type);
        if (modifiers.contains("static") && !registers.isUsed(global)) {
            return;
        }
        // The initialiser of a global that is not static is only a default, which the buffer replaces.
        Expression value = !modifiers.contains("static")
                ? registers.constant(global, modifiers.contains("row_major"), bound)
                : global.value() != null ? global.value() : Conversions.zero(type);
        Double known = modifiers.containsAll(Set.of("static", "const")) ? value.value() : null;
        unit.declare(global.name(), () -> known == null ? variable : variable.worth(known));
        if (known != null) {
            out.add("const " + global.glsl() + " = "
                    + Expression.literal(known, type).text() + ";");
        } else if (registers.isUsed(global)) {
            out.add(global.glsl() + ";");
            pixel.add(variable.text() + " = " + value.within(Expression.ASSIGNMENT) + ";");
        }
    }

    private void function(Type result) {
        String name = in.name();
        unit.enter();
        List<TranslationUnit.Parameter> parameters = parameters();
        if (in.take(":")) {
            in.name();
        }
        if (result.isResource()) {
            throw new UserError("a function can't give a " + result);
        }
        TranslationUnit.Function function = new TranslationUnit.Function(unit.spellFunction(name), result, parameters);
        String head = parameters.stream()
                .map(parameter ->
                        (parameter.direction() + " " + parameter.field().type().glsl()).strip() + " "
                                + parameter.field().glsl())
                .collect(Collectors.joining(", ", result.glsl() + " " + function.glsl() + "(", ")"));
        if (in.take(";")) {
            out.add(head + ";");
        } else if (in.at("{")) {
            out.blank();
            out.open(head);
            new StatementParser(in, unit, out, declarators, result).body();
            out.close("}");
            out.blank();
            entryDefined |= name.equals(ENTRY);
        } else {
            throw in.unexpected("'{'");
        }
        unit.leave();
        unit.declareFunction(name, function);
    }

    private List<TranslationUnit.Parameter> parameters() {
        List<TranslationUnit.Parameter> parameters = new ArrayList<>();
        in.expect("(");
        in.take("void");
        while (!in.take(")")) {
            if (!parameters.isEmpty()) {
                in.expect(",");
            }
            Set<String> modifiers = declarators.modifiers();
            Declarator parameter = declarators.declarator(declarators.type());
            boolean both = modifiers.contains("inout") || modifiers.containsAll(Set.of("in", "out"));
            String direction = both ? "inout" : modifiers.contains("out") ? "out" : "";
            parameters.add(new TranslationUnit.Parameter(parameter.field(), direction, parameter.value()));
            unit.declare(
                    parameter.name(),
                    () -> Expression.variable(parameter.field().glsl(), parameter.type()));
        }
        return parameters;
    }

    private void callEntry(TranslationUnit.Function entry) {
        List<Expression> arguments = new ArrayList<>();
        Expression written = null;
        for (TranslationUnit.Parameter parameter : entry.parameters()) {
            Type.Field field = parameter.field();
            if (parameter.direction().isEmpty()) {
                arguments.add(varying(field));
            } else {
                pixel.add(field.type().glsl() + " " + field.glsl() + ";");
                arguments.add(Expression.variable(field.glsl(), field.type()));
                written = written == null ? arguments.get(arguments.size() - 1) : written;
            }
        }
        Expression color = Expression.call(entry.glsl(), entry.result(), arguments);
        if (entry.result().equals(Type.VOID) && written != null) {
            pixel.add(color.text() + ";");
            color = written;
        }
        for (Type.Field field : color.type().fields()) {
            if (field.semantic().matches("(SV_TARGET|COLOR)0?")) {
                color = color.part("." + field.glsl(), field.type());
            }
        }
        pixel.add("return " + Conversions.convert(color, Type.FLOAT4).text() + ";");
    }

    private static Expression varying(Type.Field input) {
        Type type = input.type();
        if (!type.fields().isEmpty()) {
            return Expression.call(
                    type.glsl(),
                    type,
                    type.fields().stream().map(HlslTranslator::varying).toList());
        } else if (input.semantic().matches("SV_POSITION|VPOS")) {
            return Conversions.convert(Expression.variable("gl_FragCoord", Type.FLOAT4), type);
        } else if (!input.semantic().matches("TEXCOORD0?")) {
            throw new UserError("the input '" + input.name() + "' is neither TEXCOORD0 nor SV_POSITION");
        }
        return Conversions.convert(
                type.columns() > 2
                        ? Expression.variable("vec4(uv, 0.0, 1.0)", Type.FLOAT4)
                        : Expression.variable("uv", Type.FLOAT2),
                type);
    }
}
