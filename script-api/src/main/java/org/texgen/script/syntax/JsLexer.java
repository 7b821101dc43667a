package org.texgen.script.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Cuts JavaScript into tokens. It accepts any text, also one that is still being typed. */
public final class JsLexer {
    private static final Set<String> BEFORE_REGEX =
            Set.of("return", "typeof", "case", "in", "of", "else", "void", "yield", "await", "throw");
    private static final int DEEPEST_TEMPLATE = 64;

    private final String text;
    private int at;
    private int templateDepth;

    private JsLexer(String text) {
        this.text = text;
    }

    /** All tokens but white space. */
    public static List<JsToken> tokens(String text) {
        return new JsLexer(text).read(false);
    }

    /** All tokens but white space and comments. */
    public static List<JsToken> code(String text) {
        return tokens(text).stream()
                .filter(token -> token.kind() != JsToken.Kind.COMMENT)
                .toList();
    }

    private List<JsToken> read(boolean interpolated) {
        List<JsToken> tokens = new ArrayList<>();
        JsToken before = null;
        int depth = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
                at++;
                continue;
            }
            if (interpolated && depth == 0 && first == '}') {
                break;
            }
            depth = Math.max(0, depth - (")]}".indexOf(first) >= 0 ? 1 : 0));
            JsToken token = next(before, depth);
            depth += "([{".indexOf(first) >= 0 ? 1 : 0;
            tokens.add(token);
            before = token.kind() == JsToken.Kind.COMMENT ? before : token;
        }
        return tokens;
    }

    private JsToken next(@Nullable JsToken before, int depth) {
        int start = at;
        char first = text.charAt(at++);
        JsToken.Kind kind = JsToken.Kind.PUNCTUATION;
        boolean closed = true;
        if (text.startsWith("//", start) || (start == 0 && text.startsWith("#!"))) {
            kind = JsToken.Kind.COMMENT;
            skipWhile(c -> c != '\n');
        } else if (text.startsWith("/*", start)) {
            kind = JsToken.Kind.COMMENT;
            int end = text.indexOf("*/", start + 2);
            closed = end >= 0;
            at = closed ? end + 2 : text.length();
        } else if (first == '\'' || first == '"' || first == '`') {
            kind = first == '`' ? JsToken.Kind.TEMPLATE : JsToken.Kind.STRING;
            closed = skipTo(first);
        } else if (first == '/' && startsOperand(before)) {
            kind = JsToken.Kind.REGEX;
            closed = skipTo('/');
            skipWhile(Character::isLetter);
        } else if (Character.isDigit(first)
                || (first == '.' && at < text.length() && Character.isDigit(text.charAt(at)))) {
            kind = JsToken.Kind.NUMBER;
            skipWhile(c -> Character.isLetterOrDigit(c) || c == '.' || c == '_');
        } else if (Character.isJavaIdentifierStart(first)) {
            kind = JsToken.Kind.NAME;
            skipWhile(Character::isJavaIdentifierPart);
        } else if (text.startsWith("...", start) || text.startsWith("=>", start)) {
            at = start + (first == '.' ? 3 : 2);
        }
        return new JsToken(kind, text.substring(start, at), start, depth, closed);
    }

    private boolean startsOperand(@Nullable JsToken before) {
        if (before == null) {
            return true;
        } else if (before.kind() != JsToken.Kind.PUNCTUATION) {
            return BEFORE_REGEX.contains(before.text()) && !text.startsWith(".", before.start() - 1);
        }
        boolean counts = text.startsWith("++", before.start() - 1) || text.startsWith("--", before.start() - 1);
        return !counts && !")]}".contains(before.text());
    }

    private void skipWhile(IntPredicate test) {
        while (at < text.length() && test.test(text.charAt(at))) {
            at++;
        }
    }

    private boolean skipTo(char end) {
        boolean inClass = false;
        while (at < text.length() && (end == '`' || text.charAt(at) != '\n')) {
            char c = text.charAt(at++);
            if (c == end && !inClass) {
                return true;
            }
            if (c == '\\') {
                at = Math.min(at + 1, text.length());
            } else if (end == '/' && (c == '[' || c == ']')) {
                inClass = c == '[';
            } else if (end == '`' && text.startsWith("${", at - 1) && templateDepth < DEEPEST_TEMPLATE) {
                at++;
                templateDepth++;
                read(true);
                templateDepth--;
            }
        }
        return false;
    }
}
