package org.texgen.repl.live.render;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.FunctionRunner;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.ScriptFunction;
import org.texgen.core.signal.Tick;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.core.value.Digest;
import org.texgen.repl.live.job.Job;
import org.texgen.script.Script;

/** Runs scripts' functions on a thread of their own. One that is late or throws keeps its last value. */
public final class FunctionScheduler implements AutoCloseable {
    /** A second in all. Counting checks, not time, keeps a pause of the whole process from counting against a function. */
    private static final int CHECKS_OF_A_LATE_ONE = 10;

    private static final long MILLIS_BETWEEN_CHECKS = 100;

    /** One function may be in a scene several times, with other knobs. */
    private static final int MOST_VARIANTS = 64;

    private static final Tick NEVER = new Tick(0, 0, -1);
    private static final ThreadLocal<Boolean> IN_FUNCTION = ThreadLocal.withInitial(() -> false);

    private record Result(Tick tick, double value) {}

    private final Map<ScriptFunction, ResultCache> memories = Collections.synchronizedMap(new WeakHashMap<>());
    private final Consumer<RuntimeException> onFailure;
    private final Runnable redraw;
    private ExecutorService executor = Threads.queue("functions");
    private int underWay;

    /** {@code onFailure} hears of each function's first failure, and {@code redraw} that a frame's values are out of date. */
    public FunctionScheduler(Consumer<RuntimeException> onFailure, Runnable redraw) {
        this.onFailure = onFailure;
        this.redraw = redraw;
    }

    /** A runner that waits at most {@code nanos} for all the functions of a moment, and never throws. */
    public FunctionRunner forFrames(long nanos) {
        return runner(nanos, false);
    }

    /** The same, but a function that has never given a value is called on the spot, and its error passes. */
    FunctionRunner tryingOut(long nanos) {
        return runner(nanos, true);
    }

    /** Calls only the functions that have never given a value, so that a frame's runner has one for each. */
    FunctionRunner introducing() {
        return (function, moment) -> memories.containsKey(function.function()) ? 0 : callHere(function, moment);
    }

    private FunctionRunner runner(long nanos, boolean triesOut) {
        return new FunctionRunner() {
            private @Nullable Moment latest;
            private long left;

            @Override
            public double run(FunctionSignal function, Moment moment) {
                if (IN_FUNCTION.get() || (triesOut && !memories.containsKey(function.function()))) {
                    return callHere(function, moment);
                }
                // A later step of a sequence has not been tried out.
                ResultCache memory = memories.computeIfAbsent(function.function(), first -> new ResultCache(0));
                left = moment == latest ? left : nanos;
                latest = moment;
                long start = System.nanoTime();
                ask(function, moment, memory, start + left, triesOut);
                left -= System.nanoTime() - start;
                return memory.value(function.digest());
            }
        };
    }

    private double callHere(FunctionSignal function, Moment moment) {
        boolean nested = IN_FUNCTION.get();
        IN_FUNCTION.set(true);
        try {
            Result answer = new Result(moment.tick(), function.call(moment));
            memories.computeIfAbsent(function.function(), first -> new ResultCache(answer.value))
                    .note(function.digest(), answer);
            return answer.value;
        } finally {
            IN_FUNCTION.set(nested);
        }
    }

    /** An earlier moment's call may be under way. A frame does not wait for that; one who {@code queues} does. */
    private void ask(FunctionSignal function, Moment moment, ResultCache memory, long deadline, boolean queues) {
        Request request = memory.begin(function.digest(), moment.tick());
        if (request == null) {
            return;
        }
        if (request.claim()) {
            if (submit(() -> answer(function, moment, memory, request))) {
                request.await(deadline);
            }
        } else if (queues && request.finishes(deadline)) {
            ask(function, moment, memory, deadline, true);
        }
    }

    private synchronized boolean submit(Runnable call) {
        if (executor.isShutdown()) {
            return false;
        }
        underWay++;
        executor.execute(call);
        return true;
    }

