package org.texgen.core.foreign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.texgen.core.glsl.Token;
import org.texgen.core.source.UserError;

/** Another tool's GLSL, with the changes that are made to single tokens of it. */
final class Code {
    private static final Pattern VALUE_TYPE = Pattern.compile("bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?");
    private static final Set<String> STORAGE = Set.of("uniform", "varying", "in", "out");
    private static final Set<String> PRECISIONS = Set.of("lowp", "mediump", "highp");
    private static final Set<String> QUALIFIERS = Set.of("flat", "smooth", "noperspective", "centroid", "invariant");
    private static final Set<String> STATEMENT_ENDS = Set.of("", ";", "{", "}");
    private static final String WHOLE_POWER = Spelling.PREFIX + "wholePow";
    private static final int MOST_VARIABLES = 1024;
    private static final int LONGEST_CONSTANT = 200;

    /**
     * A variable of the shader's interface.
     *
     * @param value the words of its initialiser
     * @param lead the words of its statement before the type
     * @param statement all words of that statement
     */
    record Variable(
            Token storage,
            String type,
            Token name,
            boolean array,
            List<Token> value,
            List<Token> lead,
            List<Token> statement) {}

    private final List<Token> tokens = new ArrayList<>();
    /** The tokens that are neither blank nor part of a directive. */
    private final List<Token> words = new ArrayList<>();

    private final Set<String> names = new HashSet<>();
    private final IdentityHashMap<Token, String> replacements = new IdentityHashMap<>();
    private final IdentityHashMap<Token, String> additions = new IdentityHashMap<>();

    Code(List<List<Token>> lines) {
        for (List<Token> line : lines) {
            List<Token> seen = line.stream().filter(token -> !token.isBlank()).toList();
            boolean directive = !seen.isEmpty() && seen.get(0).is("#");
            // What WebGL has as extensions is part of GLSL 4.10, where asking for it is an error.
            if (directive
                    && seen.size() > 2
                    && seen.get(1).is("extension")
                    && !seen.get(2).text().startsWith("GL_ARB_")) {
                continue;
            }
            tokens.addAll(line);
            seen.stream().filter(Token::isName).forEach(token -> names.add(token.text()));
            if (!directive) {
                words.addAll(seen);
            }
        }
    }

    Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    boolean mentions(String name) {
        return names.contains(name);
    }

    boolean defines(String function) {
        return definitionOf(function) >= 0;
    }

    /** The place among the words of a function's last definition, or -1. */
    int definitionOf(String function) {
        for (int at = words.size() - 2; at > 0; at--) {
            if (word(at).equals(function)
                    && word(at + 1).equals("(")
                    && (word(at - 1).equals("void") || isValueType(word(at - 1)))) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isValueType(String word) {
        return VALUE_TYPE.matcher(word).matches();
    }

    private String word(int at) {
        return at >= 0 && at < words.size() ? words.get(at).text() : "";
    }

    private int nesting(int at) {
        return switch (word(at)) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    /** The uniforms, and the variables that come in or go out. */
    List<Variable> interfaceVariables() {
        List<Variable> found = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < words.size(); at++) {
            depth += nesting(at);
            if (depth == 0 && (word(at).equals(";") || word(at).equals("}"))) {
                readStatement(start, at, found);
                start = at + 1;
            }
        }
        return found;
    }

    private void readStatement(int start, int end, List<Variable> found) {
        int at = start;
        if (word(at).equals("layout")) {
            while (at < end && !word(at - 1).equals(")")) {
                at++;
            }
        }
        while (QUALIFIERS.contains(word(at))) {
            at++;
        }
        if (at >= end || !STORAGE.contains(word(at)) || !word(end).equals(";")) {
            return;
        }
        Token storage = words.get(at);
        int type = PRECISIONS.contains(word(at + 1)) ? at + 2 : at + 1;
        for (int name = type + 1; name < end; name = declaratorEnd(name) + 1) {
            if (found.size() == MOST_VARIABLES) {
                throw new UserError(
                        "a shader has at most " + MOST_VARIABLES + " uniforms and varyings", storage.location());
            }
            if (words.get(name).isName()) {
                found.add(new Variable(
                        storage,
                        word(type),
                        words.get(name),
                        word(name + 1).equals("["),
                        word(name + 1).equals("=") ? words.subList(name + 2, declaratorEnd(name)) : List.of(),
                        words.subList(start, type),
                        words.subList(start, end + 1)));
            }
        }
    }

    /** The comma or semicolon after a declared name and its initialiser. */
    private int declaratorEnd(int name) {
        int at = name;
        for (int depth = 0; at < words.size() && depth >= 0; depth += nesting(at++)) {
            if (word(at).equals(";") || (depth == 0 && word(at).equals(","))) {
                break;
            }
        }
        return at;
    }

    /** The variables that the code declares at its top level, but for those that were removed. */
    Set<String> globals() {
        Set<String> globals = new HashSet<>();
        for (int at = 0, depth = 0; at < words.size(); depth += nesting(at++)) {
            if (depth == 0 && isValueType(word(at)) && !isRemoved(at)) {
                for (int name : declaredAfter(at)) {
                    globals.add(word(name));
                    at = declaratorEnd(name);
                }
            }
        }
        return globals;
    }

    /** The places of the variables that a statement declares with the type at this place. */
    private List<Integer> declaredAfter(int type) {
        List<Integer> places = new ArrayList<>();
        int name = type + 1;
        while (name < words.size()
                && words.get(name).isName()
                && !word(name + 1).equals("(")) {
            places.add(name);
            int end = declaratorEnd(name);
            name = word(end).equals(",") ? end + 1 : words.size();
        }
        return places;
    }

    private boolean isRemoved(int at) {
        return at >= 0 && "".equals(replacements.get(words.get(at)));
    }

    void remove(List<Token> unwanted) {
        // The variables of one statement each ask for its removal.
        if (!unwanted.isEmpty() && !"".equals(replacements.get(unwanted.get(unwanted.size() - 1)))) {
            unwanted.forEach(token -> replace(token, ""));
        }
    }

    void replace(Token token, String text) {
        replacements.put(token, text);
    }

    /** Spells out what the drivers that shaders are written on do unasked, and GLSL 4.10 does not promise. */
    void makePortable() {
        zeroVariables();
        zeroResult();
        convertReturns();
        if (!defines("pow")) {
            markWholePowers();
        }
    }

    /** Whether the code now calls the translation's {@code wholePow}. */
    boolean hasWholePowers() {
        return replacements.containsValue(WHOLE_POWER);
    }

    /** Most drivers multiply out {@code pow(x, 3.0)}, so that it works for a negative x. */
    private void markWholePowers() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < words.size(); at++) {
            if (word(at).equals("(")) {
                open.push(at);
            } else if (word(at).equals(")") && !open.isEmpty()) {
                int function = open.pop() - 1;
                if (word(function).equals("pow")
                        && word(at - 2).equals(",")
                        && word(at - 1).matches("([3-9]|[1-9]\\d)(\\.0*f?)?")
                        && !isConstant(function)) {
                    replace(words.get(function), WHOLE_POWER);
                }
            }
        }
    }

