package org.texgen.core.export.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.export.translate.Declarations.Function;
import org.texgen.core.export.translate.Declarations.Variable;
import org.texgen.core.glsl.LexemeCursor;

/** Reads an expression and writes it again, finding the type of each part. */
final class ExpressionWriter {
    /** Binary operators, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "^^", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    private static final Set<String> TESTS = Set.of("||", "^^", "&&", "==", "!=", "<", ">", "<=", ">=");
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");

    private final Translation program;
    private final Locals locals;
    private final LexemeCursor<Word> cursor;

    ExpressionWriter(Translation program, Locals locals, LexemeCursor<Word> cursor) {
        this.program = program;
        this.locals = locals;
        this.cursor = cursor;
    }

    /** Expressions with commas between them. */
    Expression sequence() {
        Expression result = assignment();
        while (cursor.take(",")) {
            Expression next = assignment();
            result = new Expression(result.text() + ", " + next.text(), next.type());
        }
        return result;
    }

    private Expression assignment() {
        Expression left = binary(0);
        if (cursor.take("?")) {
            Expression yes = sequence();
            cursor.expect(":");
            Expression no = assignment().widenedTo(yes.type());
            if (program.declarations.structs.containsKey(no.type())) {
                return BuiltIns.written(program.choice(no.type()), List.of(left, yes, no), no.type());
            }
            return new Expression(left.text() + " ? " + yes.widenedTo(no.type()).text() + " : " + no.text(), no.type());
        } else if (ASSIGNMENTS.contains(cursor.peek().text())) {
            String operator = cursor.next().text();
            Expression right = assignment();
            right = operator.length() == 3
                    ? right.withScalar(Types.scalar(left.type()))
                    : widened(right, Types.scalar(left.type()));
            return new Expression(left.text() + " " + operator + " " + right.text(), left.type());
        }
        return left;
    }

    private static Expression widened(Expression operand, String scalar) {
        return operand.widenedTo(Types.vector(scalar, Types.size(operand.type())));
    }

