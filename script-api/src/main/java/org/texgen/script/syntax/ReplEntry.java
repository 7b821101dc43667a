package org.texgen.script.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An entry of the REPL, made fit for a context that has run others. Offsets stay as they were typed, so errors point
 * at the right place.
 *
 * @param imports a module with only the entry's imports, which exports what they bind; empty if it has none
 * @param code the rest as a classic script, in which every top-level name may be declared again
 * @param exports the names that it marks as exported
 */
public record ReplEntry(String imports, String code, List<String> exports) {
    public static ReplEntry of(String text) {
        StringBuilder code = new StringBuilder(text);
        StringBuilder imports = new StringBuilder(blank(text));
        Set<String> imported = new LinkedHashSet<>();
        List<Statement> statements = Statement.split(text);
        // Backwards, because a class makes the text longer.
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (statement.isImport()) {
                overwrite(code, statement.start(), blank(statement.in(text)));
                String end = text.startsWith(";", statement.end()) ? ";" : "";
                overwrite(imports, statement.start(), statement.in(text) + end);
                statement.declared().forEach(name -> imported.add(name.text()));
            } else {
                loosen(statement, code);
            }
        }
        boolean hasImports = statements.stream().anyMatch(Statement::isImport);
        String module = hasImports ? imports + "\nexport {" + String.join(",", imported) + "};" : "";
        return new ReplEntry(module, code.toString(), new ModuleSyntax(text).exportedNames());
    }

    /** Makes what a statement declares a {@code var}, and takes {@code export} away. */
    private static void loosen(Statement statement, StringBuilder code) {
        JsToken head = statement.tokens().get(statement.afterExport());
        if (statement.declaresVariables() && statement.tokens().size() > 1) {
            overwrite(code, head.start(), head.is("const") ? "var  " : "var");
        } else if (head.is("class") && !statement.declared().isEmpty()) {
            code.insert(statement.end(), ";");
            code.insert(head.start(), "var " + statement.declared().get(0).text() + " = ");
        }
        if (statement.afterExport() > 0) {
            int end = statement.isExportList() ? statement.end() : head.start();
            // After a comma, a brace opens an object.
            String lead = statement.is(1, "default") && head.is("{") ? ";0," : ";";
            overwrite(code, statement.start(), lead + blank(code.substring(statement.start() + lead.length(), end)));
        }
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
