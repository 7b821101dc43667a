package org.texgen.script;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Overrides;
import org.texgen.core.image.Pixels;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.FileAssets;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.pack.Pack;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.core.value.Nothing;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;
import org.texgen.script.syntax.ModuleSyntax;
import org.texgen.script.syntax.ReplEntry;
import org.texgen.script.syntax.Statement;

/**
 * One load of a script, or the lasting state of a REPL. Any thread may use it; its code runs on one at a time. Every
 * mistake is a {@link UserError}, after which it is still usable. The engine holds on to it until it is closed.
 */
public final class Script implements AutoCloseable {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    /** Text that is meant as it stands if it is no expression: an option, a colour, a path, some words. */
    private static final Pattern PLAIN_TEXT = Pattern.compile("[^(\\[{'\"`=*+]*");

    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*");

    /** What an entry of the REPL gave: its value as text, which may be empty, and the scene if it showed a picture. */
    public record Reply(String text, Optional<Scene> scene) {}

    private final Host host;
    private final Duration timeLimit;
    private final SourceFiles files = new SourceFiles();
    private final Modules modules = new Modules(files);
    private final Builtins builtins = new Builtins(this, files);
    private final Map<String, Param> knobs = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Definitions definitions = new Definitions(builtins, false);
    private final Realm realm = new Realm(this, definitions);
    private final Realm libraryRealm = new Realm(this, new Definitions(builtins, true));
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile Map<String, Value> exports = Map.of();
    private volatile Map<String, Value> names = Map.of();
    private volatile Path folder = Path.of("").toAbsolutePath();
    private volatile boolean smooths;
    /** The entries of a REPL share one sequence of Math.random, as the lines of a file do. */
    private long randomsDrawn;

    private volatile String adoptedText = "";

    /** Makes an empty script. Each load, entry, override and call of a function may take {@code timeLimit}. */
    public Script(Host host, Duration timeLimit) {
        this.host = host;
        this.timeLimit = timeLimit;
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
        run(realm::bridge);
    }

    /** Runs a file as a module, or shows it if it is a shader or a compact graph. Call it once, on a new script. */
    public Scene load(Path file) {
        try {
            return loadModule(file);
        } catch (UserError e) {
            throw modules.blame(e);
        }
    }

    private Scene loadModule(Path file) {
        Path path = file.toAbsolutePath().normalize();
        folder = path.resolveSibling("");
        byte[] content = files.bytes(path);
        if (Pack.isMeant(path, content)) {
            return unpack(path, content);
        }
        return run(() -> {
            Run run = Run.current();
            Source source = modules.main(path);
            Map<String, Value> found = realm.exportsOf(source);
            Map<String, Value> ordered = new LinkedHashMap<>();
            if (found.size() > 1) {
                new ModuleSyntax(source.getCharacters().toString())
                        .exportedNames().stream()
                                .filter(found::containsKey)
                                .forEach(name -> ordered.put(name, found.get(name)));
            }
            found.forEach(ordered::putIfAbsent);
            exports = ordered;
            return new Scene(this, run.shown, pictures(ordered));
        });
    }

    private Scene unpack(Path path, byte[] content) {
        try {
            Pack pack = Pack.read(content, files);
            Map<String, Value> outputs = new LinkedHashMap<>(pack.pictures().entries());
            Value shown = outputs.remove(Pack.SHOWN);
            knobs.putAll(pack.knobs());
            exports = outputs;
            return new Scene(this, shown, outputs);
        } catch (UserError e) {
            throw e.within("cannot read " + SourceFiles.display(path));
        }
    }

    /** Runs code in the place of a file, as {@code -e} does. Its last expression is shown. */
    public Scene loadCode(String code) {
        return run(() -> {
            Reply reply = evaluate(code, "-e");
            return reply.scene.orElseGet(() -> new Scene(this, null, pictures(exports)));
        });
    }

    /**
     * Runs an entry of the REPL. It sees the names of earlier entries, and may declare them again.
     *
     * @param name what errors call it, in the place of a file's name
     */
    public Reply evaluate(String code, String name) {
        return run(() -> {
            Run run = Run.current();
            definitions.letNewerWin();
            SourceText text = new SourceText(name, code);
            Habits.assignmentAsArgument(text, this::signatureNamed).ifPresent(mistake -> {
                throw mistake;
            });
            ReplEntry entry = ReplEntry.of(text.text());
            try {
                run.scope().randoms = randomsDrawn;
                Realm.Result result = realm.evaluate(entry, text);
                randomsDrawn = run.scope().randoms;
                Optional<UserError> missing = realm.mistakes().missingMemberAtEnd(text);
                if (missing.isPresent() && result.value() == Nothing.UNDEFINED && run.shown == null) {
                    throw missing.get();
                }
                Value shown =
                        run.shown != null ? run.shown : Materials.isPicture(result.value()) ? result.value() : null;
                Map<String, Value> exported = new LinkedHashMap<>();
                entry.exports().forEach(key -> realm.global(key).ifPresent(value -> exported.put(key, value)));
                if (!exported.isEmpty()) {
                    exports = exported;
                }
                return shown == null
                        ? new Reply(result.text(), Optional.empty())
                        : new Reply("", Optional.of(new Scene(this, shown, pictures(exported))));
            } finally {
                names = run.isStopped() ? names : realm.ownGlobals();
            }
        });
    }

    private static Map<String, Value> pictures(Map<String, Value> values) {
        Map<String, Value> pictures = new LinkedHashMap<>(values);
        pictures.values().removeIf(value -> !Materials.isPicture(value));
        return pictures;
    }

