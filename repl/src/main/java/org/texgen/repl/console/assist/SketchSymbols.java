package org.texgen.repl.console.assist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.value.Value;
import org.texgen.script.describe.SketchCatalog;
import org.texgen.script.hydra.HydraFunction;
import org.texgen.script.hydra.Sketch;
import org.texgen.script.hydra.SketchGlobals;
import org.texgen.script.syntax.JsToken;

/** The names of a Hydra sketch. Those after {@code texgen.}, and texgen's signals, are as in a script. */
final class SketchSymbols implements Symbols {
    private static final String TEXGEN = "texgen";

    private final Sketch sketch;
    private final SketchCatalog catalog;
    private final Symbols script;

    SketchSymbols(Sketch sketch, Symbols script) {
        this.sketch = sketch;
        this.catalog = new SketchCatalog(sketch.functions());
        this.script = script;
    }

    @Override
    public Set<String> globals() {
        Set<String> names = catalog.names().stream()
                .map(name -> name.split("\\.", 2)[0])
                .collect(Collectors.toCollection(TreeSet::new));
        names.removeAll(List.of("chain", "array"));
        names.add("Math");
        names.addAll(SketchGlobals.SIGNALS);
        names.addAll(sketch.ownNames());
        return names;
    }

    @Override
    public boolean isApi(String name) {
        return SketchGlobals.SIGNALS.contains(name)
                || catalog.names().stream()
                        .anyMatch(known -> List.of(known.split("\\.", -1)).contains(name));
    }

    @Override
    public Set<String> members(List<JsToken> tokens, int last, String prefix) {
        int start = startInScript(tokens, last);
        if (start >= 0 && start <= last) {
            return script.members(tokens.subList(start, tokens.size()), last - start, prefix);
        }
        String owner = ownerAt(tokens, last);
        Stream<String> names = start >= 0
                ? script.globals().stream()
                : catalog.names().stream()
                        .filter(name -> name.startsWith(owner))
                        .map(name -> name.substring(owner.length()));
        Set<String> members = names.filter(name -> Completions.startsWith(name, prefix))
                .collect(Collectors.toCollection(TreeSet::new));
        // Hydra's methods come first, and texgen's operators only where none of those fits.
        return members.isEmpty() && owner.equals(SketchCatalog.CHAIN) ? script.members(List.of(), -1, prefix) : members;
    }

    @Override
    public Optional<SymbolIndex.Symbol> meaning(List<JsToken> tokens, int at) {
        int start = startInScript(tokens, at);
        if (start >= 0 && start <= at) {
            return script.meaning(tokens.subList(start, tokens.size()), at - start);
        }
        String owner = at > 1 && tokens.get(at - 1).is(".") ? ownerAt(tokens, at - 2) : "";
        String name = owner + tokens.get(at).text();
        return catalog.find(name)
                .map(topic ->
                        new SymbolIndex.Symbol(topic, catalog.function(name).map(HydraFunction::signature), 0))
                .or(() -> owner.equals(SketchCatalog.CHAIN)
                        ? script.meaning(tokens.subList(at - 1, tokens.size()), 1)
                        : Optional.empty());
    }

    @Override
    public Optional<Value> valueAt(List<JsToken> tokens, int last) {
        return Optional.empty();
    }

    /** Where the part of an expression starts that is texgen's, or -1. */
    private static int startInScript(List<JsToken> tokens, int last) {
        int first = firstOf(tokens, last);
        String root = first < 0 ? "" : tokens.get(first).text();
        return root.equals(TEXGEN)
                ? first + 2
                : SketchGlobals.SIGNALS.contains(root) || root.equals("Math") ? first : -1;
    }

    /** What the names of the members of an expression start with. Where that can't be told, a chain is the best guess. */
    private static String ownerAt(List<JsToken> tokens, int last) {
        int first = firstOf(tokens, last);
        String root = first < 0 ? "" : tokens.get(first).text();
        if (root.equals("]")) {
            return "array.";
        }
        return root.matches("s[0-3]")
                ? "s0."
                : first == last && root.matches("a|mouse|o[0-3]") ? root + "." : SketchCatalog.CHAIN;
    }

    /** The token that stands before the first dot of a run of members and calls. */
    private static int firstOf(List<JsToken> tokens, int last) {
        int at = last;
        while (at >= 0) {
            at = tokens.get(at).is(")") ? CursorContext.opening(tokens, at) - 1 : at;
            if (at < 2 || !tokens.get(at - 1).is(".")) {
                break;
            }
            at -= 2;
        }
        return at;
    }
}
