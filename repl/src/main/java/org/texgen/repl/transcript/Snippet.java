package org.texgen.repl.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;
import org.texgen.script.syntax.Statement;

/** Some JavaScript: the names in it, and changes to it that leave the rest as it was written. */
final class Snippet {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("\\s*(\\+\\+|--|(\\*\\*|&&|\\|\\||\\?\\?|[-+*/%&|^])?=(?![=>]))");

    private record Change(int end, String text) {}

    private final String text;
    private final List<JsToken> tokens = new ArrayList<>();
    private final Map<Integer, Change> changes = new TreeMap<>();

    Snippet(String text) {
        this.text = text;
        for (JsToken token : JsLexer.code(text)) {
            tokens.add(token);
            int from = token.kind() == JsToken.Kind.TEMPLATE ? token.text().indexOf("${") : -1;
            for (; from >= 0; from = token.text().indexOf("${", from + 2)) {
                int offset = token.start() + from + 1;
                JsLexer.code(token.text().substring(from + 1)).stream()
                        .skip(1)
                        .takeWhile(inner -> inner.depth() > 0)
                        .forEach(inner -> tokens.add(
                                new JsToken(inner.kind(), inner.text(), offset + inner.start(), 1, inner.closed())));
            }
        }
    }

    List<Statement> statements() {
        return Statement.split(text);
    }

    String of(Statement statement) {
        return statement.in(text);
    }

    private boolean is(int index, String wanted) {
        return index >= 0 && index < tokens.size() && tokens.get(index).is(wanted);
    }

    /** The names that may be variables: not members, and not the keys of objects. */
    List<JsToken> variables() {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).isName() && !is(i - 1, "."))
                .filter(i -> !(is(i + 1, ":") && (is(i - 1, "{") || is(i - 1, ","))))
                .mapToObj(tokens::get)
                .toList();
    }

    boolean usesVariable(String name) {
        return variables().stream().anyMatch(token -> token.is(name));
    }

    /** Whether the name is in it as a variable or as a member. */
    boolean mentions(String name) {
        return tokens.stream().anyMatch(token -> token.is(name));
    }

    List<JsToken> strings() {
        return tokens.stream().filter(JsToken::isLiteralText).toList();
    }

    boolean hasString(String content) {
        return strings().stream().anyMatch(token -> token.content().equals(content));
    }

    /** The names that are called, as functions or as methods. */
    List<JsToken> calls() {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).isName() && is(i + 1, "("))
                .mapToObj(tokens::get)
                .toList();
    }

    /** Whether an assignment or an increment follows the token. */
    boolean assigns(JsToken token) {
        return ASSIGNMENT.matcher(text).region(token.end(), text.length()).lookingAt()
                || text.startsWith("++", token.start() - 2)
                || text.startsWith("--", token.start() - 2);
    }

    boolean assignsAnything() {
        return tokens.stream().anyMatch(token -> (token.isName() || token.is("]")) && assigns(token));
    }

    void replace(int start, int end, String with) {
        changes.put(start, new Change(end, with));
    }

    void replace(Statement statement, String with) {
        replace(statement.start(), statement.end(), with);
    }

    /** Takes a statement out, with its semicolon and its line if nothing else is on it. */
    void remove(Statement statement) {
        Matcher rest = Pattern.compile(" *;? *").matcher(text).region(statement.end(), text.length());
        int end = rest.lookingAt() ? rest.end() : statement.end();
        boolean wholeLine =
                (statement.start() == 0 || text.charAt(statement.start() - 1) == '\n') && text.startsWith("\n", end);
        replace(statement.start(), wholeLine ? end + 1 : end, "");
    }

    /** The text with its changes. */
    String changed() {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Map.Entry<Integer, Change> change : changes.entrySet()) {
            if (change.getKey() >= done) {
                result.append(text, done, change.getKey()).append(change.getValue().text);
                done = change.getValue().end;
            }
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The text with a semicolon after each statement, so that nothing put after it runs on from it. */
    static String terminated(String text) {
        Snippet code = new Snippet(text);
        for (Statement statement : code.statements()) {
            boolean block = text.charAt(statement.end() - 1) == '}'
                    && !statement.isExpression()
                    && !statement.declaresVariables();
            if (!block && !text.substring(statement.end()).stripLeading().startsWith(";")) {
                code.replace(statement.end(), statement.end(), ";");
            }
        }
        return code.changed();
    }
}
