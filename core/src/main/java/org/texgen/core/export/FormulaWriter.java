package org.texgen.core.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.texgen.core.operator.Formula;

/** Writes a formula, which is known to be well formed, as a GLSL expression in which all is a float. */
final class FormulaWriter {
    /** Those that GLSL lacks, or leaves undefined for some arguments. */
    private static final List<String> OWN_FUNCTIONS = List.of("round", "pow", "clamp", "atan2");

    private final Deque<String> tokens;
    private final UnaryOperator<String> names;

    FormulaWriter(Formula formula, UnaryOperator<String> names) {
        this.tokens = new ArrayDeque<>(formula.words());
        this.names = names;
    }

    String text() {
        String test = binary(0);
        if (!accept("?")) {
            return test;
        }
        String yes = text();
        accept(":");
        return "(" + test + " != 0.0 ? " + yes + " : " + text() + ")";
    }

    private String binary(int level) {
        if (level == Formula.LEVELS.size()) {
            return operand();
        }
        String left = binary(level + 1);
        while (!tokens.isEmpty() && Formula.LEVELS.get(level).contains(tokens.element())) {
            String operator = tokens.remove();
            String right = binary(level + 1);
            left = switch (operator) {
                case "+", "-", "*", "/" -> "(" + left + " " + operator + " " + right + ")";
                case "%" -> "tg_remainder(" + left + ", " + right + ")";
                case "||", "&&" -> "float(" + left + " != 0.0 " + operator + " " + right + " != 0.0)";
                default -> "float(" + left + " " + operator + " " + right + ")";
            };
        }
        return left;
    }

    private String operand() {
        String word = tokens.remove();
        if (word.equals("-")) {
            return "(- " + operand() + ")";
        } else if (word.equals("!")) {
            return "float(" + operand() + " == 0.0)";
        } else if (word.equals("(")) {
            return arguments().get(0);
        } else if (word.matches("[\\d.].*")) {
            return Glsl.number(Double.parseDouble(word));
        } else if (!accept("(")) {
            return names.apply(word);
        } else if (Formula.QUESTIONS.contains(word)) {
            return names.apply(word + "(" + tokens.remove() + tokens.remove());
        }
        return Glsl.call(OWN_FUNCTIONS.contains(word) ? "tg_" + word : word, arguments());
    }

    private List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        do {
            arguments.add(text());
        } while (accept(","));
        accept(")");
        return arguments;
    }

    private boolean accept(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }
}
