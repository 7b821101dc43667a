package org.texgen.script.hydra;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.script.module.Modules;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;
import org.texgen.script.syntax.Statement;

/** A sketch as it is written: how it is run, and what it would still have done after a mistake. */
public final class SketchText {
    private static final Pattern OUTPUT = Pattern.compile("o[0-3]");

    private final SourceText text;
    private final List<JsToken> tokens;
    private final List<Statement> statements;

    public SketchText(SourceText text) {
        this.text = text;
        tokens = JsLexer.code(text.text());
        statements = Statement.split(text.text());
    }

    /** Where it calls {@code out} as only a sketch does, if it does. */
    public Optional<Location> firstOut() {
        return IntStream.range(0, tokens.size())
                .filter(at -> outputAt(at).isPresent())
                .mapToObj(at -> text.locate(tokens.get(at).start()))
                .findFirst();
    }

    /** The output that a call of {@code out} at a token names, if it is plain to see. */
    private OptionalInt outputAt(int at) {
        if (!isCall(at, "out") || at == 0 || !tokens.get(at - 1).is(".")) {
            return OptionalInt.empty();
        }
        String argument = tokens.get(at + 2).text();
        return argument.equals(")")
                ? OptionalInt.of(0)
                : OUTPUT.matcher(argument).matches() ? OptionalInt.of(argument.charAt(1) - '0') : OptionalInt.empty();
    }

    private boolean isCall(int at, String name) {
        return at + 2 < tokens.size()
                && tokens.get(at).is(name)
                && tokens.get(at + 1).is("(");
    }

    /** Whether what follows a mistake may be meant to change one of these outputs, or what is on the screen. */
    boolean goesOnToChange(Set<Integer> outputs, @Nullable Location mistake) {
        if (mistake == null || !mistake.file().equals(text.name())) {
            return true;
        }
        return IntStream.range(0, tokens.size())
                .filter(at -> isFrom(mistake, text.locate(tokens.get(at).end())))
                .anyMatch(at -> isCall(at, "render")
                        || isCall(at, "hush")
                        || (isCall(at, "out") && outputAt(at).stream().allMatch(outputs::contains)));
    }

    private static boolean isFrom(Location start, Location place) {
        return place.line() > start.line() || (place.line() == start.line() && place.column() > start.column());
    }

    /**
     * The sketch as the body of a function, which gives the value of a lone expression. It hands what it has declared to
     * the function in its first argument, so that later entries of the REPL can use it. An async one hands a mistake to
     * the second, since a rejected promise would lose its place.
     *
     * @param reserved the names that a declaration shadows for this text alone
     */
    Source asFunction(Modules modules, Path file, Set<String> reserved) {
        boolean awaits = tokens.stream().anyMatch(token -> token.is("await"));
        String lead = awaits ? "(async function () { try {" : "(function () {";
        StringBuilder code = new StringBuilder(text.text());
        Statement only = statements.size() == 1 ? statements.get(0) : null;
        if (only != null
                && only.isExpression()
                && !only.is(0, "return")
                && unclosed().isEmpty()) {
            lead += " return (";
            code.replace(only.end(), code.length(), ");");
        }
        statements.stream()
                .flatMap(statement -> statement.declared().stream())
                .map(JsToken::text)
                .filter(name -> !reserved.contains(name))
                .forEach(name -> code.append(
                        "\n;arguments[0]('%1$s', () => %1$s, %1$s_ => { %1$s = %1$s_; });".formatted(name)));
        code.append(awaits ? "\n} catch (mistake) { arguments[1](mistake); } })" : "\n})");
        return modules.wrapped(new Modules.Module(text, file, true, false, lead.length()), lead + code);
    }

    /** The error for a bracket that has no partner. JavaScript would blame the code around the sketch. */
    Optional<UserError> unclosed() {
        Deque<JsToken> open = new ArrayDeque<>();
        for (JsToken token : tokens) {
            int closing = token.text().length() == 1 ? ")]}".indexOf(token.text()) : -1;
            if (token.is("(") || token.is("[") || token.is("{")) {
                open.push(token);
            } else if (closing >= 0 && open.isEmpty()) {
                return Optional.of(syntaxError(token, "closes nothing"));
            } else if (closing >= 0 && "([{".indexOf(open.pop().text()) != closing) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(open.peek()).map(bracket -> syntaxError(bracket, "is never closed"));
    }

    private UserError syntaxError(JsToken bracket, String what) {
        return new UserError("syntax error: this '" + bracket.text() + "' " + what, text.locate(bracket.start()));
    }
}
