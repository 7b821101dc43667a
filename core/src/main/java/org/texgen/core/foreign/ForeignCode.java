package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texgen.core.glsl.FunctionHead;
import org.texgen.core.glsl.MacroAliases;
import org.texgen.core.glsl.Token;

/**
 * Another tool's GLSL, with the changes that are made to single tokens of it. Its macros are not expanded, so what it
 * says of declarations is a good guess. A place counts words: the tokens that are neither blank nor in a directive.
 */
final class ForeignCode {
    static final Set<String> PRECISIONS = Set.of("lowp", "mediump", "highp");

    private static final Pattern VALUE_TYPE = Pattern.compile("bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?");

    private final List<Token> tokens = new ArrayList<>();
    private final List<Token> words = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();
    private final Set<String> structs = new HashSet<>();
    private final MacroAliases synonyms = new MacroAliases();
    private final Set<String> inMacros = new HashSet<>();
    private final IdentityHashMap<Token, String> replacements = new IdentityHashMap<>();
    private final IdentityHashMap<Token, String> additions = new IdentityHashMap<>();

    ForeignCode(List<List<Token>> lines) {
        for (List<Token> line : lines) {
            List<Token> seen = line.stream().filter(token -> !token.isBlank()).toList();
            if (seen.isEmpty() || !seen.get(0).is("#")) {
                words.addAll(seen);
            } else if (seen.size() > 2 && seen.get(1).is("define")) {
                synonyms.note(seen);
                seen.forEach(token -> inMacros.add(token.text()));
            } else if (seen.size() > 2
                    && seen.get(1).is("extension")
                    && !seen.get(2).text().startsWith("GL_ARB_")) {
                // What WebGL has as extensions is part of GLSL 4.10, where asking for it is an error.
                continue;
            }
            tokens.addAll(line);
            seen.stream().filter(Token::isName).forEach(token -> names.merge(token.text(), 1, Integer::sum));
        }
        IntStream.range(0, words.size())
                .filter(at -> word(at).equals("struct"))
                .forEach(at -> structs.add(word(at + 1)));
    }

    /** All tokens, also blanks and directives. The last is a line's end. */
    List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    List<Token> words() {
        return Collections.unmodifiableList(words);
    }

    /** The word at a place, or nothing beyond either end. */
    String word(int at) {
        return at >= 0 && at < words.size() ? words.get(at).text() : "";
    }

    /** The same, or the one word that a macro of that name stands for. */
    String unaliased(int at) {
        return synonyms.resolve(word(at));
    }

    boolean isName(int at) {
        return at < words.size() && words.get(at).isName();
    }

    /** 1 for a bracket that opens, and -1 for one that closes. */
    int nesting(int at) {
        return at < words.size() ? words.get(at).nesting() : 0;
    }

    boolean isValueType(int at) {
        return VALUE_TYPE.matcher(word(at)).matches();
    }

    Set<String> names() {
        return Collections.unmodifiableSet(names.keySet());
    }

    boolean mentions(String name) {
        return names.containsKey(name);
    }

    boolean isNamedOnce(String name) {
        return timesNamed(name) == 1;
    }

    int timesNamed(String name) {
        return names.getOrDefault(name, 0);
    }

    /** Whether the word is {@code struct}, or has been replaced by it. */
    boolean opensStruct(int at) {
        return replacements.getOrDefault(words.get(at), word(at)).equals("struct");
    }

    boolean definesStruct(String name) {
        return structs.contains(name);
    }

    boolean macrosMention(String name) {
        return inMacros.contains(name);
    }

    boolean defines(String function) {
        return definitionOf(function) >= 0;
    }

    /** The place of a function's last definition, or -1. */
    int definitionOf(String function) {
        for (int at = words.size() - 2; at > 0; at--) {
            if (word(at).equals(function)
                    && word(at + 1).equals("(")
                    && (word(at - 1).equals("void") || isValueType(at - 1))) {
                return at;
            }
        }
        return -1;
    }

    /** The functions that give a number, a vector or a matrix. */
    List<FunctionHead> functions() {
        return IntStream.range(1, words.size())
                .filter(at -> word(at + 1).equals("(") && isValueType(at - 1))
                .mapToObj(at -> FunctionHead.at(words, at))
                .toList();
    }

