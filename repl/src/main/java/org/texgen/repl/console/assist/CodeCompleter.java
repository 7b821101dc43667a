package org.texgen.repl.console.assist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texgen.core.graph.OverrideTarget;
import org.texgen.core.graph.Overrides;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Palettes;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.value.Colors;
import org.texgen.core.value.Value;

/** Completes JavaScript: names, members, named parameters, their values, override paths and file names. */
final class CodeCompleter {
    private final Symbols symbols;
    private final Supplier<List<OverrideTarget>> currentTargets;

    CodeCompleter(Symbols symbols, Supplier<List<OverrideTarget>> currentTargets) {
        this.symbols = symbols;
        this.currentTargets = currentTargets;
    }

    /** The words that a parameter takes. */
    static Collection<String> words(Param param) {
        return switch (param.type()) {
            case ENUM -> param.options();
            case COLOR, INPUT -> Colors.names();
            case GRADIENT ->
                Stream.concat(Palettes.names().stream(), Colors.names().stream())
                        .toList();
            default -> List.of();
        };
    }

    /** What may follow {@code before}. The text {@code after} the cursor may hold a string's closing quote. */
    Completions complete(String before, String after) {
        CursorContext context = CursorContext.after(before).orElse(null);
        if (context == null) {
            return Completions.NONE;
        }
        String word = context.word();
        String closer = after.startsWith(context.quote()) ? "" : context.quote();
        boolean quoted = !context.quote().isEmpty();
        if (context.follows(".") && !quoted) {
            int owner = context.before().size() - 2;
            return Completions.of(word, symbols.members(context.before(), owner, word));
        } else if (quoted && context.follows("from", "import")) {
            return FileCompleter.complete(word, closer);
        } else if (!context.startsValue() || context.follows("const", "let", "var", "function", "class")) {
            return Completions.NONE;
        }
        Completions names = quoted
                ? Completions.NONE
                : Completions.of(word, symbols.globals()).orElse(Completions.of(word, SymbolIndex.KEYWORDS));
        return context.call()
                .flatMap(call -> inCall(context, call, closer, names))
                .orElse(names);
    }

    private Optional<Completions> inCall(
            CursorContext context, CursorContext.Call call, String closer, Completions names) {
        String callee = context.before().get(call.callee()).text();
        if (!context.quote().isEmpty()
                && List.of("save", "loadFilter", "loadHydra", "initImage", "import")
                        .contains(callee)) {
            return Optional.of(FileCompleter.complete(context.word(), closer));
        }
        boolean atKey = call.inObject() && call.key().isEmpty();
        if (callee.equals("with") && call.inObject()) {
            Map<String, Param> paths = paths(context, call);
            return atKey
                    ? Optional.of(keys(context, call, paths.keySet(), closer))
                    : Optional.ofNullable(paths.get(call.key())).map(param -> values(context, param, closer, names));
        }
        return symbols.meaning(context.before(), call.callee())
                .flatMap(meaning -> atKey
                        ? Optional.of(keys(context, call, keysOf(meaning), closer))
                        : call.param(meaning).map(param -> values(context, param, closer, names)));
    }

    private static List<String> keysOf(SymbolIndex.Symbol meaning) {
        // With no signature, the usage shows them: filter(name, { inputs, params, glsl }).
        return meaning.signature()
                .map(signature ->
                        signature.paramNames().stream().skip(meaning.skipped()).toList())
                .orElseGet(() -> Stream.of(meaning.topic()
                                .usage()
                                .replaceAll("^[^{]*|}.*", "")
                                .split("\\W+"))
                        .filter(key -> !key.isEmpty())
                        .toList());
    }

    /** What {@code with} can set: on a variable's own texture, else on the operator before it and the scene. */
    private Map<String, Param> paths(CursorContext context, CursorContext.Call call) {
        Map<String, Param> paths = new HashMap<>();
        int last = call.callee() - 2;
        Value held = symbols.valueAt(context.before(), last).orElse(null);
        List<OverrideTarget> settings =
                held == null ? currentTargets.get() : new Overrides(Map.of(), Assets.NONE).settings(held);
        if (held != null) {
            Overrides.ownParameters(held).forEach(param -> paths.put(param.name(), param));
        } else if (last > 0
                && context.before().get(last).is(")")
                && CursorContext.opening(context.before(), last) > 0) {
            symbols.meaning(context.before(), CursorContext.opening(context.before(), last) - 1)
                    .flatMap(SymbolIndex.Symbol::signature)
                    .ifPresent(signature -> signature.params().forEach(param -> paths.put(param.name(), param)));
        }
        settings.forEach(setting -> paths.put(setting.path(), setting.param()));
        return paths;
    }

    private static Completions keys(
            CursorContext context, CursorContext.Call call, Collection<String> all, String closer) {
        List<String> keys = new ArrayList<>(all);
        keys.removeAll(call.keys());
        if (!context.quote().isEmpty()) {
            return Completions.of(context.word(), keys, key -> closer.isEmpty() ? key : key + closer + ": ");
        }
        return Completions.of(context.word(), keys, key -> (key.matches("[\\w$]+") ? key : "'" + key + "'") + ": ");
    }

    private static Completions values(CursorContext context, Param param, String closer, Completions names) {
        String word = context.word();
        if (!context.quote().isEmpty()) {
            return param.type().isFile()
                    ? FileCompleter.complete(word, closer)
                    : Completions.of(word, words(param), text -> text + closer);
        }
        return switch (context.follows("(", ",", ":") ? param.type() : ParamType.ANY) {
            case ENUM ->
                Completions.of(word, param.options(), option -> "'" + option + "'")
                        .orElse(names);
            case BOOL -> Completions.of(word, List.of("true", "false")).orElse(names);
            default -> names;
        };
    }
}
