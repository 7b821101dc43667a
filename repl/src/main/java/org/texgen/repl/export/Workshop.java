package org.texgen.repl.export;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.Drawn;
import org.texgen.core.gl.Programs;
import org.texgen.core.gl.Renderer;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.gl.HeadlessContext;
import org.texgen.core.value.Num;
import org.texgen.script.Host;
import org.texgen.script.Script;

/**
 * Runs scripts with no window. OpenGL stays on the caller's thread, as macOS demands; JavaScript starts beside it on
 * another, since each takes a good part of a short run to start.
 */
public final class Workshop implements AutoCloseable {
    private static final long SCRIPT_STACK_BYTES = 16L << 20;

    /** How {@code pixel}, {@code stats} and {@code save} draw. */
    public record Reading(@Nullable Size size, Strategy strategy, Timeline instant) {
        public static final Reading DEFAULT = new Reading(null, Strategy.ONCE, Timeline.instant(0, Timeline.DEFAULT_FPS));
    }

    private final Reading reading;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Thread owner = Thread.currentThread();
    private final BlockingQueue<Runnable> errands = new LinkedBlockingQueue<>();
    private final Programs programs = new Programs();
    private @Nullable HeadlessContext context;
    private @Nullable Renderer reader;

    /** Makes a workshop whose scripts log to the two writers. */
    public Workshop(Reading reading, PrintWriter out, PrintWriter err) {
        this.reading = reading;
        this.out = out;
        this.err = err;
    }

    /** Does some work on a new script, and draws what it reads. Afterwards OpenGL is ready on this thread. */
    public <T> T run(Duration timeLimit, Function<Script, T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> work.apply(new Script(new Errands(), timeLimit)), task -> {
            Thread thread = new Thread(null, task, "texgen-script", SCRIPT_STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
        CompletableFuture<T> woken = result.whenComplete((value, failure) -> errands.add(() -> {}));
        if (context == null) {
            context = HeadlessContext.open();
            warmUp();
        }
        try {
            while (!result.isDone()) {
                errands.take().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            closeReader();
        }
        return Futures.join(woken);
    }

    /** The first draw loads the driver's compiler and the engine's classes, in time that would be spent waiting. */
    private void warmUp() {
        draw(Node.of(Num.ZERO), Size.square(1), Pixels.Depth.BYTE);
    }

    private Pixels draw(Node texture, Size size, Pixels.Depth depth) {
        if (reader == null) {
            reader = new Renderer(programs, Renderer.LIVE_CACHE);
        }
        Plan plan = Planner.plan(texture, size, reading.strategy);
        try (Playback playback = new Playback(reader, plan, reading.instant)) {
            playback.preRoll(() -> {});
            try (Drawn drawn = playback.next()) {
                return reader.read(drawn.output(0), depth);
            }
        }
    }

    public Programs programs() {
        return programs;
    }

    private void closeReader() {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }

    @Override
    public void close() {
        if (context != null) {
            closeReader();
            programs.close();
            context.close();
        }
    }

    private final class Errands implements Host {
        @Override
        public Pixels read(Node texture, Pixels.Depth depth) {
            Size size = Planner.sizeOf(texture, reading.size, Planner.FILE_SIZE);
            return Futures.join(CompletableFuture.supplyAsync(() -> draw(texture, size, depth), errands::add));
        }

        @Override
        public void log(String line, boolean problem) {
            (problem ? err : out).println(line);
        }
    }
}
