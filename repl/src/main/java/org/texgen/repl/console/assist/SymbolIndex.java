package org.texgen.repl.console.assist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.operator.Signature;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.Script;
import org.texgen.script.binding.SignalSignatures;
import org.texgen.script.describe.ApiCatalog;
import org.texgen.script.describe.HelpTopic;
import org.texgen.script.syntax.JsToken;

/** The names that can be typed in a script, and what each gives. */
final class SymbolIndex implements Symbols, AutoCloseable {
    static final Set<String> KEYWORDS = words("async await break case catch class const continue default delete do else"
            + " export extends false finally for function if import in instanceof let new null of return switch throw"
            + " true try typeof undefined var while");

    private static final Set<String> MATH = words(
            "PI abs acos asin atan atan2 ceil cos exp floor hypot log max min pow random round sign sin sqrt tan");
    private static final String TEXTURE = "texture";
    private static final String SIGNAL = "signal";
    private static final String MATERIAL = "material";
    private static final String MASKS = "masks";
    private static final Set<String> KEEPING_THE_KIND = words("as with size exact show map");
    private static final Set<String> GIVING_DATA = words("pixel stats save filter loadFilter subroutine");

    /**
     * What an expression gives.
     *
     * @param owner what the names of its members start with, such as {@code texture} or {@code midi}; empty for data
     * @param value the value itself, where a variable holds it
     */
    record ExpressionType(String owner, @Nullable Value value) {
        static final ExpressionType DATA = new ExpressionType("", null);
        static final ExpressionType OF_TEXTURE = new ExpressionType(TEXTURE, null);
        static final ExpressionType OF_SIGNAL = new ExpressionType(SIGNAL, null);
        static final ExpressionType OF_MATERIAL = new ExpressionType(MATERIAL, null);

        static ExpressionType of(Value value) {
            boolean group = value instanceof Fields fields && fields.allTextures();
            return new ExpressionType(
                    value instanceof Node ? TEXTURE : value instanceof Signal ? SIGNAL : group ? MATERIAL : "", value);
        }
    }

    /**
     * What a name in its place stands for.
     *
     * @param skipped 1 where the texture before the dot is its first argument, else 0
     */
    record Symbol(HelpTopic topic, Optional<Signature> signature, int skipped) {}

    private final Script repl;
    /** Built-ins are read from a script of their own, because the REPL's may be busy. */
    private final Script reference = Script.forReference();

    private final AtomicBoolean readingAhead = new AtomicBoolean();
    private final ApiCatalog catalog = new ApiCatalog(reference);
    private final Set<String> builtIn = catalog.names();
    private final Set<String> builtInGlobals = catalog.globals();

