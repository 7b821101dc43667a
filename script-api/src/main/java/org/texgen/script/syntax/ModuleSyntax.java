package org.texgen.script.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The import and export statements of some JavaScript. */
public final class ModuleSyntax {
    private static final Set<String> DECLARATIONS = Set.of("const", "let", "var", "function", "class", "async");

    /** An import statement between two offsets, with the local names that it binds. */
    public record Import(int start, int end, List<String> names) {}

    private final List<JsToken> tokens;

    public ModuleSyntax(String text) {
        tokens = JsLexer.code(text);
    }

    List<JsToken> tokens() {
        return tokens;
    }

    boolean is(int index, String text) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(text);
    }

    /** Whether a token is this keyword at the top level, and not a property of that name. */
    boolean isKeyword(int index, String keyword) {
        return is(index, keyword) && tokens.get(index).depth() == 0 && !is(index - 1, ".");
    }

    /** The strings that name other modules, in statements and in {@code import(...)}. */
    public List<JsToken> specifiers() {
        return IntStream.range(0, tokens.size())
                .filter(i -> is(i - 1, "from") || is(i - 1, "import") || (is(i - 1, "(") && is(i - 2, "import")))
                .mapToObj(tokens::get)
                .filter(JsToken::isLiteralText)
                .toList();
    }

    List<Import> imports() {
        List<Import> imports = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (isKeyword(i, "import") && !is(i + 1, "(") && !is(i + 1, ".")) {
                List<String> names = new ArrayList<>();
                int last = i + 1;
                for (;
                        last < tokens.size()
                                && !(tokens.get(last).isLiteralText()
                                        && tokens.get(last).depth() == 0);
                        last++) {
                    if (tokens.get(last).isName() && (is(last + 1, ",") || is(last + 1, "}") || is(last + 1, "from"))) {
                        names.add(tokens.get(last).text());
                    }
                }
                last = is(last + 1, "with") && is(last + 2, "{")
                        ? closing(last + 2)
                        : Math.min(last, tokens.size() - 1);
                imports.add(new Import(tokens.get(i).start(), tokens.get(last).end(), names));
            }
        }
        return imports;
    }

    /** The index of the bracket that closes the one at an index, or of the last token. */
    int closing(int open) {
        int at = Math.min(open + 1, tokens.size() - 1);
        while (at < tokens.size() - 1
                && tokens.get(at).depth() > tokens.get(open).depth()) {
            at++;
        }
        return at;
    }

    /** The names in export statements, in the order of the text. Some may be no export themselves, as x in x as y. */
    public List<String> exportedNames() {
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            if (!isKeyword(i, "export")) {
                continue;
            }
            if (is(i + 1, "{") || is(i + 1, "default")) {
                addBound(i + 1, names);
            } else if (DECLARATIONS.contains(tokens.get(i + 1).text())) {
                for (int at = i + 2; at < tokens.size() && (at == i + 2 || !endsDeclaration(at)); at++) {
                    if (at == i + 2 || (is(at - 1, ",") && tokens.get(at).depth() == 0)) {
                        addBound(at, names);
                    }
                }
            }
        }
        return List.copyOf(names);
    }

    private boolean endsDeclaration(int at) {
        JsToken token = tokens.get(at);
        return token.depth() == 0
                && Stream.of(";", "export", "import", "const", "let", "var").anyMatch(token::is);
    }

    private void addBound(int at, Set<String> names) {
        for (int i = at, last = tokens.get(at).isName() ? at : closing(at); i <= last; i++) {
            if (tokens.get(i).isName() && !is(i + 1, ":") && !is(i + 1, "as") && !is(i, "as")) {
                names.add(tokens.get(i).text());
            }
        }
    }
}
