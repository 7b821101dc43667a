package org.texgen.repl.console.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.texgen.core.operator.Param;
import org.texgen.script.describe.SignatureFormatter;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;

/** The two lines under the prompt: how the call at the cursor goes, and what its present argument means. */
final class SignatureHints {
    private static final AttributedStyle QUIET = AttributedStyle.DEFAULT.faint();
    private static final String MORE = "...";

    private SignatureHints() {}

    static AttributedString forCode(Symbols symbols, String before, int columns) {
        CursorContext context = CursorContext.after(before).orElse(null);
        if (context == null) {
            return AttributedString.EMPTY;
        }
        Optional<CursorContext.Call> call = context.call();
        boolean atKey =
                call.filter(found -> found.inObject() && found.key().isEmpty()).isPresent();
        if (!context.word().isEmpty() && context.quote().isEmpty() && !atKey) {
            List<JsToken> tokens = JsLexer.code(before);
            Optional<SymbolIndex.Symbol> named = symbols.meaning(tokens, tokens.size() - 1);
            if (named.isPresent()) {
                return lines(
                        named.get().topic().usage(), "", named.get().topic().summary(), columns);
            }
        }
        return call.flatMap(found -> symbols.meaning(context.before(), found.callee())
                        .map(meaning -> about(meaning, found.param(meaning), columns)))
                .orElse(AttributedString.EMPTY);
    }

    private static AttributedString about(SymbolIndex.Symbol meaning, Optional<Param> param, int columns) {
        String doc = param.map(found ->
                        found.name() + ": " + (found.doc() + " (" + SignatureFormatter.takes(found) + ")").strip())
                .orElse(meaning.topic().summary());
        return lines(meaning.topic().usage(), param.map(Param::name).orElse(""), doc, columns);
    }

    /** A usage with one parameter marked, and a doc, each cut to fit. The marked parameter stays in view. */
    static AttributedString lines(String usage, String marked, String doc, int columns) {
        Matcher found = Pattern.compile("(?<=[(,{] ?|\\.\\.\\.)" + Pattern.quote(marked) + "(?= =|,| ?[)}])")
                .matcher(usage);
        boolean marks = !marked.isEmpty() && found.find();
        int from = marks ? found.start() : 0;
        int to = marks ? found.end() : 0;
        int room = Math.max(20, columns - 1);
        int hidden = Math.min(from, to + 2 * MORE.length() > room && usage.length() > room ? from - room / 2 : 0);
        AttributedStringBuilder first = new AttributedStringBuilder()
                .append("  " + (hidden > 0 ? MORE : "") + usage.substring(Math.max(0, hidden), from), QUIET)
                .append(usage.substring(from, to), AttributedStyle.BOLD)
                .append(usage.substring(to), QUIET);
        List<AttributedString> lines = new ArrayList<>(List.of(cut(first.toAttributedString(), room)));
        if (!doc.isEmpty()) {
            lines.add(cut(new AttributedString("  " + doc.replaceAll("[\\s\\p{Cc}]+", " "), QUIET), room));
        }
        return AttributedString.join(new AttributedString("\n"), lines);
    }

    private static AttributedString cut(AttributedString line, int room) {
        return line.columnLength() <= room
                ? line
                : new AttributedStringBuilder()
                        .append(line.columnSubSequence(0, room - MORE.length()))
                        .append(MORE, QUIET)
                        .toAttributedString();
    }
}
