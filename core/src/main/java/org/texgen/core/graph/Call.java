package org.texgen.core.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.operator.SignatureReader;
import org.texgen.core.signal.Knob;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** One run of a subroutine's body, with the overrides that have since been made inside it. Immutable. */
public final class Call {
    private final Subroutine subroutine;
    private final Arguments arguments;
    private final Subroutine.Expansion expansion;
    private final List<ResolvedOverride> edits;
    private final boolean wasRerun;

    private Call(
            Subroutine subroutine,
            Arguments arguments,
            Subroutine.Expansion expansion,
            List<ResolvedOverride> edits,
            boolean wasRerun) {
        this.subroutine = subroutine;
        this.arguments = arguments;
        this.expansion = expansion;
        this.edits = edits;
        this.wasRerun = wasRerun;
    }

    static Call run(Subroutine subroutine, Arguments arguments) {
        return run(subroutine, arguments, false, 0);
    }

    private static Call run(Subroutine subroutine, Arguments arguments, boolean again, int randomsOffset) {
        boolean settings = !settingsOf(arguments).isEmpty();
        boolean openedKnob = false;
        Map<String, Value> seen = new LinkedHashMap<>();
        for (Param param : arguments.signature().params()) {
            Value value = arguments.asPassed(param);
            // A body branches on an option, a switch or a string, and no signal can stand for one there.
            if (value instanceof Knob knob
                    && (knob.value() instanceof Bool || (knob.value() instanceof Str && isText(param)))) {
                value = knob.value();
                openedKnob = true;
            } else if (param.type() == ParamType.MATERIAL) {
                openedKnob |= value instanceof Knob || value.parts().stream().anyMatch(Knob.class::isInstance);
                value = arguments.get(param.name());
            }
            if (!param.is(Param.Trait.COMMON) && value != Nullish.NULL) {
                Value texture = param.type() == ParamType.INPUT ? Node.of(value) : value;
                seen.put(
                        param.name(), Texture.replace(texture, Node.class, node -> new PassedArgument(node, settings)));
            }
        }
        long seed = arguments.get("seed") instanceof Num number ? Math.round(number.value()) : 0;
        Subroutine.Expansion result = subroutine.body().run(new Fields(seen), seed + randomsOffset);
        return new Call(
                subroutine,
                arguments,
                new Subroutine.Expansion(result.textures(), result.lookedInside() || openedKnob, result.drewRandoms()),
                List.of(),
                again);
    }

    private static boolean isText(Param param) {
        return param.type() == ParamType.ENUM || param.type() == ParamType.STRING;
    }

    /**
     * A call whose body is gone, as in a packed graph. Overrides still reach the labels and knobs inside it.
     *
     * @param settings the common parameters that it was given
     */
    public static Call frozen(List<Node> passed, Fields settings, Value result) {
        Arguments arguments = Frozen.SIGNATURE.bind(List.of(new Tuple(List.copyOf(passed)), settings), Assets.NONE);
        return new Call(Frozen.SUBROUTINE, arguments, new Subroutine.Expansion(result, false, false), List.of(), false);
    }

    private static final class Frozen {
        static final Signature SIGNATURE = SignatureReader.read(
                "a packed call",
                Signature.CUSTOM,
                new Fields(Map.of("params", new Fields(Map.of("passed", Nullish.NULL)))),
                Assets.NONE);
        static final Subroutine SUBROUTINE = new Subroutine(
                SIGNATURE,
                (arguments, seed) -> {
                    throw new IllegalStateException("a packed call has no parameter that could run it again");
                },
                false);
        static final Arguments NONE = SignatureReader.readPlain("a packed call", Signature.CUSTOM, Fields.EMPTY)
                .bind(List.of(), Assets.NONE);
    }

    /** The arguments that overrides may set. */
    Arguments settable() {
        return subroutine.equals(Frozen.SUBROUTINE) ? Frozen.NONE : arguments;
    }

    private static List<Value> settingsOf(Arguments arguments) {
        List<Value> settings = CommonParams.ALL.stream()
                .map(common -> arguments.common(common).orElse(Nullish.NULL))
                .toList();
        return settings.stream().allMatch(Nullish.NULL::equals) ? List.of() : settings;
    }

    public Arguments arguments() {
        return arguments;
    }

    /** Whether the call passed a common parameter. */
    public boolean hasSettings() {
        return !settingsOf(arguments).isEmpty();
    }

    /** Whether the body's graph may depend on the pixels of an argument, or on what a knob holds. */
    boolean lookedInside() {
        return expansion.lookedInside();
    }

    boolean wasRerun() {
        return wasRerun;
    }

    boolean drewRandoms() {
        return expansion.drewRandoms();
    }

    boolean keepsState() {
        return subroutine.keepsState();
    }

    Value result() {
        return expansion.textures();
    }

    /** The textures among its arguments. */
    public List<Node> passed() {
        return Node.in(arguments.given().values());
    }

    Node output(@Nullable String key) {
        Value output = key != null && result() instanceof Fields outputs
                ? outputs.namedParts().get(key)
                : result();
        // An override may swap a material for one with other masks. One that is gone marks no place.
        if (output == null && key != null && key.startsWith(Fields.MASK_PREFIX)) {
            return Node.of(Num.ZERO);
        }
        if (!(output instanceof Node node) || (key != null && output == result())) {
            throw new UserError("with these values, " + subroutine.signature().name() + " no longer returns "
                    + (key == null ? "one texture" : "'" + key + "'"));
        }
        return node;
    }

    Digest digestOf(Node output) {
        return hasSettings()
                ? Digest.of("call")
                        .add(output.digest())
                        .addAll(settingsOf(arguments))
                        .build()
                : output.digest();
    }

    List<Value> valuesWith(Node output) {
        return Stream.concat(Stream.of(output), arguments.given().values().stream())
                .toList();
    }

    /** Runs the body again with other arguments, and repeats the overrides inside it that still find their node. */
    Call rerun(Arguments changed, Assets assets) {
        return withEditsRepeated(run(subroutine, changed, true, 0), assets);
    }

    /** Runs the body again, with its {@code Math.random} started as by a seed that is so much higher. */
    Call withRandomsOffset(int offset) {
        return withEditsRepeated(run(subroutine, arguments, true, offset), Assets.NONE);
    }

    private Call withEditsRepeated(Call fresh, Assets assets) {
        Call call = fresh;
        for (ResolvedOverride edit : edits) {
            call = call.edited(edit, assets);
        }
        return call;
    }

    /** The call with an override made inside its body. */
    Call edited(ResolvedOverride edit, Assets assets) {
        return changed(arguments, new Rewriter(edit, assets).apply(result()), edit);
    }

    /** The call with its arguments and its graph changed alike. A body that looked inside them is run again. */
    Call mapped(UnaryOperator<Value> change, @Nullable ResolvedOverride toRepeat, Assets assets) {
        Arguments changed = arguments.map(change, assets);
        Call call = changed(changed, change.apply(result()), toRepeat);
        return changed != arguments && expansion.lookedInside() ? call.rerun(changed, assets) : call;
    }

    private Call changed(Arguments newArguments, Value result, @Nullable ResolvedOverride edit) {
        if (newArguments == arguments && result == result()) {
            return this;
        }
        List<ResolvedOverride> all = edit == null
                ? edits
                : Stream.concat(edits.stream().filter(old -> !old.hasTargetOf(edit)), Stream.of(edit))
                        .toList();
        return new Call(
                subroutine,
                newArguments,
                new Subroutine.Expansion(result, expansion.lookedInside(), expansion.drewRandoms()),
                all,
                wasRerun);
    }
}
