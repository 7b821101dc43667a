package org.texgen.core.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.UserError;

/** Holds macros and expands them as C's preprocessor does, for translators, which need to see each expression whole. */
public final class MacroTable<T extends Lexeme<T>> {
    private static final int DEEPEST = 100;
    private static final int LONGEST_PASTED = 200;

    private record Macro<T>(@Nullable List<String> parameters, List<T> body) {}

    private final Map<String, Macro<T>> macros = new HashMap<>();
    private final Set<String> expanding = new HashSet<>();
    private final T end;
    private final int mostWords;
    private int handled;

    /**
     * Makes an empty table.
     *
     * @param end as for a {@link LexemeCursor}
     * @param mostWords how many it handles in all
     */
    public MacroTable(T end, int mostWords) {
        this.end = end;
        this.mostWords = mostWords;
    }

    /** Takes the rest of a {@code #define}. A macro has parameters if a bracket touches its name. */
    public void define(String name, boolean nextTouches, LexemeCursor<T> rest) {
        List<String> parameters = null;
        if (nextTouches && rest.take("(")) {
            parameters = new ArrayList<>();
            while (!rest.take(")")) {
                parameters.add(rest.name());
                rest.take(",");
            }
        }
        macros.put(name, new Macro<>(parameters, rest.rest()));
    }

    public void undefine(String name) {
        macros.remove(name);
    }

    public boolean isDefined(String name) {
        return macros.containsKey(name);
    }

    public List<T> expand(List<T> words) {
        return expand(words, 0);
    }

    private List<T> expand(List<T> words, int depth) {
        LexemeCursor<T> in = new LexemeCursor<>(words, end);
        count(words.size() + 1, in.peek());
        if (depth > DEEPEST) {
            throw in.mistake("macros are nested more than " + DEEPEST + " deep");
        }
        List<T> out = new ArrayList<>();
        while (!in.atEnd()) {
            T word = in.next();
            Macro<T> macro = macros.get(word.text());
            if (macro == null || expanding.contains(word.text()) || (macro.parameters != null && !in.at("("))) {
                out.add(word);
                continue;
            }
            List<T> body = substitute(word, macro, arguments(word, macro, in), depth);
            // A macro may stand for the name of another, whose arguments follow it.
            if (body.size() == 1 && takesArguments(body.get(0)) && in.at("(")) {
                body.add(in.next());
                body.addAll(in.until(")"));
                body.add(in.next());
            }
            expanding.add(word.text());
            out.addAll(expand(body, depth + 1));
            expanding.remove(word.text());
        }
        return out;
    }

    private boolean takesArguments(T name) {
        Macro<T> macro = macros.get(name.text());
        return macro != null && macro.parameters != null;
    }

    private Map<String, List<T>> arguments(T use, Macro<T> macro, LexemeCursor<T> in) {
        Map<String, List<T>> byName = new HashMap<>();
        if (macro.parameters == null) {
            return byName;
        }
        in.expect("(");
        List<List<T>> given = new ArrayList<>(List.of(new ArrayList<>()));
        // Only round brackets hide a comma from a macro.
        for (int open = 0; open > 0 || !in.take(")"); ) {
            T word = in.next();
            open += word.is("(") ? 1 : word.is(")") ? -1 : 0;
            if (open == 0 && word.is(",")) {
                given.add(new ArrayList<>());
            } else {
                given.get(given.size() - 1).add(word);
            }
        }
        if (given.size() != Math.max(1, macro.parameters.size())) {
            throw new UserError(
                    "the macro " + use.text() + " takes " + macro.parameters.size() + " arguments", use.location());
        }
        for (int i = 0; i < macro.parameters.size(); i++) {
            byName.put(macro.parameters.get(i), given.get(i));
        }
        return byName;
    }

    private List<T> substitute(T use, Macro<T> macro, Map<String, List<T>> arguments, int depth) {
        List<T> out = new ArrayList<>();
        count(macro.body.size(), use);
        boolean lastWasEmpty = true;
        for (LexemeCursor<T> body = new LexemeCursor<>(macro.body, end); !body.atEnd(); ) {
            boolean pasted = body.take("##");
            T word = body.next();
            List<T> argument = arguments.get(word.text());
            List<T> part = argument == null
                    ? List.of(word.expandedAt(use))
                    : pasted || body.at("##") ? argument : expand(argument, depth + 1);
            count(part.size(), use);
            if (pasted && !lastWasEmpty && !part.isEmpty()) {
                out.add(pasted(out.remove(out.size() - 1), part.get(0), use));
                out.addAll(part.subList(1, part.size()));
            } else {
                out.addAll(part);
            }
            lastWasEmpty = part.isEmpty() && (lastWasEmpty || !pasted);
        }
        return out;
    }

    private T pasted(T left, T right, T use) {
        if (left.text().length() + right.text().length() > LONGEST_PASTED) {
            throw new UserError(
                    "## in " + use.text() + " makes a word of more than " + LONGEST_PASTED + " characters",
                    use.location());
        }
        return left.pastedTo(right);
    }

    private void count(int words, T place) {
        handled += words;
        if (handled > mostWords) {
            throw new UserError("its macros expand to more than " + mostWords + " tokens", place.location());
        }
    }
}
