package org.texgen.script.binding;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Overrides;
import org.texgen.core.operator.FileAssets;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;
import org.texgen.script.runtime.ScriptRuntime;

/** What the bindings of one script share: its realms, its built-in operators and its knobs. */
public final class ScriptEnvironment implements AutoCloseable {
    private final ScriptRuntime runtime;
    private final GpuReader reader;
    private final Saver saver;
    private final Function<Path, Node> sketches;
    private final Builtins builtins;
    private final RealmBindings user;
    private final RealmBindings library;
    private final List<Realm> guestRealms = new CopyOnWriteArrayList<>();
    private final Map<String, Param> knobs = Collections.synchronizedMap(new LinkedHashMap<>());
    private volatile boolean statefulSignals;

    /** {@code sketches} gives the picture of the Hydra sketch in a file. */
    public ScriptEnvironment(ScriptRuntime runtime, GpuReader reader, Saver saver, Function<Path, Node> sketches) {
        this.sketches = sketches;
        this.saver = saver;
        this.runtime = runtime;
        this.reader = reader;
        builtins = new Builtins(this, runtime.files());
        user = new RealmBindings(this, new OperatorTable(builtins, false), GuestLanguage.NONE);
        library = new RealmBindings(this, new OperatorTable(builtins, true), GuestLanguage.NONE);
    }

    /** Does work with the user's code, under the limits. */
    public <T> T run(Supplier<T> work) {
        return userRealm().enter(work);
    }

    public ScriptRuntime runtime() {
        return runtime;
    }

    public Builtins builtins() {
        return builtins;
    }

    public Realm userRealm() {
        return user.realm();
    }

    /** One more realm for the user's code, which is written in another language. It is closed with the others. */
    public Realm newRealm(GuestLanguage guest) {
        Realm realm = new RealmBindings(this, user.operators(), guest).realm();
        guestRealms.add(realm);
        return realm;
    }

    Node loadSketch(Path file) {
        return sketches.apply(file);
    }

    Realm libraryRealm() {
        return library.realm();
    }

    Saver saver() {
        return saver;
    }

    GpuReader reader() {
        return reader;
    }

    public Map<String, Param> knobs() {
        synchronized (knobs) {
            return new LinkedHashMap<>(knobs);
        }
    }

    public void declare(Param knob) {
        knobs.put(knob.name(), knob);
    }

    /** Overrides whose paths to files lead from the working directory. */
    public Overrides overrides() {
        return new Overrides(knobs(), FileAssets.from(runtime.files(), () -> Path.of(""), runtime.warnings()::warn));
    }

    /** The filters and subroutines that the user's code has defined so far. */
    public List<Signature> ownSignatures() {
        return user.operators().signatures();
    }

    /** From now on the user's definition of an operator replaces all of its name, as in the REPL. */
    public void allowRedefinition() {
        user.operators().allowRedefinition();
    }

    /** Whether a value is an operator or another function of the API. */
    public boolean isApiFunction(Value value) {
        return user.isFunction(value);
    }

    /** Takes on another script's operators and knobs. They keep running in that script. */
    public void adopt(ScriptEnvironment other) {
        other.user.operators().all().forEach(operator -> user.define(operator, ""));
        knobs.putAll(other.knobs());
        runtime.adopt(other.runtime);
        if (other.statefulSignals) {
            noteStatefulSignal();
        }
    }

    /** The signature of the operator or the signal that a call of that name most likely means. */
    public Optional<Signature> signatureNamed(String name) {
        return ownSignatures().stream()
                .filter(own -> own.callName().equals(name))
                .findFirst()
                .or(() -> Stream.of(name, Signature.OF_MATERIALS + name, Builtins.MATERIALS + "." + name)
                        .filter(builtins.names()::contains)
                        .findFirst()
                        .map(found -> builtins.get(found).signature()))
                .or(() -> Optional.of(name)
                        .filter(SignalSignatures.names()::contains)
                        .map(SignalSignatures::get));
    }

    boolean hasStatefulSignals() {
        return statefulSignals;
    }

    void noteStatefulSignal() {
        statefulSignals = true;
    }

    @Override
    public void close() {
        user.realm().close();
        library.realm().close();
        guestRealms.forEach(Realm::close);
    }

    /** The signature of a value that is a filter or a subroutine. */
    public static Optional<Signature> signatureOf(Value value) {
        return value instanceof Operator operator ? Optional.of(operator.signature()) : Optional.empty();
    }
}
