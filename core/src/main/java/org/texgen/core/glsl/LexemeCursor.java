package org.texgen.core.glsl;

import java.util.List;
import java.util.function.Supplier;
import org.texgen.core.source.UserError;

/** Steps through the words of some code, and bounds how deep a parser may nest. */
public final class LexemeCursor<T extends Lexeme<T>> {
    private static final int DEEPEST = 100;

    private final List<T> words;
    private final T end;
    private int position;
    private int depth;

    /** Makes a cursor that sees {@code end}, whose text is empty, past the last word. */
    public LexemeCursor(List<T> words, T end) {
        this.words = words;
        this.end = end;
    }

    public boolean atEnd() {
        return position >= words.size();
    }

    public T peek(int ahead) {
        return position + ahead < words.size() ? words.get(position + ahead) : end;
    }

    public T peek() {
        return peek(0);
    }

    public boolean at(String text) {
        return peek().is(text);
    }

    public T next() {
        if (atEnd()) {
            throw mistake("the code ends too soon");
        }
        return words.get(position++);
    }

    /** The last word that was read. */
    public T last() {
        return position == 0 ? peek() : words.get(position - 1);
    }

    public boolean take(String text) {
        boolean found = at(text);
        position += found ? 1 : 0;
        return found;
    }

    public void expect(String text) {
        if (!take(text)) {
            throw unexpected("'" + text + "'");
        }
    }

    public String name() {
        if (!peek().isName()) {
            throw unexpected("a name");
        }
        return next().text();
    }

    /** Skips to just after the next such word. */
    public void skipPast(String text) {
        while (!take(text)) {
            next();
        }
    }

    /** Takes the words before the first of some ends that is in no bracket. */
    public List<T> until(String... ends) {
        int from = position;
        for (int open = 0; open > 0 || !List.of(ends).contains(peek().text()); ) {
            open += Token.nesting(next().text());
        }
        return words.subList(from, position);
    }

    /** Takes a pair of brackets, and gives what is between them. */
    public List<T> between(String open, String close) {
        expect(open);
        List<T> inside = until(close);
        expect(close);
        return inside;
    }

    List<T> rest() {
        List<T> rest = words.subList(position, words.size());
        position = words.size();
        return rest;
    }

    public <R> R nested(Supplier<R> parse) {
        if (++depth > DEEPEST) {
            throw mistake("the code is nested more than " + DEEPEST + " deep");
        }
        R result = parse.get();
        depth--;
        return result;
    }

    public UserError unexpected(String wanted) {
        return mistake("expected " + wanted + ", not " + (atEnd() ? "the end" : "'" + peek().text() + "'"));
    }

    public UserError mistake(String message) {
        return new UserError(message, (atEnd() ? last() : peek()).location());
    }
}
