package org.texgen.core.export.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.glsl.MacroTable;
import org.texgen.core.glsl.Macros;
import org.texgen.core.glsl.Token;
import org.texgen.core.glsl.Tokens;
import org.texgen.core.source.SourceText;

/** Turns GLSL into words, with its branches decided, its macros expanded and its precisions left out. */
final class Preprocessor {
    private static final int MOST_WORDS = 2_000_000;

    /** What goes on with the next token where no space is between: an operator, or a number's exponent. */
    private static final Pattern JOINED =
            Pattern.compile("[-+*/%&|^<>=!]=|<<=?|>>=?|&&|\\|\\||\\^\\^|\\+\\+|--|##|[\\d.]+[eE][-+](\\d+[fF]?)?");

    private static final List<String> PRECISIONS = List.of("lowp", "mediump", "highp", "precise", "invariant");

    private final MacroTable<Word> macros = new MacroTable<>(Word.END, MOST_WORDS);

    private Preprocessor() {}

    static List<Word> words(SourceText source) {
        Preprocessor preprocessor = new Preprocessor();
        List<Word> result = new ArrayList<>();
        List<Word> pending = new ArrayList<>();
        for (List<Token> line : Tokens.live(source, Macros.ofVersion(410).withNoneFromOutside())) {
            List<Word> words = joined(line);
            if (words.size() > 1 && words.get(0).is("#")) {
                result.addAll(preprocessor.macros.expand(pending));
                pending.clear();
                preprocessor.obey(words);
            } else {
                pending.addAll(words);
            }
        }
        result.addAll(preprocessor.macros.expand(pending));
        result.removeIf(word -> PRECISIONS.contains(word.text()));
        return result;
    }

    private static List<Word> joined(List<Token> line) {
        List<Word> words = new ArrayList<>();
        boolean touches = false;
        for (Token token : line) {
            int last = words.size() - 1;
            String both = touches ? words.get(last).text() + token.text() : "";
            if (JOINED.matcher(both).matches()) {
                words.set(last, new Word(both, words.get(last).token()));
            } else if (!token.isBlank()) {
                words.add(new Word(token.text(), token));
            }
            touches = !token.isBlank();
        }
        return words;
    }

    private void obey(List<Word> line) {
        Word kind = line.get(1);
        if (kind.is("define") && line.size() > 2) {
            Word name = line.get(2);
            LexemeCursor<Word> rest = Word.cursor(line.subList(3, line.size()));
            boolean touches = rest.peek().token().offset()
                    == name.token().offset() + name.text().length();
            macros.define(name.text(), touches, rest);
        } else if (kind.is("undef") && line.size() > 2) {
            macros.undefine(line.get(2).text());
        } else if (kind.is("extension") || kind.is("error")) {
            throw kind.mistake("GLSL ES can't follow this #" + kind.text());
        }
    }
}
