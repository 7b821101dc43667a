package org.texgen.script.hydra;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;
import org.texgen.script.binding.ScriptEnvironment;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ValueFormatter;

/** What Hydra keeps between evaluations: the globals, the functions and the outputs' programs. It gives their picture. */
public final class Sketch {

    /**
     * What an evaluation gave.
     *
     * @param picture present if it is new
     * @param text its value as the REPL prints it, which may be empty
     */
    public record Result(Optional<Node> picture, String text) {}

    /** What a chain prints as. */
    public static final String CHAIN_TEXT = "[" + Chain.DESCRIPTION + "]";

    final Realm realm;
    final FilterLibrary frameFilters;
    final PictureBuilder.Loops loops;
    final Variables variables;
    final FrameCallbacks callbacks;
    final CallReader calls;
    final Mouse mouse;

    private final SketchGlobals globals = new SketchGlobals(this);
    private final FunctionTable functions;
    private final Set<String> reserved = new HashSet<>();
    /** For the outputs that the running evaluation has named, the mistake that left one as it was. */
    private final Map<Integer, UserError> refused = new TreeMap<>();

    private @Nullable Prelude prelude;
    private volatile Outputs outputs = Outputs.AT_FIRST;
    /** As the running evaluation found them. */
    private Outputs before = outputs;
    /** As of the last picture, and of the one before that. */
    private Outputs pictured = outputs;

    private Outputs picturedBefore = outputs;
    private @Nullable Digest lastPicture;
    private volatile Set<String> ownNames = Set.of();

    /** {@code owner} tells its outputs and its clock from those of other sketches in the same picture. It may be empty. */
    public Sketch(ScriptEnvironment environment, SketchHost host, String owner) {
        String suffix = owner.isEmpty() ? "" : " of " + owner;
        realm = environment.newRealm(globals);
        functions = new FunctionTable(environment.runtime().files());
        frameFilters = new FilterLibrary(environment.runtime().files(), PictureBuilder.FOLDER);
        loops = PictureBuilder.Loops.named(suffix);
        variables = new Variables(this, host, "time" + suffix);
        callbacks = new FrameCallbacks(this);
        calls = new CallReader(this);
        mouse = new Mouse(realm, variables);
    }

    /** Runs a whole sketch, which lies in {@code file}. */
    public Optional<Node> load(SourceText text, Path file) {
        Optional<Node> picture = evaluate(text, file).picture;
        OptionalInt shown = outputs.shown();
        if (picture.isPresent() && shown.isPresent() && !outputs.programs().containsKey(shown.getAsInt())) {
            int drawn = Collections.min(outputs.programs().keySet());
            warn(
                    new UserError(
                            "the screen shows o" + shown.getAsInt() + ", and nothing is drawn into that",
                            new SketchText(text).firstOut().orElse(null)),
                    "; render(o" + drawn + ") shows o" + drawn);
        }
        return picture;
    }

    /** Runs code on top of what earlier code has set up. What ran before a mistake stands. */
    public Result evaluate(SourceText text, Path file) {
        return realm.enter(() -> {
            before = outputs;
            refused.clear();
            String printed = run(new SketchText(text), file);
            for (Map.Entry<Integer, UserError> mistake : refused.entrySet()) {
                if (!isDrawnAnew() || (outputs.visible().contains(mistake.getKey()) && !isSetAnew(mistake.getKey()))) {
                    throw mistake.getValue();
                }
                warn(mistake.getValue(), "; this chain is not drawn");
            }
            return new Result(newPicture(), printed);
        });
    }

    private String run(SketchText text, Path file) {
        Prelude runner = prelude();
        Value shownBefore = Execution.current().shown();
        try {
            org.graalvm.polyglot.Value result = runner.run(compile(text, file));
            if (Execution.current().shown() instanceof Node texture && texture != shownBefore) {
                out(new Chain(this, calls.source(new Argument.Plain(texture))), List.of());
                return "";
            }
            return result.isNull() ? "" : ValueFormatter.of(result);
        } catch (RuntimeException thrown) {
            UserError mistake = realm.survive(thrown);
            if (!isDrawnAnew() || text.goesOnToChange(outputs.visible(), mistake.location())) {
                throw mistake;
            }
            warn(mistake, "; what follows is not run");
            return "";
        } finally {
            ownNames = Execution.current().isStopped()
                    ? ownNames
                    : realm.globalNames().stream()
                            .filter(name -> !reserved.contains(name))
                            .collect(Collectors.toUnmodifiableSet());
        }
    }

