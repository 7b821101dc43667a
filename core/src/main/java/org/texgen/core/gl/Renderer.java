package org.texgen.core.gl;

import static org.lwjgl.opengl.GL41C.*;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texgen.core.gl.context.ContextLoss;
import org.texgen.core.gl.context.ContextLostException;
import org.texgen.core.gl.execute.Bands;
import org.texgen.core.gl.execute.DrawState;
import org.texgen.core.gl.execute.Executor;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.FrameRenderer;
import org.texgen.core.gl.execute.PlanShaders;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.Preparer;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.execute.RunControl;
import org.texgen.core.gl.execute.RunOptions;
import org.texgen.core.gl.execute.Submission;
import org.texgen.core.gl.memory.MemoryBudget;
import org.texgen.core.gl.memory.RenderTarget;
import org.texgen.core.gl.memory.TargetPool;
import org.texgen.core.gl.memory.UploadCache;
import org.texgen.core.gl.mesh.SolidRenderer;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.gl.readback.AsyncReadback;
import org.texgen.core.gl.readback.PixelReader;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Step;
import org.texgen.core.signal.Moment;
import org.texgen.core.solid.Mesh;
import org.texgen.core.source.UserError;

/**
 * Draws plans. It belongs to the context that is current when it is made, and to one thread at a time. A call that its
 * {@link RunControl} calls off throws {@link CancellationException}, and any may throw {@link ContextLostException}.
 */
public final class Renderer implements AutoCloseable {
    /** A result cache that suits a live session. */
    public static final long LIVE_CACHE = 256L << 20;

    /**
     * Counts since the renderer was made.
     *
     * @param programs compiled, by all renderers that share them
     * @param textures alive now
     */
    public record Statistics(
            long passes,
            long programs,
            long cacheHits,
            long cacheBytes,
            long textureBytes,
            long peakTextureBytes,
            int textures) {}

    /** How long one draw took, up to when the GPU had finished. */
    public record Timing(Draw draw, long passes, double milliseconds) {}

    private final ProgramCache programs;
    private final MemoryBudget budget;
    private final TargetPool pool;
    private final DrawState state;
    private final UploadCache uploads;
    private final PixelReader reader;
    private final Bands bands;
    private final SolidRenderer solids;
    private final Executor executor;
    private final Preparer preparer;
    private final FrameRenderer frames;

    /** Makes a renderer on the current context that has the driver's memory to itself. */
    public Renderer(ProgramCache programs, long cacheBytes) {
        this(programs, MemoryBudget.ofDriver(), cacheBytes);
    }

    /**
     * Makes a renderer on the current context.
     *
     * @param programs stays open when the renderer is closed
     * @param cacheBytes how much of earlier results to keep for later plans; 0 where there will be none
     */
    public Renderer(ProgramCache programs, MemoryBudget budget, long cacheBytes) {
        this(programs, budget, cacheBytes, false);
    }

    /**
     * A renderer for the frames of a show. It meshes terrain within its budget and never waits for a count, where any
     * other makes each frame complete.
     */
    public static Renderer forRealTime(ProgramCache programs, MemoryBudget budget) {
        return new Renderer(programs, budget, 0, true);
    }

    private Renderer(ProgramCache programs, MemoryBudget budget, long cacheBytes, boolean realTime) {
        this.programs = programs;
        this.budget = budget;
        pool = new TargetPool(budget);
        state = new DrawState(pool);
        uploads = new UploadCache(pool);
        reader = new PixelReader(state, pool);
        bands = new Bands(programs);
        solids = new SolidRenderer(state, pool, programs, bands, realTime);
        executor = new Executor(state, pool, programs, uploads, bands, solids);
        preparer = new Preparer(state, programs, pool, executor, cacheBytes);
        frames = new FrameRenderer(state, pool, executor);
        pool.onShortage(this::forgetTextures);
    }

    /** Compiles a plan's shaders, and draws its still part or finds it in the cache. */
    public PreparedPlan prepare(Plan plan, Moment moment) {
        return prepare(plan, moment, RunControl.NONE);
    }

    public PreparedPlan prepare(Plan plan, Moment moment, RunControl control) {
        return prepare(plan, moment, Submission.FOREGROUND, control);
    }

    private PreparedPlan prepare(Plan plan, Moment moment, Submission submission, RunControl control) {
        RunOptions options = new RunOptions(new PlanShaders(), moment, plan.strategy(), submission, control);
        return run(() -> preparer.prepare(plan, options), PreparedPlan::close);
    }

    /**
     * Prepares a plan while another context is showing one. It has the driver finish every shader, samples a frame to
     * tell its time, and returns when the GPU has done. Whatever would make a frame fail makes this fail.
     */
    public PreparedPlan prepareInBackground(Plan plan, Moment moment, RunControl control) {
        PreparedPlan prepared = prepare(plan, moment, Submission.BACKGROUND, control);
        try (FeedbackState none = new FeedbackState()) {
            if (!prepared.jobs().isEmpty()) {
                draw(prepared, moment, none, Submission.SAMPLE, control).close();
                prepared.noteFrameSeconds(bands.skippedNanos() / 1e9);
            }
            finish();
            return prepared;
        } catch (RuntimeException e) {
            prepared.close();
            throw e;
        }
    }