    /** The names that are called, or that a macro has and may call. */
    Set<String> called() {
        Set<String> called = new HashSet<>(inMacros);
        IntStream.range(0, words.size()).filter(at -> word(at + 1).equals("(")).forEach(at -> called.add(word(at)));
        return called;
    }

    /** The names that follow a type, in any scope. */
    Set<String> typedNames() {
        return IntStream.range(1, words.size())
                .filter(at -> isValueType(at - 1) || word(at - 1).startsWith("sampler"))
                .mapToObj(this::word)
                .collect(Collectors.toSet());
    }

    /** The variables that the code declares at its top level, but for those that were removed. */
    Set<String> globals() {
        Set<String> globals = new HashSet<>();
        for (int at = 0, depth = 0; at < words.size(); depth += nesting(at++)) {
            if (depth == 0 && (isValueType(at) || word(at).equals("sampler2D")) && !isRemoved(at)) {
                for (int name : declaredAfter(at)) {
                    if (!isRemoved(name)) {
                        globals.add(word(name));
                    }
                    at = declaratorEnd(name);
                }
            }
        }
        return globals;
    }

    /** Whether the code declares a variable of that name at its top level, whatever its type is. */
    boolean declaresGlobal(String name) {
        if (!mentions(name)) {
            return false;
        }
        for (int at = 0, depth = 0; at < words.size(); depth += nesting(at++)) {
            if (depth == 0
                    && at > 0
                    && word(at).equals(name)
                    && precedesDeclarator(words.get(at - 1))
                    && !word(at + 1).equals("(")) {
                return true;
            }
        }
        return false;
    }

    private static boolean precedesDeclarator(Token token) {
        return token.isName() || token.is(",") || token.is("]") || token.is("}");
    }

    /** The names of the fields of structs and blocks, where they are declared. */
    private Set<Token> fieldNames() {
        Set<Token> fields = Collections.newSetFromMap(new IdentityHashMap<>());
        boolean inStruct = false;
        for (int at = 1; at < words.size(); at++) {
            if (word(at).equals("{") || word(at).equals("}")) {
                inStruct = word(at).equals("{") && (opensStruct(at - 1) || (at > 1 && opensStruct(at - 2)));
            } else if (inStruct && precedesDeclarator(words.get(at - 1))) {
                fields.add(words.get(at));
            }
        }
        return fields;
    }

    /** The places of the variables that a statement declares with the type at this place. */
    List<Integer> declaredAfter(int type) {
        List<Integer> places = new ArrayList<>();
        int name = word(type + 1).equals("[") ? afterBrackets(type + 1) : type + 1;
        while (name < words.size()
                && words.get(name).isName()
                && !word(name + 1).equals("(")) {
            places.add(name);
            int end = declaratorEnd(name);
            name = word(end).equals(",") ? end + 1 : words.size();
        }
        return places;
    }

    /** The place after the bracket that closes the one at this place. */
    int afterBrackets(int open) {
        int at = open + 1;
        for (int depth = 1; at < words.size() && depth > 0; at++) {
            depth += nesting(at);
        }
        return at;
    }

    /** The comma or semicolon after a declared name and its initialiser. */
    int declaratorEnd(int name) {
        int at = name;
        for (int depth = 0; at < words.size() && depth >= 0; depth += nesting(at++)) {
            if (word(at).equals(";") || (depth == 0 && word(at).equals(","))) {
                break;
            }
        }
        return at;
    }

    boolean isRemoved(int at) {
        return at >= 0 && "".equals(replacements.get(words.get(at)));
    }

    void remove(List<Token> unwanted) {
        unwanted.forEach(token -> replace(token, ""));
    }

    void replace(Token token, String text) {
        replacements.put(token, text);
    }

    void addAfter(Token token, String text) {
        additions.merge(token, text, String::concat);
    }

    void writeTo(SplicedText out, NameEscaping spelling) {
        Set<Token> fields = fieldNames();
        List<Token> seen = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .toList();
        int next = 0;
        for (Token token : tokens) {
            next += token.kind() == Token.Kind.SPACE ? 0 : 1;
            String text = replacements.get(token);
            if (text == null && token.isName()) {
                text = spelling.of(
                        token.text(),
                        fields.contains(token)
                                || (next > 1 && seen.get(next - 2).is(".")));
            }
            out.add(token, (text == null ? token.text() : text) + additions.getOrDefault(token, ""));
        }
    }
}