    /** Whether a word is part of a constant's value, which may call only built-in functions. */
    private boolean isConstant(int place) {
        int at = place;
        while (at > place - LONGEST_CONSTANT && !STATEMENT_ENDS.contains(word(at)) && !word(at).equals("const")) {
            at--;
        }
        return word(at).equals("const");
    }

    /** Later versions of GLSL convert {@code return 0;} in a function that gives a float. */
    private void convertReturns() {
        boolean givesFloat = false;
        for (int at = 0, depth = 0; at < words.size(); depth += nesting(at++)) {
            if (depth == 0 && word(at).equals("(")) {
                givesFloat = word(at - 2).equals("float");
            } else if (givesFloat && word(at).equals("return")) {
                int number = word(at + 1).equals("-") ? at + 2 : at + 1;
                if (word(number).matches("0|[1-9]\\d*") && word(number + 1).equals(";")) {
                    additions.put(words.get(number), ".0");
                }
            }
        }
    }

    /** WebGL starts every variable at zero. */
    private void zeroVariables() {
        boolean inStruct = false;
        for (int at = 0; at < words.size(); at++) {
            inStruct = word(at).equals("struct") || (inStruct && !word(at).equals("}"));
            if (!inStruct && isValueType(word(at)) && !isRemoved(at) && startsStatement(at)) {
                String zero = " = " + word(at) + "(0)";
                for (int name : declaredAfter(at)) {
                    if (word(name + 1).equals(",") || word(name + 1).equals(";")) {
                        additions.put(words.get(name), zero);
                    }
                    at = declaratorEnd(name);
                }
            }
        }
    }

    private void zeroResult() {
        for (int at = 0; at < words.size(); at++) {
            if (word(at).equals("mainImage") && word(at + 2).equals("out")) {
                replace(words.get(at + 2), "inout");
            }
        }
    }

    private boolean startsStatement(int type) {
        int before = PRECISIONS.contains(word(type - 1)) ? type - 2 : type - 1;
        return STATEMENT_ENDS.contains(word(before))
                || isRemoved(before)
                || (word(before).equals("(") && word(before - 1).equals("for"));
    }

    void writeTo(Splice out, Spelling spelling) {
        List<Token> seen = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .toList();
        int next = 0;
        for (Token token : tokens) {
            next += token.kind() == Token.Kind.SPACE ? 0 : 1;
            String text = replacements.get(token);
            if (text == null && token.isName()) {
                // Every line ends with a token of its own, so a name has one after it.
                text = spelling.of(
                        token.text(),
                        next > 1 && seen.get(next - 2).is("."),
                        seen.get(next).isName());
            }
            out.add(token, (text == null ? token.text() : text) + additions.getOrDefault(token, ""));
        }
    }
}