    /** Reads the value of {@code --set} or {@code :set}: an expression, numbers with commas, or else plain text. */
    public Value parse(String text) {
        List<String> parts = List.of(text.split(",", -1));
        if (parts.stream().allMatch(part -> NUMBER.matcher(part).matches())) {
            double[] numbers = parts.stream().mapToDouble(Double::parseDouble).toArray();
            return numbers.length == 1 ? new Num(numbers[0]) : Tuple.ofNumbers(numbers);
        }
        boolean plain = PLAIN_TEXT.matcher(text).matches();
        return run(() -> {
            try {
                Value value = exports.get(text.strip());
                if (value == null) {
                    value = realm.evaluate(new ReplEntry("", text, List.of()), new SourceText("value", text))
                            .value();
                }
                // An option such as add or min is also the name of an operator.
                boolean usable = !(value instanceof Operator || value instanceof Native || value == Nothing.UNDEFINED);
                return plain && !usable ? new Word(text) : value;
            } catch (PolyglotException e) {
                if (!plain || Run.current().isStopped()) {
                    throw e;
                }
                return new Word(text);
            }
        });
    }

    /** Gives this REPL another script's exports, operators and knobs. They keep running in that script. */
    public void adopt(Script other) {
        run(() -> {
            definitions.letNewerWin();
            other.definitions.all().forEach(operator -> realm.define(operator, ""));
            other.exports.forEach((name, value) -> {
                if (!name.equals("default")) {
                    realm.setGlobal(name, value);
                }
            });
            knobs.putAll(other.knobs());
            adoptedText = other.text();
            smooths |= other.smooths;
            names = realm.ownGlobals();
            return this;
        });
    }

    /** Calls a built-in operator, as a script would. */
    public Value call(String operator, Value... arguments) {
        return run(() -> builtins.get(operator).call(List.of(arguments), Assets.NONE, () -> null));
    }

    /** The names of the built-in operators and subroutines, such as {@code blur} and {@code materials.wood}. */
    public Set<String> builtInNames() {
        return builtins.names();
    }

    /** A built-in's signature. The first call for one reads its file. */
    public Signature builtInSignature(String name) {
        return builtins.get(name).signature();
    }

    /** The filters and subroutines that the script and its imports have defined so far. Never waits. */
    public List<Signature> ownSignatures() {
        return definitions.all().stream().map(Operator::signature).toList();
    }

    /** The signature of a value that is a filter or a subroutine. */
    public static Optional<Signature> signatureOf(Value value) {
        return value instanceof Operator operator ? Optional.of(operator.signature()) : Optional.empty();
    }

    /** The file that {@link #load} ran. */
    public Path file() {
        return modules.all().get(0).file();
    }

    /** That file's text at the time. */
    public String text() {
        return modules.all().get(0).text().text();
    }

    public Set<String> exportedNames() {
        return exports.keySet();
    }

    /** The REPL's own names with their values, as of the last entry. A function is a {@link FunctionSignal}. Never waits. */
    public Map<String, Value> names() {
        return names;
    }

    /** Every file that was asked for, also by a load that failed, as {@link SourceFiles#read()} gives them. */
    public Map<Path, Long> filesRead() {
        return files.read();
    }

    /** Stops what is running in this script, which then throws. Returns at once. */
    public void interrupt() {
        Watchdog.stop(run -> run.isIn(this), "interrupted");
    }

    /** Stops whatever script a thread is running or waiting for. Returns at once. */
    public static void interrupt(Thread thread) {
        Watchdog.stop(run -> run.thread.equals(thread), "interrupted");
    }

    /** Stops the script for good. Its textures stay valid, but its functions and subroutines no longer run. */
    @Override
    public void close() {
        realm.close();
        libraryRealm.close();
    }

    /** Whether the script that this REPL has adopted declares the name. */
    boolean adoptedDeclares(String name) {
        return Statement.split(adoptedText).stream()
                .anyMatch(statement -> statement.declared().stream().anyMatch(token -> token.is(name)));
    }

    /** The signature of the operator or the signal that a call of that name most likely means. */
    Optional<Signature> signatureNamed(String name) {
        return ownSignatures().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .or(() -> Stream.of(name, Builtins.MATERIALS + "." + name)
                        .filter(builtInNames()::contains)
                        .findFirst()
                        .map(this::builtInSignature))
                .or(() -> Optional.of(name)
                        .filter(SignalSignatures.names()::contains)
                        .map(SignalSignatures::get));
    }

    <T> T run(Supplier<T> work) {
        return realm.enter(work);
    }

    Host host() {
        return host;
    }

    Duration timeLimit() {
        return timeLimit;
    }

    ReentrantLock turn() {
        return turn;
    }

    SourceFiles files() {
        return files;
    }

    Modules modules() {
        return modules;
    }

    Builtins builtins() {
        return builtins;
    }

    Realm libraryRealm() {
        return libraryRealm;
    }

    /** The main file's folder, or the working directory. */
    Path folder() {
        return folder;
    }

    Map<String, Param> knobs() {
        synchronized (knobs) {
            return new LinkedHashMap<>(knobs);
        }
    }

    void declare(Param knob) {
        knobs.put(knob.name(), knob);
    }

    /** Whether the script has made a signal that depends on earlier frames, which a function may read. */
    boolean smooths() {
        return smooths;
    }

    void noteSmoothing() {
        smooths = true;
    }

    Overrides overrides() {
        return new Overrides(knobs(), FileAssets.from(files, () -> Path.of("")));
    }
}
