package org.texgen.script.runtime;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.FileAssets;
import org.texgen.core.operator.ParamType;
import org.texgen.core.signal.Signal;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;
import org.texgen.script.module.CallSite;
import org.texgen.script.module.Sandbox;
import org.texgen.script.syntax.ReplEntry;

/**
 * One JavaScript context with the API in it, opened when it is first needed. The built-in library has a realm of its own,
 * so nothing that a user defines can change what it means.
 */
public final class Realm implements AutoCloseable {
    private static final Duration INTERRUPT_TIMEOUT = Duration.ofMillis(200);
    private static final long LOCK_POLL_MILLIS = 20;

    /** The value of an entry, and that value as the REPL prints it. */
    public record Result(Value value, String text) {}

    private record Opened(
            Context context,
            ValueConverter converter,
            org.graalvm.polyglot.Value globals,
            Map<String, Value> api,
            Set<String> initial) {}

    private final ScriptRuntime runtime;
    private final ApiBindings bindings;
    private final ErrorTranslator errors = new ErrorTranslator(this);
    private final Deque<org.graalvm.polyglot.Value> rejections = new ArrayDeque<>();
    private volatile @Nullable Opened opened;
    private volatile boolean closed;

    public Realm(ScriptRuntime runtime, ApiBindings bindings) {
        this.runtime = runtime;
        this.bindings = bindings;
    }

    public ScriptRuntime runtime() {
        return runtime;
    }

    public ApiBindings bindings() {
        return bindings;
    }

    /** Opens the context now, and not when it is first needed. */
    public void ensureOpen() {
        open();
    }

    /** The value in Java. Nothing for what is too large, or contains itself. */
    public Optional<Value> tryToJava(org.graalvm.polyglot.Value value) {
        return converter().tryToJava(value);
    }

    public Value toJava(org.graalvm.polyglot.Value value) {
        return converter().toJava(value);
    }

    public @Nullable Object toJs(Value value) {
        return converter().toJs(value);
    }

    /** Notes a member that an object lacks, so that the error which JavaScript makes of that later can say so. */
    public void noteMissingMember(String name, Supplier<String> message) {
        errors.noteMissing(name, message);
    }

    /** What this realm's code has thrown, for a caller that goes on in spite of it. If it was stopped, none may. */
    public UserError survive(RuntimeException thrown) {
        Execution execution = Execution.current();
        if (!execution.isStopped() && errors.translate(thrown, execution) instanceof UserError error) {
            return error;
        }
        throw thrown;
    }

    /** Does the work of a parameter's function, in which each signal has a number. */
    public <T> T inFunction(long ordinal, double time, ToDoubleFunction<Signal> signals, Supplier<T> work) {
        return enter(() -> {
            Execution execution = Execution.current();
            ToDoubleFunction<Signal> outer = execution.signals;
            execution.signals = signals;
            try {
                // Random numbers follow from the time, so that a frame is the same whichever frames came before it.
                return execution.in(new Execution.Scope("function " + ordinal, Double.doubleToLongBits(time)), work);
            } finally {
                execution.signals = outer;
            }
        });
    }

    /** Where a function is written. */
    public @Nullable Location locationOf(org.graalvm.polyglot.Value function) {
        return enter(() -> CallSite.of(function.getSourceLocation(), runtime.modules()))
                .map(site -> site.module().text().locate(site.start()))
                .orElse(null);
    }

    /** The error for an entry of the REPL that ends in a member which there is not, and so would print nothing. */
    public Optional<UserError> missingMemberAtEnd(SourceText entry) {
        return errors.missingMemberAtEnd(entry);
    }

    ValueConverter converter() {
        return open().converter;
    }

    private Opened open() {
        Opened known = opened;
        if (known == null) {
            Context context = Execution.current()
                    .discounted(() -> Sandbox.open(runtime.modules(), arguments -> rejections.add(arguments[0])));
            org.graalvm.polyglot.Value globals = context.getBindings("js");
            ValueConverter converter = new ValueConverter(this, context);
            Map<String, Value> api = bindings.globals();
            api.forEach((name, value) -> globals.putMember(name, converter.toJs(value)));
            globals.putMember("console", ValueFormatter.console(converter, runtime));
            globals.getMember("Math").putMember("random", (ProxyExecutable)
                    none -> Execution.current().scope().random());
            known = new Opened(context, converter, globals, api, Set.copyOf(globals.getMemberKeys()));
            opened = known;
        }
        return known;
    }

    /** Does work with this realm's code, under the limits. Whatever goes wrong comes out as a {@link UserError}. */
    public <T> T enter(Supplier<T> work) {
        return Execution.within(runtime.timeLimit(), execution -> {
            if (execution.realms.peekFirst() == this) {
                return work.get();
            }
            acquireLock(execution);
            execution.realms.push(this);
            try {
                return work.get();
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                rejections.clear();
                throw closed ? closedError() : errors.translate(e, execution);
            } finally {
                execution.realms.pop();
                runtime.lock().unlock();
            }
        });
    }

