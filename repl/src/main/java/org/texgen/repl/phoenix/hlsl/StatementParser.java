package org.texgen.repl.phoenix.hlsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.source.UserError;
import org.texgen.repl.phoenix.hlsl.DeclaratorParser.Declarator;

/** Translates the body of one function. */
final class StatementParser {
    private final LexemeCursor<HlslToken> in;
    private final TranslationUnit unit;
    private final GlslLines out;
    private final DeclaratorParser declarators;
    private final ExpressionParser expressions;
    private final Type result;

    /** The names that the GLSL declares in the current block. */
    private Set<String> declared = new HashSet<>();

    StatementParser(
            LexemeCursor<HlslToken> in,
            TranslationUnit unit,
            GlslLines out,
            DeclaratorParser declarators,
            Type result) {
        this.in = in;
        this.unit = unit;
        this.out = out;
        this.declarators = declarators;
        this.expressions = new ExpressionParser(in, unit);
        this.result = result;
    }

    /** A statement or a block, in a scope of its own. The caller writes the braces. */
    void body() {
        Set<String> outer = declared;
        declared = new HashSet<>();
        unit.enter();
        in.nested(() -> {
            if (in.take("{")) {
                while (!in.take("}")) {
                    statement();
                }
            } else {
                statement();
            }
            return this;
        });
        unit.leave();
        declared = outer;
    }

    private void block(String head) {
        out.open(head);
        body();
        out.close("}");
    }

    private void statement() {
        out.comment(in.peek());
        declarators.skipAttributes();
        if (in.at("{")) {
            block("");
        } else if (in.take("if")) {
            conditional();
        } else if (in.take("for")) {
            loop();
        } else if (in.take("while")) {
            block("while " + bracketed(Type.BOOL));
        } else if (in.take("switch")) {
            block("switch " + bracketed(Type.INT));
        } else if (in.at("case") || in.at("default")) {
            out.add(in.next().is("case") ? "case " + expressions.wholeNumber() + ":" : "default:");
            in.expect(":");
        } else {
            simple();
            in.expect(";");
        }
    }

    private void simple() {
        if (in.take("do")) {
            out.open("do");
            body();
            in.expect("while");
            out.close("} while " + bracketed(Type.BOOL) + ";");
        } else if (in.take("return")) {
            out.add(in.at(";") ? "return;" : "return " + value(result) + ";");
        } else if (in.at("break") || in.at("continue")) {
            out.add(in.next().text() + ";");
        } else if (in.at("discard") || (in.at("clip") && in.peek(1).is("("))) {
            throw new UserError(in.next().text() + " is not supported: it would show what the target held before");
        } else if (declarators.startsHere()) {
            for (Declarator local : locals()) {
                declared.add(local.name());
                out.add(local.glsl() + " = " + initial(local) + ";");
            }
        } else if (!in.at(";")) {
            out.add(expressions.sequence().text() + ";");
        }
    }

    private String value(Type type) {
        return Conversions.convert(expressions.sequence(), type).text();
    }

    private String bracketed(Type type) {
        in.expect("(");
        String text = value(type);
        in.expect(")");
        return "(" + text + ")";
    }

    private void conditional() {
        out.open("if " + bracketed(Type.BOOL));
        body();
        for (boolean chained = true; chained && in.take("else"); ) {
            chained = in.take("if");
            out.reopen(chained ? "else if " + bracketed(Type.BOOL) : "else");
            body();
        }
        out.close("}");
    }

    private List<Declarator> locals() {
        Set<String> modifiers = declarators.modifiers();
        if (modifiers.contains("static") && !modifiers.contains("const")) {
            throw new UserError("a static variable inside a function is not supported");
        }
        Type type = declarators.type();
        List<Declarator> locals = new ArrayList<>();
        while (!in.at(";") && (locals.isEmpty() || in.take(","))) {
            Declarator local = DeclaratorParser.variable(declarators.declarator(type));
            Expression variable = Expression.variable(local.field().glsl(), local.type());
            Expression value = local.value();
            Expression meaning =
                    modifiers.contains("const") && value != null ? variable.worth(value.value()) : variable;
            unit.declare(local.name(), () -> meaning);
            locals.add(local);
        }
        return locals;
    }

    /** Drivers differ in what an unset variable holds. */
    private static String initial(Declarator local) {
        return (local.value() == null ? Conversions.zero(local.type()) : local.value()).within(Expression.ASSIGNMENT);
    }

    private void loop() {
        in.expect("(");
        unit.enter();
        List<Declarator> counters = declarators.startsHere() ? locals() : List.of();
        String start = counters.isEmpty()
                ? in.at(";") ? "" : expressions.sequence().text()
                : joined(counters, ", ", counter -> counter.field().glsl() + " = " + initial(counter));
        in.expect(";");
        String condition = in.at(";") ? "" : value(Type.BOOL);
        in.expect(";");
        String rest = start + "; " + condition + "; "
                + (in.at(")") ? "" : expressions.sequence().text()) + ")";
        in.expect(")");
        int line = out.count();
        block("for (" + (counters.isEmpty() ? "" : counters.get(0).type().glsl() + " ") + rest);
        unit.leave();
        outliveLoop(counters, line, rest);
    }

    /** In HLSL a loop's counter can still be read after it. Only then is its declaration moved out. */
    private void outliveLoop(List<Declarator> counters, int line, String rest) {
        Set<String> block = declared;
        Set<Declarator> inside = new HashSet<>(counters);
        for (Declarator counter : counters) {
            unit.declare(counter.name(), () -> {
                if (!inside.isEmpty()) {
                    inside.clear();
                    List<Declarator> fresh = counters.stream()
                            .filter(other -> block.add(other.name()))
                            .toList();
                    out.replace(line, joined(fresh, "", other -> other.glsl() + "; ") + "for (" + rest + " {");
                }
                return Expression.variable(counter.field().glsl(), counter.type());
            });
        }
    }

    private static String joined(List<Declarator> counters, String between, Function<Declarator, String> text) {
        return counters.stream().map(text).collect(Collectors.joining(between));
    }
}
