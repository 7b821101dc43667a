package org.texgen.core.export.translate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.glsl.Lexeme;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.glsl.Token;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;

/** A whole name, number or operator, with the first of the tokens that it is made of. */
record Word(String text, Token token) implements Lexeme<Word> {
    static final Word END = new Word("", new Token(Token.Kind.OTHER, "", new SourceText("nothing", "")::locate, 0));

    static LexemeCursor<Word> cursor(List<Word> words) {
        return new LexemeCursor<>(words, END);
    }

    @Override
    public @Nullable Location location() {
        return text.isEmpty() ? null : token.location();
    }

    /** It keeps its place in the macro, where a mistake in it has to be mended. */
    @Override
    public Word expandedAt(Word use) {
        return this;
    }

    @Override
    public Word pastedTo(Word next) {
        return new Word(text + next.text, token);
    }

    @Override
    public boolean isName() {
        return token.isName();
    }

    /** Generated text that is reported at this word. */
    Word saying(String other) {
        return new Word(other, new Token(Token.Kind.OTHER, other, token.origin(), token.offset()));
    }

    UserError mistake(String message) {
        return new UserError(message, location());
    }
}
