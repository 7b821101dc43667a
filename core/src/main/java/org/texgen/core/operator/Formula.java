package org.texgen.core.operator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/** Arithmetic in a declaration, worked out on the CPU: a filter's passes, their sizes, and its {@code lets}. */
public final class Formula {
    private static final int LONGEST = 1000;
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?|\\.\\d+|[A-Za-z_]\\w*(?:\\.\\w)?|[<>=!]=|&&|\\|\\||\\S)");

    /** Binary operators, from the loosest to the tightest. */
    public static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    /** These ask about a parameter, not its number. A scope is asked for the whole text, as in {@code varies(radius)}. */
    public static final List<String> QUESTIONS = List.of("varies", "grey", "opaque", "coverage");

    private interface Term {
        double in(ToDoubleFunction<String> scope);
    }

    private final Set<String> names = new LinkedHashSet<>();
    private final Deque<String> tokens = new ArrayDeque<>();
    private final String text;
    private final Term root;

    /** Reads a number, a flag or a formula's text. */
    public Formula(Value declared) {
        text = declared instanceof Str word
                ? word.text()
                : declared instanceof Bool flag ? (flag.value() ? "1" : "0") : declared.describe();
        if (text.length() > LONGEST) {
            throw new UserError("a formula has more than " + LONGEST + " characters, which is the limit");
        }
        tokens.addAll(words());
        root = conditional();
        if (!tokens.isEmpty()) {
            throw mistake("an operator");
        }
    }

    /** Its numbers, names and signs in order. */
    public List<String> words() {
        return TOKEN.matcher(text).results().map(match -> match.group(1)).toList();
    }

    /** The names that it reads. */
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    /** Whether it is one of the {@link #QUESTIONS} and no more, as {@code varies(radius)} is. */
    public boolean onlyAsks(String question) {
        return names.size() == 1 && names.contains(text) && text.startsWith(question + "(");
    }

    public double evaluate(ToDoubleFunction<String> scope) {
        return root.in(scope);
    }

    private Term conditional() {
        Term test = binary(0);
        if (!accept("?")) {
            return test;
        }
        Term yes = conditional();
        expect(":");
        Term no = conditional();
        return scope -> test.in(scope) != 0 ? yes.in(scope) : no.in(scope);
    }

    private Term binary(int level) {
        if (level == LEVELS.size()) {
            return operand();
        }
        Term result = binary(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.element())) {
            String operator = tokens.remove();
            Term left = result;
            Term right = binary(level + 1);
            result = scope -> apply(operator, left.in(scope), right.in(scope));
        }
        return result;
    }

    private Term operand() {
        if (accept("-")) {
            Term negated = operand();
            return scope -> -negated.in(scope);
        }
        if (accept("!")) {
            Term denied = operand();
            return scope -> denied.in(scope) == 0 ? 1 : 0;
        }
        if (accept("(")) {
            Term inner = conditional();
            expect(")");
            return inner;
        }
        if (tokens.isEmpty() || !tokens.element().matches("\\.?\\w.*")) {
            throw mistake("a number or a name");
        }
        String word = tokens.remove();
        if (word.matches("[\\d.].*")) {
            double number = Double.parseDouble(word);
            return scope -> number;
        }
        return accept("(") ? call(word) : read(word);
    }

    private Term read(String name) {
        names.add(name);
        return scope -> scope.applyAsDouble(name);
    }

    private Term call(String function) {
        if (QUESTIONS.contains(function) && !tokens.isEmpty()) {
            Term answer = read(function + "(" + tokens.remove() + ")");
            expect(")");
            return answer;
        }
        FormulaFunction called = FormulaFunction.ALL.get(function);
        if (called == null) {
            throw new UserError("the formula '" + text + "' calls '" + function + "'"
                    + NameHints.choices(function, new TreeSet<>(FormulaFunction.ALL.keySet())));
        }
        List<Term> terms = new ArrayList<>();
        for (int i = 1; i <= called.arity(); i++) {
            terms.add(conditional());
            expect(i < called.arity() ? "," : ")");
        }
        return scope -> called.rule()
                .applyAsDouble(
                        terms.stream().mapToDouble(term -> term.in(scope)).toArray());
    }

    private static double apply(String operation, double a, double b) {
        return switch (operation) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            default -> holds(operation, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(String relation, double a, double b) {
        return switch (relation) {
            case "||" -> a != 0 || b != 0;
            case "&&" -> a != 0 && b != 0;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            default -> a >= b;
        };
    }

    private boolean accept(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw mistake("'" + token + "'");
        }
    }

    private UserError mistake(String expected) {
        return new UserError("the formula '" + text + "' needs " + expected
                + (tokens.isEmpty() ? " at its end" : " where it has '" + tokens.element() + "'"));
    }
}