    private void answer(FunctionSignal function, Moment moment, ResultCache memory, Request request) {
        request.own(Thread.currentThread());
        try {
            callHere(function, moment);
        } catch (RuntimeException | OutOfMemoryError failure) {
            UserError error = Job.explain(failure);
            // One that was stopped at no line was only waiting for its script, which the REPL may be using.
            boolean waited =
                    request.stopped && error.location() == null && error.trail().isEmpty();
            if (!waited && memory.fail(function.digest(), moment.tick(), request.stopped)) {
                String what = request.stopped ? "this function ran for a second and was stopped" : error.getMessage();
                onFailure.accept(
                        new UserError(what + " (it keeps its last value)", error.location(), error.trail(), error));
            }
        } finally {
            request.own(null);
            synchronized (this) {
                underWay--;
            }
            memory.end(function.digest());
            request.done.countDown();
            if (request.givenUp) {
                redraw.run();
            }
        }
    }

    /** Has every function asked again, also at the same tick, since the variables that it reads may have changed. */
    public void outdate() {
        synchronized (memories) {
            memories.values().forEach(ResultCache::outdate);
        }
        redraw.run();
    }

    synchronized void replaceBusyFunctionThread() {
        if (underWay > 0 && !executor.isShutdown()) {
            executor.shutdown();
            executor = Threads.queue("functions");
        }
    }

    @Override
    public synchronized void close() {
        executor.shutdown();
    }

    private static final class Request {
        final CountDownLatch done = new CountDownLatch(1);
        volatile boolean givenUp;
        volatile boolean stopped;
        private @Nullable Thread thread;
        private int checks;
        private boolean claimed;

        /** True for the first to ask, who makes the call. */
        synchronized boolean claim() {
            boolean first = !claimed;
            claimed = true;
            return first;
        }

        synchronized void own(@Nullable Thread owner) {
            thread = owner;
        }

        /** Stops a function that hangs, since its script can run nothing else meanwhile. Says whether to check again. */
        private synchronized boolean checkForOverrun() {
            if (thread != null && ++checks >= CHECKS_OF_A_LATE_ONE) {
                stopped = true;
                Script.interrupt(thread);
            }
            return done.getCount() > 0;
        }

        void await(long deadline) {
            if (!finishes(deadline)) {
                givenUp = true;
                Threads.repeat(MILLIS_BETWEEN_CHECKS, this::checkForOverrun);
            }
        }

        boolean finishes(long deadline) {
            try {
                return done.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
    }

    /** What one function has answered, for each setting of the knobs that it sees. */
    private static final class ResultCache {
        private final Map<Digest, Result> answers = new LinkedHashMap<>(4, 0.75f, true);
        private final Map<Digest, Request> requests = new LinkedHashMap<>();
        private double last;
        private boolean failed;
        private boolean hung;

        ResultCache(double first) {
            last = first;
        }

        /** The variant's request that is under way, else a new one. None if the answer is known or will never come. */
        synchronized @Nullable Request begin(Digest variant, Tick tick) {
            Result known = answers.get(variant);
            if (hung || (known != null && known.tick.equals(tick))) {
                return null;
            }
            return requests.size() < MOST_VARIANTS
                    ? requests.computeIfAbsent(variant, first -> new Request())
                    : requests.get(variant);
        }

        synchronized void outdate() {
            answers.replaceAll((variant, answer) -> new Result(NEVER, answer.value));
        }

        synchronized void end(Digest variant) {
            requests.remove(variant);
        }

        synchronized void note(Digest variant, Result answer) {
            last = answer.value;
            answers.put(variant, answer);
            if (answers.size() > MOST_VARIANTS) {
                answers.remove(answers.keySet().iterator().next());
            }
        }

        /** Says whether the user has yet to hear of it. */
        synchronized boolean fail(Digest variant, Tick tick, boolean byHanging) {
            note(variant, new Result(tick, value(variant)));
            boolean news = !failed || byHanging;
            hung |= byHanging;
            failed = true;
            return news;
        }

        synchronized double value(Digest variant) {
            Result known = answers.get(variant);
            return known == null ? last : known.value;
        }
    }
}
