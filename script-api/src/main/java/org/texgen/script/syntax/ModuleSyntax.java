package org.texgen.script.syntax;

import java.util.List;
import java.util.stream.IntStream;

/** What some JavaScript imports and exports. */
public record ModuleSyntax(String text) {
    /** The strings that name other modules, in statements and in {@code import(...)}. */
    public List<JsToken> specifiers() {
        Statement all = new Statement(JsLexer.code(text));
        return IntStream.range(0, all.tokens().size())
                .filter(i -> all.is(i - 1, "from")
                        || all.is(i - 1, "import")
                        || (all.is(i - 1, "(") && all.is(i - 2, "import")))
                .mapToObj(all.tokens()::get)
                .filter(JsToken::isLiteralText)
                .toList();
    }

    /** In the order of the text. */
    public List<String> exportedNames() {
        return Statement.split(text).stream()
                .flatMap(statement -> statement.exported().stream())
                .distinct()
                .toList();
    }
}