    private void acquireLock(Execution execution) {
        try {
            while (!closed && !execution.isStopped()) {
                if (runtime.lock().tryLock(LOCK_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw closed ? closedError() : new UserError(execution.stopReason().orElse("interrupted"));
    }

    private static UserError closedError() {
        return new UserError("the script that this comes from has been closed");
    }

    public org.graalvm.polyglot.Value eval(Source source) {
        org.graalvm.polyglot.Value result = open().context.eval(source);
        if (closed) {
            close();
        }
        throwRejection();
        return result;
    }

    /** Makes an error of a promise that was rejected with nothing to catch it. */
    public void throwRejection() {
        if (!Execution.current().isStopped()) {
            rejections.removeIf(Realm::isInterruption);
        }
        org.graalvm.polyglot.Value reason = rejections.poll();
        rejections.clear();
        if (reason != null) {
            throw reason.isException()
                    ? reason.throwException()
                    : new UserError("a promise was rejected with " + ValueFormatter.of(reason));
        }
    }

    /** Stopping an async function rejects its promise, which may come to light only in the next execution. */
    private static boolean isInterruption(org.graalvm.polyglot.Value reason) {
        return reason.isException() && reason.as(PolyglotException.class).isInterrupted();
    }

    /** Runs a module, and gives its exports by the alphabet. */
    public Map<String, org.graalvm.polyglot.Value> exportsOf(Source source) {
        org.graalvm.polyglot.Value exports = eval(source);
        Map<String, org.graalvm.polyglot.Value> values = new LinkedHashMap<>();
        exports.getMemberKeys().forEach(name -> values.put(name, exports.getMember(name)));
        return values;
    }

    public Result evaluate(ReplEntry entry, SourceText typed) {
        if (!entry.imports().isEmpty()) {
            org.graalvm.polyglot.Value bound = eval(runtime.modules().entryImports(entry.imports(), typed));
            bound.getMemberKeys().forEach(name -> open().globals.putMember(name, bound.getMember(name)));
        }
        org.graalvm.polyglot.Value result = eval(runtime.modules().entry(entry.code(), typed));
        Value value = tryToJava(result).orElse(Fields.EMPTY);
        return new Result(value, value == Nullish.UNDEFINED ? "" : ValueFormatter.of(result));
    }

    private Optional<Value> global(String name) {
        return jsGlobal(name).flatMap(converter()::tryToJava);
    }

    public Optional<org.graalvm.polyglot.Value> jsGlobal(String name) {
        return Optional.ofNullable(open().globals.getMember(name));
    }

    public void setGlobal(String name, Value value) {
        open().globals.putMember(name, converter().toJs(value));
    }

    public Set<String> globalNames() {
        return open().globals.getMemberKeys();
    }

    /** The globals that the user has added, or put in the place of the API's. */
    public Map<String, Value> ownGlobals() {
        Opened state = open();
        Map<String, Value> own = new TreeMap<>();
        for (String name : globalNames()) {
            if (!state.initial.contains(name) || state.api.containsKey(name)) {
                own.put(name, global(name).orElse(Fields.EMPTY));
                own.remove(name, state.api.get(name));
            }
        }
        return own;
    }

    /** The calls that are under way in this realm, innermost first. Finding them is slow. */
    public List<CallSite> stack() {
        try {
            throw converter().newError().throwException();
        } catch (PolyglotException e) {
            return CallSite.of(e, runtime.modules());
        }
    }

    /** The folder that the paths in the current call are relative to. */
    public Path callerFolder() {
        boolean obvious = runtime.modules().all().size() == 1;
        return (obvious ? runtime.modules().all().stream() : stack().stream().map(CallSite::module))
                .findFirst()
                .map(module -> module.file().resolveSibling(""))
                .orElse(runtime.folder());
    }

    public Assets assets() {
        Assets files = FileAssets.from(runtime.files(), this::callerFolder, this::warn);
        return new Assets() {
            @Override
            public Value load(ParamType type, String path) {
                return Execution.current().discounted(() -> files.load(type, path));
            }

            @Override
            public void warn(String message) {
                files.warn(message);
            }
        };
    }

    /** Warns at the user's line that is being run. */
    public void warn(String message) {
        runtime.warnings().warn(message, this::callSite);
    }

    /** The user's line that is being run. */
    public @Nullable Location callSite() {
        return stack().stream()
                .filter(site -> !site.module().library())
                .findFirst()
                .map(CallSite::location)
                .orElse(null);
    }

    public boolean locatesEveryCall() {
        return runtime.locatesEveryCall;
    }

    void interrupt() {
        Opened state = opened;
        try {
            if (state != null && !closed) {
                state.context.interrupt(INTERRUPT_TIMEOUT);
            }
        } catch (TimeoutException stillRunning) {
            // The stopper tries again.
        }
    }

    @Override
    public void close() {
        closed = true;
        Opened state = opened;
        if (state != null) {
            state.context.close(true);
        }
    }
}
