package org.texgen.repl.phoenix.hlsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.glsl.MacroTable;
import org.texgen.core.source.UserError;

/** Expands macros and conditions. Types are needed to translate an expression, so no macro can be kept as it is. */
final class Preprocessor {
    private static final int MOST_TOKENS = 200_000;

    private enum Branch {
        TAKEN,
        WAITING,
        DONE
    }

    private final MacroTable<HlslToken> macros = new MacroTable<>(HlslToken.END, MOST_TOKENS);
    private final Deque<Branch> branches = new ArrayDeque<>();

    private Preprocessor() {}

    static List<HlslToken> run(String code) {
        return new Preprocessor().run(HlslToken.split(code));
    }

    private List<HlslToken> run(List<HlslToken> tokens) {
        List<HlslToken> out = new ArrayList<>();
        for (int start = 0, end = 1; start < tokens.size(); start = end++) {
            HlslToken first = tokens.get(start);
            boolean directive = first.is("#");
            while (end < tokens.size()
                    && !(tokens.get(end).startsLine()
                            && (directive || tokens.get(end).is("#")))) {
                end++;
            }
            try {
                if (directive) {
                    directive(tokens.subList(start + 1, end));
                } else if (isActive()) {
                    out.addAll(macros.expand(tokens.subList(start, end)));
                }
            } catch (UserError e) {
                throw first.error(e.getMessage());
            }
        }
        if (!branches.isEmpty()) {
            throw new UserError("an #if has no #endif");
        }
        return out;
    }

    private boolean isActive() {
        return branches.isEmpty() || branches.element() == Branch.TAKEN;
    }

    private void directive(List<HlslToken> line) {
        LexemeCursor<HlslToken> words = HlslToken.cursor(line);
        String kind = words.atEnd() ? "pragma" : words.next().text();
        switch (kind) {
            case "if", "ifdef", "ifndef" -> branches.push(isActive() ? branch(kind, words) : Branch.DONE);
            case "elif", "else", "endif" -> {
                if (branches.isEmpty()) {
                    throw new UserError("#" + kind + " has no #if");
                }
                Branch before = branches.pop();
                if (!kind.equals("endif")) {
                    branches.push(before == Branch.WAITING ? branch(kind, words) : Branch.DONE);
                }
            }
            case "pragma", "line" -> {}
            default -> {
                if (!isActive()) {
                    return;
                } else if (kind.equals("define")) {
                    macros.define(words.name(), !words.peek().spaced(), words);
                } else if (kind.equals("undef")) {
                    macros.undefine(words.name());
                } else {
                    throw new UserError("#" + kind + " is not supported");
                }
            }
        }
    }

    private Branch branch(String kind, LexemeCursor<HlslToken> words) {
        boolean holds =
                switch (kind) {
                    case "else" -> true;
                    case "ifdef" -> macros.isDefined(words.name());
                    case "ifndef" -> !macros.isDefined(words.name());
                    default -> holds(words);
                };
        return holds ? Branch.TAKEN : Branch.WAITING;
    }

    private boolean holds(LexemeCursor<HlslToken> words) {
        List<HlslToken> condition = new ArrayList<>();
        while (!words.atEnd()) {
            HlslToken word = words.next();
            if (word.is("defined")) {
                boolean bracketed = words.take("(");
                word = word.saying(macros.isDefined(words.name()) ? "1" : "0");
                if (bracketed) {
                    words.expect(")");
                }
            }
            condition.add(word);
        }
        List<HlslToken> numbers = macros.expand(condition).stream()
                .map(token -> token.isName() ? token.saying("0") : token)
                .toList();
        return new ExpressionParser(HlslToken.cursor(numbers), new TranslationUnit(numbers, Set.of(), List.of()))
                        .wholeNumber()
                != 0;
    }
}