    private Expression binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        Expression result = binary(level + 1);
        while (LEVELS.get(level).contains(cursor.peek().text())) {
            result = combined(result, cursor.next().text(), binary(level + 1));
        }
        return result;
    }

    private static Expression combined(Expression left, String operator, Expression right) {
        if (operator.equals("<<") || operator.equals(">>")) {
            // Godot shifts only by a number of the same type.
            Expression count = right.withScalar(Types.scalar(left.type()));
            return new Expression(left.text() + " " + operator + " " + count.text(), left.type());
        } else if (operator.equals("^^")) {
            return new Expression("((" + left.text() + ") != (" + right.text() + "))", "bool");
        }
        String scalar = Types.wider(left.type(), right.type());
        Expression one = widened(left, scalar);
        Expression other = widened(right, scalar);
        return new Expression(
                one.text() + " " + operator + " " + other.text(),
                TESTS.contains(operator) ? "bool" : arithmeticType(one.type(), other.type()));
    }

    private static String arithmeticType(String left, String right) {
        if (Types.isMatrix(left) && Types.isVector(right)) {
            return Types.element(left);
        } else if (Types.isVector(left) && Types.isMatrix(right)) {
            return "vec" + Types.columns(right);
        } else if (Types.isMatrix(left) && Types.isMatrix(right)) {
            return Types.matrix(Types.columns(right), Types.size(left));
        }
        return Types.size(left) > 1 ? left : right;
    }

    private Expression unary() {
        if (List.of("-", "+", "!", "~", "++", "--").contains(cursor.peek().text())) {
            String operator = cursor.next().text();
            Expression operand = unary();
            String gap = operand.text().startsWith(operator) ? " " : "";
            return new Expression(operator + gap + operand.text(), operand.type());
        }
        Expression result = primary();
        while (true) {
            if (cursor.take("[")) {
                result = new Expression(result.text() + "[" + sequence().text() + "]", Types.element(result.type()));
                cursor.expect("]");
            } else if (cursor.take(".")) {
                result = member(result, cursor.next());
            } else if (cursor.at("++") || cursor.at("--")) {
                result = new Expression(result.text() + cursor.next().text(), result.type());
            } else {
                return result;
            }
        }
    }

    private Expression member(Expression whole, Word name) {
        if (name.is("length") && cursor.take("(")) {
            cursor.expect(")");
            return new Expression(whole.text() + ".length()", "int");
        }
        List<Variable> members = program.declarations.structs.get(whole.type());
        if (members == null) {
            String type = Types.vector(Types.scalar(whole.type()), name.text().length());
            return new Expression(whole.text() + "." + name.text(), type);
        }
        Variable member = members.stream()
                .filter(each -> each.name().is(name.text()))
                .findFirst()
                .orElseThrow(() -> name.mistake("there is no member '" + name.text() + "'"));
        return new Expression(whole.text() + "." + Names.member(name.text()), member.type());
    }

    private Expression primary() {
        Word word = cursor.next();
        String text = word.text();
        if (word.is("(")) {
            Expression inner = sequence();
            cursor.expect(")");
            return new Expression("(" + inner.text() + ")", inner.type());
        } else if (text.matches("0[xX]\\p{XDigit}+[uU]?|\\d+[uU]?")) {
            return new Expression(text.replace('U', 'u'), text.matches(".*[uU]") ? "uint" : "int");
        } else if (text.matches("\\.?\\d.*")) {
            return new Expression(text.replaceFirst("(lf|LF|[fF])$", "").replace('E', 'e'), "float");
        } else if (word.is("true") || word.is("false")) {
            return new Expression(text, "bool");
        } else if (!word.isName()) {
            throw word.mistake("expected a value before '" + text + "'");
        } else if (program.isType(text) && !locals.has(text)) {
            return construct(word);
        } else if (cursor.at("(")) {
            return call(word, arguments());
        }
        return locals.find(text).orElseGet(() -> program.global(word, locals));
    }

    private List<Expression> arguments() {
        cursor.expect("(");
        cursor.take("void");
        List<Expression> arguments = new ArrayList<>();
        while (!cursor.take(")")) {
            arguments.add(assignment());
            cursor.take(",");
        }
        return arguments;
    }

    private Expression construct(Word word) {
        String type = word.text().replaceFirst("^mat(.)x\\1$", "mat$1");
        if (cursor.at("[")) {
            cursor.between("[", "]");
            List<Expression> items =
                    arguments().stream().map(item -> item.widenedTo(type)).toList();
            String length = "[" + items.size() + "]";
            return BuiltIns.written(program.type(type, word) + length, items, type + length);
        }
        List<Variable> members = program.declarations.structs.get(type);
        return members == null
                ? BuiltIns.construct(type, arguments())
                : BuiltIns.written(program.type(type, word), passed(arguments(), members), type);
    }

    private List<Expression> passed(List<Expression> arguments, List<Variable> parameters) {
        if (arguments.size() != parameters.size()) {
            throw cursor.mistake("expected " + parameters.size() + " arguments");
        }
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> arguments.get(i).widenedTo(parameters.get(i).type()))
                .toList();
    }

    private Expression call(Word name, List<Expression> arguments) {
        Function best = null;
        int fewest = Integer.MAX_VALUE;
        for (Function overload : program.declarations.functions.getOrDefault(name.text(), List.of())) {
            int conversions = conversions(arguments, overload.types());
            if (conversions < fewest) {
                best = overload;
                fewest = conversions;
            }
        }
        return best == null
                ? BuiltIns.call(name, arguments)
                : program.call(best, passed(arguments, best.parameters()), locals);
    }

    /** The largest number where the arguments don't fit. */
    private static int conversions(List<Expression> arguments, List<String> types) {
        if (arguments.size() != types.size()) {
            return Integer.MAX_VALUE;
        }
        int count = 0;
        for (int i = 0; i < types.size(); i++) {
            if (Types.widens(arguments.get(i).type(), types.get(i))) {
                count++;
            } else if (!Types.same(arguments.get(i).type(), types.get(i))) {
                return Integer.MAX_VALUE;
            }
        }
        return count;
    }
}