    /** Draws one frame: only what moves. Feedbacks step once for each number of frame, however often it is drawn. */
    public RenderedFrame draw(PreparedPlan prepared, Moment moment, FeedbackState feedback) {
        return draw(prepared, moment, feedback, Submission.FOREGROUND, RunControl.NONE);
    }

    /** The same, but it can be called off. That leaves the feedbacks as they were. */
    public RenderedFrame draw(
            PreparedPlan prepared, Moment moment, FeedbackState feedback, Submission submission, RunControl control) {
        RunOptions options =
                new RunOptions(prepared.shaders(), moment, prepared.plan().strategy(), submission, control);
        return run(() -> frames.draw(prepared, options, feedback, draw -> {}), RenderedFrame::close);
    }

    /** Prepares a plan and draws its first frame. */
    public RenderedFrame draw(Plan plan, Moment moment) {
        try (PreparedPlan prepared = prepare(plan, moment);
                FeedbackState feedback = new FeedbackState()) {
            return draw(prepared, moment, feedback);
        }
    }

    /** Draws all of a prepared plan again, with no cache, and times each draw. */
    public List<Timing> profile(PreparedPlan prepared, Moment moment, RunControl control) {
        PreparedPlan whole = new PreparedPlan(prepared.plan(), prepared.shaders(), programs.lease(), Map.of());
        RunOptions options =
                new RunOptions(whole.shaders(), moment, whole.plan().strategy(), Submission.FOREGROUND, control);
        DrawTimer timer = new DrawTimer(executor);
        try (FeedbackState feedback = new FeedbackState()) {
            inFrame(() -> frames.draw(whole, options, feedback, timer::lap)).close();
        }
        return timer.timings();
    }

    /** Does some drawing. If the GPU's memory runs out meanwhile, it drops the caches and tries once more. */
    private <T> T run(Supplier<T> work, Consumer<T> discard) {
        for (int tries = 0; tries < 2; tries++) {
            T result = inFrame(work);
            try {
                ContextLoss.check();
            } catch (ContextLostException lost) {
                discard.accept(result);
                throw lost;
            }
            if (!pool.ranOutOfMemory()) {
                return result;
            }
            discard.accept(result);
            budget.dropCaches();
        }
        throw new UserError("the GPU has run out of memory, even with no cache. Use a smaller size");
    }

    private <T> T inFrame(Supplier<T> work) {
        state.begin();
        bands.beginRun();
        try {
            return work.get();
        } finally {
            state.end();
            solids.endFrame();
            pool.endFrame();
        }
    }

    /** Reads a texture back, and waits for it. */
    public Pixels read(RenderTarget target, Pixels.Depth depth) {
        Pixels pixels = reader.read(target, depth);
        // A failed read leaves zeros, which must not pass for the picture.
        ContextLoss.check();
        if (pool.ranOutOfMemory()) {
            throw new UserError("the GPU has run out of memory while the picture was read back. Use a smaller size");
        }
        return pixels;
    }

    /** Reads back a surface or the region of a terrain, which a plan has as its one output. */
    public Mesh readMesh(Plan plan, RenderedFrame drawn, Moment moment) {
        return readMesh(plan, drawn, moment, RunControl.NONE);
    }

    public Mesh readMesh(Plan plan, RenderedFrame drawn, Moment moment, RunControl control) {
        Step step = plan.outputs().get(0);
        state.begin();
        bands.beginRun();
        try {
            Mesh mesh = solids.read(
                    step,
                    drawn.output(0),
                    new RunOptions(new PlanShaders(), moment, plan.strategy(), Submission.FOREGROUND, control));
            ContextLoss.check();
            return mesh;
        } catch (UserError e) {
            ContextLoss.check();
            throw e.orAt(step.site());
        } finally {
            state.end();
        }
    }

    /** Whether the last frame showed a terrain that drawing it again would refine. */
    public boolean isBehind() {
        return solids.isBehind();
    }

    /** How many chunks of terrain it has meshed. */
    public long chunks() {
        return solids.chunkCount();
    }

    /** Starts to read a texture back, and does not wait for it. */
    public void startReading(RenderTarget target, Pixels.Depth depth, AsyncReadback readback) {
        reader.start(target, depth, readback);
    }

    /** Runs {@code reading} while the texture is the read framebuffer, as RGBA with its first row at the top. */
    public void withReadable(RenderTarget target, Runnable reading) {
        reader.withReadable(target, reading);
    }

    /** Waits until the GPU has done all that it was given. */
    public void finish() {
        glFinish();
        ContextLoss.check();
    }

    /** Empties the caches of results and uploads. The programs stay. */
    public void forgetResults() {
        forgetTextures();
        solids.forget();
    }

    private void forgetTextures() {
        preparer.forgetResults();
        uploads.clear();
    }

    public Statistics statistics() {
        return new Statistics(
                executor.passCount(),
                programs.compiled(),
                preparer.cacheHits(),
                preparer.cacheBytes(),
                pool.bytes(),
                pool.peakBytes(),
                pool.size());
    }

    @Override
    public void close() {
        solids.close();
        pool.close();
        state.close();
    }
}
