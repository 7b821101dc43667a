package org.texgen.repl.console.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.AttributedString;
import org.texgen.core.graph.OverrideTarget;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.repl.console.command.Command;
import org.texgen.repl.console.command.CommandRegistry;
import org.texgen.repl.console.command.Interpreter;
import org.texgen.repl.live.Session;
import org.texgen.script.describe.Help;
import org.texgen.script.describe.SignatureFormatter;
import org.texgen.script.describe.SketchCatalog;

/** Helps with what is being typed, be it a command or JavaScript. */
public final class TypingAssistant implements AutoCloseable {
    private static final Pattern COMMAND = Pattern.compile("\\s*:([A-Za-z]*)(\\s+(.*))?");
    private static final Pattern PATH_AND_VALUE = Pattern.compile("([^\\s=]+)[\\s=]+(.*)");

    private final Session session;
    private final CommandRegistry commands;
    private final Interpreter interpreter;
    private final SymbolIndex index;

    public TypingAssistant(Interpreter interpreter) {
        this.interpreter = interpreter;
        this.session = interpreter.session();
        this.commands = interpreter.commands();
        this.index = new SymbolIndex(session.repl());
    }

    /** Those of the language that the REPL speaks now. */
    private Symbols symbols() {
        return session.sketch()
                .<Symbols>map(sketch -> new SketchSymbols(sketch, index))
                .orElse(index);
    }

    private CodeCompleter completer(Symbols symbols) {
        return new CodeCompleter(symbols, session.overrides()::settings);
    }

    /** With {@code swatches}, a string that names a colour is set on that colour. */
    public SyntaxHighlighter colours(boolean swatches) {
        return new SyntaxHighlighter(this::symbols, swatches);
    }

    public Completions complete(String before, String after) {
        Matcher line = COMMAND.matcher(before);
        if (!line.matches()) {
            return completer(symbols()).complete(interpreter.inContext(before), after);
        } else if (line.group(2) == null) {
            return Completions.of(
                    line.group(1), commands.all().stream().map(Command::name).toList(), this::withSpace);
        }
        return commands.find(line.group(1))
                .map(command -> argument(command, line.group(3), after))
                .orElse(Completions.NONE);
    }

    private String withSpace(String name) {
        return commands.find(name).orElseThrow().usage().isEmpty() ? name : name + " ";
    }

    private Completions argument(Command command, String typed, String after) {
        String last = typed.substring(typed.lastIndexOf(' ') + 1);
        if (last.startsWith("-")) {
            return Completions.of(last, command.options());
        }
        Completions words = Completions.of(typed, command.words());
        return switch (command.argumentKind()) {
            case NOTHING_ELSE -> words;
            case FILE -> words.and(FileCompleter.complete(typed, ""));
            case NAME -> Completions.of(typed, topics(typed));
            case OVERRIDE ->
                words.and(Completions.of(typed, session.overrides().all().keySet()));
            case PATH -> words.and(paths(typed, ""));
            case PATH_AND_VALUE -> {
                Matcher parts = PATH_AND_VALUE.matcher(typed);
                yield paths(typed, " ")
                        .orElse(parts.matches() ? value(parts.group(1), parts.group(2), after) : Completions.NONE);
            }
        };
    }

    private List<String> topics(String typed) {
        List<String> names = new ArrayList<>(new Help(session.repl(), 0).names());
        session.sketch()
                .ifPresent(sketch -> new SketchCatalog(sketch.functions())
                        .names()
                        .forEach(name -> names.add(name.replaceFirst("^(chain|array)\\.", ""))));
        if (typed.startsWith(":")) {
            commands.all().forEach(command -> names.add(":" + command.name()));
        }
        return names;
    }

    /** One label at a time, since a scene can have hundreds of paths. */
    private Completions paths(String typed, String ending) {
        List<String> steps = session.overrides().settings().stream()
                .map(OverrideTarget::path)
                .map(path -> path.indexOf('.', typed.length()) < 0
                        ? path
                        : path.substring(0, path.indexOf('.', typed.length()) + 1))
                .toList();
        return Completions.of(typed, steps, step -> step.endsWith(".") ? step : step + ending);
    }

    private Optional<Param> declaration(String path) {
        List<OverrideTarget> settings = session.overrides().settings();
        return settings.stream()
                .filter(setting -> setting.path().equals(path))
                .findFirst()
                .or(() -> settings.stream()
                        .filter(setting -> setting.path().endsWith("." + path))
                        .findFirst())
                .map(OverrideTarget::param);
    }

    private Completions value(String path, String typed, String after) {
        Completions bare = declaration(path)
                .map(param -> switch (param.type()) {
                    case BOOL -> Completions.of(typed, List.of("true", "false"));
                    case IMAGE, FONT, LUT -> FileCompleter.complete(typed, "");
                    default ->
                        Completions.of(typed, param.type() == ParamType.INPUT ? List.of() : CodeCompleter.words(param));
                })
                .orElse(Completions.NONE);
        return bare.orElse(completer(index).complete(typed, after));
    }

    public AttributedString hint(String before, int columns) {
        if (!before.isEmpty()) {
            index.readAhead();
        }
        Matcher line = COMMAND.matcher(before);
        if (!line.matches()) {
            return SignatureHints.forCode(symbols(), interpreter.inContext(before), columns);
        }
        Command command = commands.find(line.group(1)).orElse(null);
        if (command == null) {
            return AttributedString.EMPTY;
        }
        AttributedString usage = SignatureHints.lines(command.synopsis(), "", command.summary(), columns);
        Matcher parts = PATH_AND_VALUE.matcher(line.group(2) == null ? "" : line.group(3));
        if (command.argumentKind() != Command.ArgumentKind.PATH_AND_VALUE || !parts.matches()) {
            return usage;
        }
        AttributedString call = SignatureHints.forCode(index, parts.group(2), columns);
        return call.length() > 0
                ? call
                : declaration(parts.group(1))
                        .map(param -> SignatureHints.lines(
                                parts.group(1) + ": " + SignatureFormatter.takes(param), "", param.doc(), columns))
                        .orElse(usage);
    }

    @Override
    public void close() {
        index.close();
    }
}
