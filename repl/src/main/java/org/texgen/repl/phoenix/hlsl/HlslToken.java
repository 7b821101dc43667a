package org.texgen.repl.phoenix.hlsl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texgen.core.glsl.Lexeme;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;

/**
 * A word, number or sign of HLSL.
 *
 * @param spaced whether space comes before it
 * @param comment the comments on the lines before it
 */
record HlslToken(String text, int line, boolean startsLine, boolean spaced, String comment)
        implements Lexeme<HlslToken> {
    static final HlslToken END = new HlslToken("", 1, true, true, "");

    private static final Pattern PIECE = Pattern.compile("(?s)//[^\\n]*+|/\\*.*?(?:\\*/|\\z)|\\\\\\n|\"[^\"\\n]*+\""
            + "|[A-Za-z_]\\w*+|0[xX]\\w++|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?[fFhHlLuU]{0,2}"
            + "|<<=|>>=|\\+\\+|--|&&|\\|\\||<<|>>|##|[-+*/%&|^<>=!]=|.");

    static List<HlslToken> split(String code) {
        List<HlslToken> tokens = new ArrayList<>();
        StringBuilder comment = new StringBuilder();
        int line = 1;
        boolean startsLine = true;
        boolean spaced = false;
        for (Matcher piece = PIECE.matcher(code.replaceAll("\r\n?", "\n")); piece.find(); ) {
            String text = piece.group();
            boolean isComment = text.startsWith("//") || text.startsWith("/*");
            if (isComment && startsLine) {
                comment.append(text.substring(2).replace("*/", "")).append('\n');
            }
            if (isComment || text.isBlank() || text.equals("\\\n")) {
                startsLine |= text.equals("\n");
                spaced = true;
                line += (int) text.chars().filter(c -> c == '\n').count();
            } else {
                tokens.add(new HlslToken(text, line, startsLine, spaced, comment.toString()));
                comment.setLength(0);
                startsLine = false;
                spaced = false;
            }
        }
        return tokens;
    }

    static LexemeCursor<HlslToken> cursor(List<HlslToken> tokens) {
        return new LexemeCursor<>(tokens, END);
    }

    @Override
    public @Nullable Location location() {
        return null;
    }

    @Override
    public HlslToken expandedAt(HlslToken use) {
        return use.saying(text);
    }

    @Override
    public HlslToken pastedTo(HlslToken next) {
        String joined = text + next.text;
        if (split(joined).size() != 1 || !joined.matches("\\w+")) {
            throw new UserError("## makes '" + joined + "', which is no name or number");
        }
        return saying(joined);
    }

    @Override
    public boolean isName() {
        char first = text.isEmpty() ? ' ' : text.charAt(0);
        return first == '_' || (first < 128 && Character.isLetter(first));
    }

    boolean isNumber() {
        return text.matches("\\.?\\d.*");
    }

    /** Another text at this place. */
    HlslToken saying(String other) {
        return new HlslToken(other, line, false, true, "");
    }

    UserError error(String message) {
        return new UserError("line " + line + ": " + message);
    }
}