    SymbolIndex(Script repl) {
        this.repl = repl;
        builtInGlobals.add("Math");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /** Reads every built-in's file on the side, so that no later key waits for one. */
    void readAhead() {
        if (!readingAhead.getAndSet(true)) {
            Threads.start("read-ahead", () -> reference.builtInNames().forEach(this::operator));
        }
    }

    @Override
    public Set<String> globals() {
        Set<String> names = new TreeSet<>(builtInGlobals);
        names.addAll(repl.names().keySet());
        return names;
    }

    @Override
    public boolean isApi(String name) {
        return builtInGlobals.contains(name)
                || own(name).or(() -> own(Signature.OF_MATERIALS + name)).isPresent()
                || Stream.of(TEXTURE, SIGNAL, MATERIAL).anyMatch(owner -> builtIn.contains(owner + "." + name));
    }

    @Override
    public Optional<Value> valueAt(List<JsToken> tokens, int last) {
        return Optional.ofNullable(kind(tokens, last).value);
    }

    /** Only the files of those that fit are read. */
    @Override
    public Set<String> members(List<JsToken> tokens, int last, String prefix) {
        ExpressionType kind = kind(tokens, last);
        List<String> names = new ArrayList<>(membersOf(kind.owner));
        if (kind.value instanceof Fields fields) {
            names.addAll(fields.keys());
        } else if (kind.owner.equals(MATERIAL)) {
            names.addAll(Material.MAPS);
        }
        switch (kind.owner) {
            case "Math" -> names.addAll(MATH);
            case "audio" -> names.addAll(ApiCatalog.OF_AUDIO);
            case MATERIAL -> {
                names.addAll(List.of("as", "with", "size", "exact", "show", "save"));
                operatorNames(prefix)
                        .filter(name -> ofMaterials(name).isPresent())
                        .forEach(names::add);
            }
            case TEXTURE ->
                operatorNames(prefix)
                        .filter(name ->
                                operator(name).filter(Signature::isMethod).isPresent())
                        .forEach(names::add);
            default -> {}
        }
        names.removeIf(name -> !Completions.startsWith(name, prefix));
        return new TreeSet<>(names);
    }

    private Stream<String> operatorNames(String prefix) {
        return Stream.concat(repl.ownSignatures().stream().map(Signature::name), reference.builtInNames().stream())
                .map(Signature::callNameOf)
                .filter(name -> Completions.startsWith(name, prefix) && !name.contains("."));
    }

    /** The operator that a material's method of that name calls. */
    private Optional<Signature> ofMaterials(String name) {
        return operator(Signature.OF_MATERIALS + name)
                .or(() -> operator(name).filter(Signature::moves).map(Signature::forMaterials));
    }

    private Collection<String> membersOf(String owner) {
        return builtIn.stream()
                .filter(name -> name.startsWith(owner + "."))
                .map(name -> name.substring(owner.length() + 1))
                .toList();
    }

    private Optional<Signature> own(String name) {
        return repl.ownSignatures().stream()
                .filter(signature -> signature.name().equals(name))
                .findFirst();
    }

    private Optional<Signature> operator(String name) {
        try {
            return own(name)
                    .or(() -> reference.builtInNames().contains(name)
                            ? Optional.of(reference.builtInSignature(name))
                            : Optional.empty());
        } catch (UserError brokenFile) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Symbol> meaning(List<JsToken> tokens, int at) {
        String name = tokens.get(at).text();
        if (at == 0 || !tokens.get(at - 1).is(".")) {
            Value variable = repl.names().get(name);
            return variable == null ? named(name) : Script.signatureOf(variable).map(found -> meaning(found, 0));
        }
        String owner = kind(tokens, at - 2).owner;
        return switch (owner) {
            case TEXTURE ->
                operator(name)
                        .filter(Signature::isMethod)
                        .map(found -> meaning(found, 1))
                        .or(() -> named(TEXTURE + "." + name))
                        .or(() ->
                                named("solid." + name).map(view -> new Symbol(view.topic, operator("surfaceView"), 0)));
            case MATERIAL ->
                name.equals("view")
                        ? named("material.view").map(view -> new Symbol(view.topic, operator("litView"), 0))
                        : ofMaterials(name)
                                .map(found -> meaning(found, 1))
                                .or(() -> named(MATERIAL + "." + name))
                                .or(() -> named(TEXTURE + "." + name));
            case "audio" -> named("audio." + name).or(() -> operator(name).map(found -> meaning(found, 0)));
            default -> named(owner + "." + name);
        };
    }

    private Optional<Symbol> named(String name) {
        return operator(name)
                .or(() -> operator(Signature.OF_MATERIALS + name))
                .or(() -> SignalSignatures.names().contains(name)
                        ? Optional.of(SignalSignatures.get(name))
                        : Optional.empty())
                .map(found -> meaning(found, 0))
                .or(() -> reference.builtInNames().contains(name)
                        ? Optional.empty()
                        : catalog.find(name).stream().findFirst().map(topic -> new Symbol(topic, Optional.empty(), 0)));
    }

    private static Symbol meaning(Signature signature, int skipped) {
        return new Symbol(HelpTopic.of(signature), Optional.of(signature), skipped);
    }

    /** What the expression that ends at an index gives. Where that can't be told, a texture is the best guess. */
    private ExpressionType kind(List<JsToken> tokens, int last) {
        List<Integer> links = new ArrayList<>();
        for (int at = last; at >= 0; at -= 2) {
            at = tokens.get(at).is(")") ? CursorContext.opening(tokens, at) - 1 : at;
            if (at < 0 || !tokens.get(at).isName()) {
                break;
            }
            links.add(0, at);
            if (at == 0 || !tokens.get(at - 1).is(".")) {
                break;
            }
        }
        ExpressionType kind =
                last >= 0 && tokens.get(last).isLiteralText() ? ExpressionType.DATA : ExpressionType.OF_TEXTURE;
        for (int at : links) {
            String name = tokens.get(at).text();
            boolean called = at < last && tokens.get(at + 1).is("(");
            kind = at > 0 && tokens.get(at - 1).is(".") ? member(kind, name, called) : global(name, called);
        }
        return kind;
    }

    private ExpressionType global(String name, boolean called) {
        Map<String, Value> variables = repl.names();
        Value variable = variables.get(name);
        if (variable != null) {
            return called ? ExpressionType.OF_TEXTURE : ExpressionType.of(variable);
        } else if (named(name)
                .filter(found -> found.topic.category().equals(SIGNAL))
                .isPresent()) {
            return ExpressionType.OF_SIGNAL;
        } else if (called) {
            return name.equals(MATERIAL)
                            || (operator(name).isEmpty() && ofMaterials(name).isPresent())
                    ? ExpressionType.OF_MATERIAL
                    : GIVING_DATA.contains(name) ? ExpressionType.DATA : ExpressionType.OF_TEXTURE;
        }
        return builtInGlobals.contains(name) ? new ExpressionType(name, null) : ExpressionType.OF_TEXTURE;
    }

    private ExpressionType member(ExpressionType kind, String name, boolean called) {
        Value field = kind.value instanceof Fields fields ? fields.get(name) : null;
        if (field != null) {
            return called ? ExpressionType.OF_TEXTURE : ExpressionType.of(field);
        }
        if (kind.owner.equals(MATERIAL) && name.equals(Material.MASKS)) {
            return new ExpressionType(MASKS, kind.value instanceof Fields fields ? new Fields(fields.masks()) : null);
        } else if (kind.owner.equals(MATERIAL) && called && ofMaterials(name).isPresent()) {
            return ExpressionType.OF_MATERIAL;
        }
        return switch (kind.owner) {
            case MASKS -> ExpressionType.OF_TEXTURE;
            case TEXTURE, MATERIAL ->
                KEEPING_THE_KIND.contains(name)
                        ? kind
                        : GIVING_DATA.contains(name) ? ExpressionType.DATA : ExpressionType.OF_TEXTURE;
            case "materials" -> ExpressionType.OF_MATERIAL;
            case "audio" -> ApiCatalog.OF_AUDIO.contains(name) ? ExpressionType.OF_TEXTURE : ExpressionType.OF_SIGNAL;
            case SIGNAL, "midi", "osc", "mouse" -> ExpressionType.OF_SIGNAL;
            default -> ExpressionType.DATA;
        };
    }

    @Override
    public void close() {
        reference.close();
    }
}
