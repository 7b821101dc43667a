package org.texgen.core.export.translate;

import java.util.List;
import java.util.stream.Collectors;
import org.texgen.core.export.translate.Declarations.Head;
import org.texgen.core.export.translate.Declarations.Variable;
import org.texgen.core.glsl.LexemeCursor;

/** Reads the body of a function and writes it again, a statement to a line. */
final class StatementWriter {
    private static final String INDENT = "  ";

    private final Translation program;
    private final Locals locals;
    private final LexemeCursor<Word> cursor;
    private final String returned;
    private final StringBuilder text = new StringBuilder();

    StatementWriter(Translation program, Locals locals, List<Word> body, String returned) {
        this.program = program;
        this.locals = locals;
        this.cursor = Word.cursor(body);
        this.returned = returned;
    }

    String body() {
        while (!cursor.atEnd()) {
            statement(INDENT);
        }
        return text.toString();
    }

    private Expression expression() {
        return new ExpressionWriter(program, locals, cursor).sequence();
    }

    private String condition() {
        cursor.expect("(");
        String condition = expression().text();
        cursor.expect(")");
        return "(" + condition + ")";
    }

    private void statement(String indent) {
        if (cursor.take(";")) {
            return;
        } else if (cursor.at("struct")) {
            program.declarations.struct(cursor).forEach(each -> text.append(indent + declared(each) + ";\n"));
            return;
        } else if (startsDeclaration()) {
            Head.read(cursor).variables(cursor).forEach(each -> text.append(indent + declared(each) + ";\n"));
            return;
        }
        text.append(indent);
        switch (cursor.peek().text()) {
            case "{" -> block(indent);
            case "if" -> branches(indent);
            case "for" -> loop(indent);
            case "while", "switch" -> {
                text.append(cursor.next().text() + " " + condition() + " ");
                block(indent);
            }
            case "do" -> {
                text.append(cursor.next().text() + " ");
                block(indent);
                cursor.expect("while");
                text.append(" while " + condition());
                end(";");
            }
            case "case" -> {
                text.append(cursor.next().text() + " " + expression().text());
                end(":");
            }
            case "default" -> {
                text.append(cursor.next().text());
                end(":");
            }
            case "return", "break", "continue", "discard" -> {
                text.append(cursor.next().text());
                text.append(
                        cursor.at(";")
                                ? ""
                                : " " + expression().widenedTo(returned).text());
                end(";");
            }
            default -> {
                text.append(expression().text());
                end(";");
            }
        }
        text.append('\n');
    }

    private void end(String mark) {
        cursor.expect(mark);
        text.append(mark);
    }

    private boolean startsDeclaration() {
        String first = cursor.peek().text();
        return first.equals("const")
                || first.matches("double|dvec[234]|dmat[234].*")
                || (program.isType(first)
                        && !locals.has(first)
                        && !cursor.peek(1).is("("));
    }

    private String declared(Variable variable) {
        Expression value = program.valueOf(variable, locals);
        String name = program.names.local(variable.name().text(), locals);
        String declaration = program.declaration(variable, name, value, locals);
        locals.put(variable.name().text(), new Expression(name, variable.type()));
        return declaration;
    }

    /** One statement or several, always in braces. */
    private void block(String indent) {
        text.append("{\n");
        locals.open();
        if (cursor.take("{")) {
            while (!cursor.take("}")) {
                statement(indent + INDENT);
            }
        } else {
            statement(indent + INDENT);
        }
        locals.close();
        text.append(indent).append('}');
    }

    private void branches(String indent) {
        text.append(cursor.next().text() + " " + condition() + " ");
        block(indent);
        if (cursor.take("else")) {
            text.append(" else ");
            if (cursor.at("if")) {
                branches(indent);
            } else {
                block(indent);
            }
        }
    }

    private void loop(String indent) {
        cursor.expect("for");
        cursor.expect("(");
        locals.open();
        text.append("for (");
        if (startsDeclaration()) {
            List<String> all = Head.read(cursor).variables(cursor).stream()
                    .map(this::declared)
                    .toList();
            text.append(all.get(0))
                    .append(all.stream()
                            .skip(1)
                            .map(each -> "," + each.substring(each.indexOf(' ')))
                            .collect(Collectors.joining()))
                    .append(';');
        } else {
            optional("", ";");
        }
        optional(" ", ";");
        optional(" ", ")");
        text.append(' ');
        block(indent);
        locals.close();
    }

    private void optional(String before, String mark) {
        text.append(cursor.at(mark) ? "" : before + expression().text());
        end(mark);
    }
}