    private org.graalvm.polyglot.Value compile(SketchText text, Path file) {
        try {
            return realm.eval(text.asFunction(realm.runtime().modules(), file, reserved));
        } catch (PolyglotException thrown) {
            throw text.unclosed().orElseGet(() -> realm.survive(thrown));
        }
    }

    /** Whether the running evaluation has given a program to an output that is seen. */
    private boolean isDrawnAnew() {
        return outputs.visible().stream().anyMatch(this::isSetAnew);
    }

    private boolean isSetAnew(int output) {
        return !Objects.equals(outputs.programs().get(output), before.programs().get(output));
    }

    @SuppressWarnings("ReferenceEquality")
    private Optional<Node> newPicture() {
        if (outputs.programs().isEmpty()) {
            return Optional.empty();
        }
        FrameCallbacks.Frame frame = callbacks.newFrame(outputs.callBack());
        Node picture;
        try {
            picture = new PictureBuilder(this, outputs, frame).screen();
        } catch (UserError mistake) {
            outputs = pictured;
            throw mistake;
        }
        callbacks.play(frame);
        boolean isNew = outputs != pictured || !picture.digest().equals(lastPicture);
        lastPicture = picture.digest();
        picturedBefore = pictured;
        pictured = outputs;
        return Optional.of(picture).filter(unused -> isNew);
    }

    /** Goes back to the outputs of the picture before the last, since that one can't be drawn. */
    public void retract() {
        pictured = picturedBefore;
        outputs = pictured;
    }

    public FunctionTable functions() {
        return functions;
    }

    /** The globals that its code has added, as of the last evaluation. Never waits. */
    public Set<String> ownNames() {
        return ownNames;
    }

    Prelude prelude() {
        if (prelude == null) {
            prelude = new Prelude(realm, variables);
            reserved.addAll(realm.globalNames());
            reserved.removeAll(SketchGlobals.SIGNALS);
        }
        return prelude;
    }

    Value api(String name) {
        return globals.api(name);
    }

    void warn(UserError slip, String outcome) {
        realm.runtime().warnings().warn(slip.getMessage() + outcome, slip::location);
    }

    void out(Chain chain, List<org.graalvm.polyglot.Value> given) {
        int output = Buffer.outputAmong(given, "out").orElse(0);
        requireOutsideFrame("out");
        try {
            outputs = outputs.withProgram(output, Program.of(chain));
        } catch (UserError mistake) {
            refused.putIfAbsent(output, mistake.orAt(realm.callSite()));
        }
    }

    void show(OptionalInt output) {
        requireOutsideFrame("render");
        outputs = outputs.showing(output);
    }

    void setSource(int source, @Nullable Node texture) {
        requireOutsideFrame("a source's change");
        outputs = outputs.withSource(source, texture);
    }

    void setResolution(Size size) {
        requireOutsideFrame("setResolution");
        variables.reset("width");
        variables.reset("height");
        outputs = outputs.withResolution(new Outputs.Resolution(size, realm.callSite()));
    }

    Optional<Size> fixedResolution() {
        return Optional.ofNullable(outputs.resolution()).map(Outputs.Resolution::size);
    }

    void hush() {
        requireOutsideFrame("hush");
        Program empty = Program.of(new Chain(this, calls.source(new Argument.Plain(PictureBuilder.EMPTY))));
        for (int i = 0; i < Buffer.COUNT; i++) {
            outputs = outputs.withProgram(i, empty).withSource(i, null);
        }
        outputs = outputs.showing(OptionalInt.of(0));
        variables.reset("update");
        variables.reset("afterUpdate");
    }

    private static void requireOutsideFrame(String what) {
        if (Execution.current().currentNumber(ComputedSignal.TIME).isPresent()) {
            throw new UserError(
                    what
                            + " can't happen while a frame is drawn. Set a variable here, and read it in a function, as in .blend(o1, () => share)");
        }
    }

    /** A chain, an output or a source as a texture for texgen's API, with the speed and the sources as they are now. */
    Node texture(Argument picture) {
        boolean callsBack = picture instanceof Argument.Nested chain && chain.program().callsBack;
        return new Exact(new PictureBuilder(this, outputs, callbacks.newFrame(callsBack)).texture(picture), 1);
    }
}
