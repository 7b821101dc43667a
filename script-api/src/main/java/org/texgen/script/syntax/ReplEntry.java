package org.texgen.script.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An entry of the REPL, made fit for a context that has run others. All offsets stay as they were typed, so errors point
 * at the right place.
 *
 * @param imports a module with only the entry's imports, which exports what they bind; empty if it has none
 * @param code the rest as a classic script, in which every top-level name may be declared again
 * @param exports the names that it marks as exported
 */
public record ReplEntry(String imports, String code, List<String> exports) {
    public static ReplEntry of(String text) {
        ModuleSyntax syntax = new ModuleSyntax(text);
        StringBuilder code = new StringBuilder(text);
        StringBuilder imports = new StringBuilder(blank(text));
        Set<String> imported = new LinkedHashSet<>();
        for (ModuleSyntax.Import statement : syntax.imports()) {
            String original = text.substring(statement.start(), statement.end());
            overwrite(code, statement.start(), blank(original));
            overwrite(imports, statement.start(), original);
            if (text.startsWith(";", statement.end())) {
                overwrite(imports, statement.end(), ";");
            }
            imported.addAll(statement.names());
        }
        List<JsToken> tokens = syntax.tokens();
        // Backwards, because only a class makes the text longer.
        for (int i = tokens.size() - 2; i >= 0; i--) {
            JsToken token = tokens.get(i);
            JsToken next = tokens.get(i + 1);
            if (syntax.isKeyword(i, "export")) {
                int end = next.is("{")
                        ? tokens.get(syntax.closing(i + 1)).end()
                        : next.is("default") ? next.end() : token.end();
                overwrite(code, token.start(), ";" + blank(text.substring(token.start() + 1, end)));
            } else if (syntax.isKeyword(i, "const") || syntax.isKeyword(i, "let")) {
                overwrite(code, token.start(), token.is("let") ? "var" : "var  ");
            } else if (syntax.isKeyword(i, "class") && next.isName() && !next.is("extends") && !syntax.is(i - 1, "=")) {
                int body = IntStream.range(i, tokens.size())
                        .filter(at -> syntax.isKeyword(at, "{"))
                        .findFirst()
                        .orElse(i);
                code.insert(
                        Math.min(code.length(), tokens.get(syntax.closing(body)).end()), ";");
                code.insert(token.start(), "var " + next.text() + " = ");
            }
        }
        String module = syntax.imports().isEmpty() ? "" : imports + "\nexport {" + String.join(",", imported) + "};";
        return new ReplEntry(module, code.toString(), syntax.exportedNames());
    }

    private static String blank(String text) {
        StringBuilder blank = new StringBuilder();
        text.chars().forEach(c -> blank.append(c == '\n' ? '\n' : ' '));
        return blank.toString();
    }

    private static void overwrite(StringBuilder text, int start, String with) {
        text.replace(start, start + with.length(), with);
    }
}
