package org.texgen.repl.console.assist;

import static org.texgen.repl.console.command.Printer.printable;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.texgen.core.value.Colors;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.repl.console.command.CommandRegistry;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;

/** Colours what is being typed, from the terminal's own palette so that it suits light and dark themes. */
public final class SyntaxHighlighter implements Highlighter {
    private final Supplier<Symbols> symbols;
    private final boolean swatches;

    SyntaxHighlighter(Supplier<Symbols> symbols, boolean swatches) {
        this.symbols = symbols;
        this.swatches = swatches;
    }

    @Override
    public AttributedString highlight(LineReader reader, String text) {
        return highlight(text, reader.getBuffer().upToCursor().length());
    }

    public AttributedString highlight(String text, int cursor) {
        AttributedStringBuilder styled = new AttributedStringBuilder();
        if (CommandRegistry.isCommand(text)) {
            int end = text.length() - text.replaceFirst("^\\s*\\S+", "").length();
            return styled.append(printable(text.substring(0, end)), AttributedStyle.BOLD)
                    .append(printable(text.substring(end)))
                    .toAttributedString();
        }
        List<JsToken> tokens = JsLexer.tokens(text);
        int opening = -1;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).end() == cursor && ")]}".contains(tokens.get(i).text())) {
                opening = CursorContext.opening(tokens, i);
            }
        }
        int done = 0;
        for (int i = 0; i < tokens.size(); i++) {
            JsToken token = tokens.get(i);
            boolean isKey = i + 1 < tokens.size() && tokens.get(i + 1).is(":");
            styled.append(printable(text.substring(done, token.start())))
                    .append(
                            printable(token.text()),
                            i == opening ? AttributedStyle.BOLD.underline() : style(token, isKey));
            done = token.end();
        }
        return styled.append(printable(text.substring(done))).toAttributedString();
    }

    private AttributedStyle style(JsToken token, boolean isKey) {
        AttributedStyle plain = AttributedStyle.DEFAULT;
        return switch (token.kind()) {
            case COMMENT -> plain.faint();
            case NUMBER -> plain.foreground(AttributedStyle.YELLOW);
            case STRING -> swatch(token).orElse(plain.foreground(AttributedStyle.GREEN));
            case TEMPLATE, REGEX -> plain.foreground(AttributedStyle.GREEN);
            case PUNCTUATION -> plain;
            case NAME ->
                SymbolIndex.KEYWORDS.contains(token.text())
                        ? plain.foreground(AttributedStyle.MAGENTA)
                        : !isKey && symbols.get().isApi(token.text()) ? plain.foreground(AttributedStyle.CYAN) : plain;
        };
    }

    private Optional<AttributedStyle> swatch(JsToken string) {
        return Colors.parse(swatches && string.closed() ? string.content() : "").map(colour -> {
            int red = level(colour, 0);
            int green = level(colour, 1);
            int blue = level(colour, 2);
            int ink = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 128 ? 0 : 255;
            return AttributedStyle.DEFAULT.background(red, green, blue).foreground(ink, ink, ink);
        });
    }

    private static int level(Tuple colour, int channel) {
        return (int) Math.round(255 * ((Num) colour.get(channel)).value());
    }
}
