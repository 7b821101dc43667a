package org.texgen.script;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.operator.Signature;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.core.value.Value;
import org.texgen.script.binding.ScriptEnvironment;
import org.texgen.script.hydra.Sketch;
import org.texgen.script.module.Sandbox;
import org.texgen.script.runtime.ScriptRuntime;
import org.texgen.script.runtime.Watchdog;

/**
 * One load of a script, or the lasting state of a REPL. Any thread may use it; its code runs on one at a time. Every
 * mistake is a {@link UserError}, after which it is still usable. The engine holds on to it until it is closed.
 */
public final class Script implements AutoCloseable {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    /** What an entry of the REPL gave: its value as text, which may be empty, and the scene if it showed a picture. */
    public record Reply(String text, Optional<Scene> scene) {}

    private final ScriptEnvironment environment;
    private final ReplEvaluator repl;
    private final Host host;
    private @Nullable Sketch sketch;

    /** The load, or the last entry that had exports. */
    private volatile ScriptResult exported = ScriptResult.EMPTY;

    /** Makes an empty script. Each load, entry, override and call of a function may take {@code timeLimit}. */
    public Script(Host host, Duration timeLimit) {
        ScriptRuntime runtime = new ScriptRuntime(host::log, timeLimit);
        environment = new ScriptEnvironment(runtime, host, new ScriptSaver(host, runtime), this::loadSketch);
        this.host = host;
        repl = new ReplEvaluator(environment);
    }

    /** Starts the JavaScript engine on a thread of its own, so that the first script waits less for it. */
    public static void startEngine() {
        Thread starter = Threads.named("engine").newThread(() -> Sandbox.ensureStarted());
        // A failure shows again when a script runs; and the process may end first, which the engine takes for one.
        starter.setUncaughtExceptionHandler((thread, failure) -> {});
        starter.start();
    }

    /** Makes a script that is only asked about the built-ins. It draws nothing. */
    public static Script forReference() {
        Host none = new Host() {
            @Override
            public Pixels read(Node texture, Pixels.Depth depth) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void log(String line, boolean problem) {}
        };
        return new Script(none, Duration.ofMinutes(1));
    }

    /** Opens its JavaScript context now, which is half of the work of loading a small script. */
    public void openAhead() {
        environment.run(() -> {
            environment.userRealm().ensureOpen();
            return this;
        });
    }

    /** Has each node that is made from now on know its line, which takes time and is mostly not needed. */
    public void locateEveryCall() {
        environment.runtime().locateEveryCall();
    }

    /** Runs a file as a module or a sketch, or shows it if it is a shader or a compact graph. Call it once, on a new script. */
    public Scene load(Path file) {
        return load(file, Language.of(file));
    }

    /** The same, whatever the file's ending is. */
    public Scene load(Path file, Language language) {
        exported = language == Language.HYDRA
                ? MainFileLoader.loadSketch(file, sketch(), environment)
                : MainFileLoader.load(file, environment);
        return new Scene(this, exported);
    }

    /** What it keeps for the entries and the file that are in Hydra's language. */
    public synchronized Sketch sketch() {
        if (sketch == null) {
            sketch = new Sketch(environment, host, "");
        }
        return sketch;
    }

    private Node loadSketch(Path file) {
        String name = SourceFiles.display(file);
        return new Sketch(environment, host, name)
                .load(environment.runtime().files().text(file), file)
                .orElseThrow(() -> new UserError(name + " has no picture: end a chain with .out()"));
    }

    /** Runs code in the place of a file, as {@code -e} does. Its last expression is shown. */
    public Scene loadCode(String code) {
        return loadCode(code, Language.SCRIPT);
    }

    public Scene loadCode(String code, Language language) {
        return evaluate(code, "-e", language)
                .scene
                .orElseGet(() -> new Scene(this, new ScriptResult(null, exported.exports(), exported.nested())));
    }

    /**
     * Runs an entry of the REPL. It sees the names of earlier entries, and may declare them again.
     *
     * @param name what errors call it, in the place of a file's name
     */
    public Reply evaluate(String code, String name) {
        return evaluate(code, name, Language.SCRIPT);
    }

    public Reply evaluate(String code, String name, Language language) {
        environment.runtime().warnings().reset();
        SourceText text = new SourceText(name, code);
        ReplEvaluator.Answer answer = language == Language.HYDRA ? repl.evaluate(text, sketch()) : repl.evaluate(text);
        ScriptResult result = answer.result();
        if (!result.exports().isEmpty() || !result.nested().isEmpty()) {
            exported = result;
        }
        return result.shown() == null
                ? new Reply(answer.text(), Optional.empty())
                : new Reply("", Optional.of(new Scene(this, result)));
    }

    /** Reads the value of {@code --set} or {@code :set}: an expression, numbers with commas, or else plain text. */
    public Value parse(String text) {
        return OverrideValueParser.parse(text, exported.exports(), environment);
    }

    /** Gives this REPL another script's exports, operators and knobs. They keep running in that script. */
    public void adopt(Script other) {
        repl.adopt(other.environment, other.exported.exports());
    }

    /** The names of the built-in operators and subroutines, such as {@code blur} and {@code materials.wood}. */
    public Set<String> builtInNames() {
        return environment.builtins().names();
    }

    /** A built-in's signature. The first call for one reads its file. */
    public Signature builtInSignature(String name) {
        return environment.builtins().signature(name);
    }

    /** The filters and subroutines that the script and its imports have defined so far. Never waits. */
    public List<Signature> ownSignatures() {
        return environment.ownSignatures();
    }

    /** The signature of a value that is a filter or a subroutine. */
    public static Optional<Signature> signatureOf(Value value) {
        return ScriptEnvironment.signatureOf(value);
    }

    /** The file that {@link #load} ran. Without one, a name in the working directory. */
    public Path file() {
        return environment.runtime().mainFile();
    }

    /** That file's JavaScript at the time. A compact graph has none. */
    public String text() {
        return environment.runtime().modules().mainText();
    }

    public Set<String> exportedNames() {
        return exported.exports().keySet();
    }

    /** The REPL's own names with their values, as of the last entry. A function is a {@link FunctionSignal}. Never waits. */
    public Map<String, Value> names() {
        return repl.names();
    }

    /** Every file that was asked for, also by a load that failed, as {@link SourceFiles#read()} gives them. */
    public Map<Path, Long> filesRead() {
        return environment.runtime().files().read();
    }

    /** Stops whatever script a thread is running or waiting for. Returns at once. */
    public static void interrupt(Thread thread) {
        Watchdog.interrupt(thread);
    }

    /** Stops the script for good. Its textures stay valid, but its functions and subroutines no longer run. */
    @Override
    public void close() {
        environment.close();
    }

    ScriptEnvironment environment() {
        return environment;
    }
}
