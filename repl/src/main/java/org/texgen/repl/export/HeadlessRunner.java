package org.texgen.repl.export;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.memory.MemoryBudget;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.solid.Mesh;
import org.texgen.core.thread.Threads;
import org.texgen.core.value.Num;
import org.texgen.script.Host;
import org.texgen.script.Script;
import org.texgen.script.files.ExportDrawer;
import org.texgen.script.files.ExportedPicture;
import org.texgen.script.files.FileGate;

/**
 * Runs scripts with no window. OpenGL stays on the caller's thread, as macOS demands; JavaScript starts beside it on
 * another, since each takes a good part of a short run to start.
 */
public final class HeadlessRunner implements AutoCloseable {
    /** How {@code pixel}, {@code stats} and {@code save} draw, and what the files of {@code save} pass. */
    public record ReadOptions(@Nullable Size size, Strategy strategy, Timeline instant, FileGate gate) {
        public static final ReadOptions DEFAULT =
                new ReadOptions(null, Strategy.ONCE, Timeline.instant(0, Timeline.DEFAULT_FPS), FileGate.OPEN);
    }

    private final ReadOptions reading;
    private final PrintWriter out;
    private final PrintWriter err;
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final ProgramCache programs = new ProgramCache();
    private final Thread glThread = Thread.currentThread();
    private @Nullable HeadlessContext context;
    private @Nullable Renderer reader;
    private boolean keepsResults;

    /** Makes a runner whose scripts log to the two writers. */
    public HeadlessRunner(ReadOptions reading, PrintWriter out, PrintWriter err) {
        this.reading = reading;
        this.out = out;
        this.err = err;
    }

    /** A runner for inspecting scripts. What they log is dropped. */
    public static HeadlessRunner quiet() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new HeadlessRunner(ReadOptions.DEFAULT, nowhere, nowhere);
    }

    /** As {@link #read}, and meanwhile starts OpenGL on this thread. */
    public <T> T run(Duration timeLimit, Function<Script, T> work) {
        if (context == null) {
            tasks.add(this::warmUp);
        }
        return read(timeLimit, work);
    }

    /** Does some work on a new script. OpenGL is needed only if that reads pixels. */
    public <T> T read(Duration timeLimit, Function<Script, T> work) {
        Runnable end = () -> {};
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                        () -> work.apply(new Script(new GlThreadHost(), timeLimit)),
                        task -> Threads.start("script", task))
                .whenComplete((value, failure) -> tasks.add(end));
        try {
            for (Runnable task = tasks.take(); !task.equals(end); task = tasks.take()) {
                task.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            if (!keepsResults) {
                closeReader();
            }
        }
        return Threads.join(result);
    }

    /** The first draw loads the driver's compiler and the engine's classes, in time that would be spent waiting. */
    private void warmUp() {
        draw(Node.of(Num.ZERO), Size.square(1), Pixels.Depth.BYTE);
    }

    /** From now on, what a script or an export has drawn stays cached for the next. */
    public void keepResults() {
        keepsResults = true;
    }

    private Renderer reader() {
        if (context == null) {
            context = HeadlessContext.open();
        }
        if (reader == null) {
            reader = new Renderer(programs, keepsResults ? largeCache() : Renderer.LIVE_CACHE);
        }
        return reader;
    }

    private static long largeCache() {
        return MemoryBudget.ofDriver().limit() / 2;
    }

    /** Draws the frames of a timeline for an export, from any thread while a script runs, and else from this one. */
    public ExportDrawer drawer(Timeline timeline, Exporter.ProgressListener progress) {
        return new ExportDrawer() {
            @Override
            public void draw(List<List<ExportedPicture>> groups) {
                int plans = Exporter.batches(groups).size();
                export(
                        plans > groups.size() ? HeadlessRunner::largeCache : () -> plans > 1 ? Renderer.LIVE_CACHE : 0,
                        exporter -> exporter.draw(groups));
            }

            @Override
            public void mesh(Node solid, ObjLongConsumer<Mesh> sink) {
                export(() -> 0, exporter -> exporter.mesh(solid, sink));
            }

            @Override
            public void video(Planner.Request picture, UnaryOperator<Pixels> convert, Path file) {
                export(() -> 0, exporter -> exporter.video(picture, convert, file));
            }

            /** A renderer that is there has results to offer. A new one caches only for the export's own later plans. */
            private void export(LongSupplier cacheBytes, Consumer<Exporter> work) {
                onGlThread(() -> {
                    try (Renderer own =
                            reader == null && context != null ? new Renderer(programs, cacheBytes.getAsLong()) : null) {
                        work.accept(new Exporter(own == null ? reader() : own, reading.strategy, timeline, progress));
                    }
                    return work;
                });
            }
        };
    }

    private Pixels draw(Node texture, Size size, Pixels.Depth depth) {
        Plan plan = Planner.plan(texture, size, reading.strategy);
        try (FrameSequencer playback = new FrameSequencer(reader(), plan, reading.instant, new Warnings())) {
            playback.preRoll(() -> {});
            try (RenderedFrame drawn = playback.next()) {
                return reader().read(drawn.output(0), depth);
            }
        }
    }

    private <T> T onGlThread(Supplier<T> task) {
        return Thread.currentThread().equals(glThread)
                ? task.get()
                : Threads.join(CompletableFuture.supplyAsync(task, tasks::add));
    }

    public ProgramCache programs() {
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

    /** What a script draws shows no progress. */
    private final class Warnings implements Exporter.ProgressListener {
        @Override
        public void show(long done, long total) {}

        @Override
        public void warn(String warning) {
            err.println(warning);
        }
    }

    private final class GlThreadHost implements Host {
        @Override
        public Pixels read(Node texture, Pixels.Depth depth) {
            Size size = Planner.sizeOf(texture, reading.size, Planner.FILE_SIZE);
            return onGlThread(() -> draw(texture, size, depth));
        }

        @Override
        public @Nullable Size size() {
            return reading.size;
        }

        @Override
        public Size pictureSize() {
            return Objects.requireNonNullElse(reading.size, Planner.FILE_SIZE);
        }

        @Override
        public ExportDrawer drawer() {
            return HeadlessRunner.this.drawer(reading.instant, new Warnings());
        }

        @Override
        public FileGate gate() {
            return reading.gate;
        }

        @Override
        public void log(String line, boolean problem) {
            (problem ? err : out).println(line);
        }
    }
}
