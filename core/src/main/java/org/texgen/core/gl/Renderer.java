package org.texgen.core.gl;

import static org.lwjgl.opengl.GL41C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL41C.GL_RGBA;
import static org.lwjgl.opengl.GL41C.glBindBuffer;
import static org.lwjgl.opengl.GL41C.glFinish;
import static org.lwjgl.opengl.GL41C.glReadPixels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.History;
import org.texgen.core.plan.Lifetimes;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.Strategy;
import org.texgen.core.shader.Shader;
import org.texgen.core.signal.Moment;
import org.texgen.core.solid.Mesh;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;

/** Draws plans. It belongs to the context that is current when it is made, and to one thread at a time. */
public final class Renderer implements AutoCloseable {
    /** The most that one renderer's textures may take. */
    public static final long MEMORY_BUDGET = 4L << 30;

    /** A result cache that suits a live session. */
    public static final long LIVE_CACHE = 256L << 20;

    private static final long UPLOAD_CACHE = 256L << 20;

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

    private final Programs programs;
    private final Easel easel = new Easel();
    private final TargetPool pool = new TargetPool(MEMORY_BUDGET);
    private final TargetCache uploads = new TargetCache(UPLOAD_CACHE);
    private final TargetCache cache;
    private final Painter painter;
    private long cacheHits;

    /**
     * Makes a renderer on the current context.
     *
     * @param programs stays open when the renderer is closed
     * @param cacheBytes how much of earlier results to keep for later plans; 0 where there will be none
     */
    public Renderer(Programs programs, long cacheBytes) {
        this(programs, cacheBytes, false);
    }

    /**
     * A renderer for the frames of a show. It meshes terrain within its budget and never waits for a count, where any
     * other makes each frame complete.
     */
    public static Renderer keepingPace(Programs programs) {
        return new Renderer(programs, 0, true);
    }

    private Renderer(Programs programs, long cacheBytes, boolean keepsPace) {
        this.programs = programs;
        cache = new TargetCache(cacheBytes);
        painter = new Painter(easel, pool, programs, uploads, keepsPace);
        pool.onShortage(this::forgetTextures);
    }

    /** Compiles a plan's shaders, and draws its still part or finds it in the cache. */
    public Prepared prepare(Plan plan, Moment moment) {
        return prepare(plan, moment, Painter.Pace.AT_ONCE, () -> false);
    }

    /**
     * Prepares a plan while another context is showing one. It draws in small parts, has the driver finish every shader,
     * and returns when the GPU has done. Whatever would make a frame fail makes this fail.
     *
     * @throws CancellationException soon after {@code cancelled} says so
     */
    public Prepared prepareAside(Plan plan, Moment moment, BooleanSupplier cancelled) {
        Prepared prepared = prepare(plan, moment, Painter.Pace.IN_BANDS, cancelled);
        try (FeedbackState none = new FeedbackState()) {
            if (!prepared.jobs().isEmpty()) {
                draw(
                                prepared,
                                manner(prepared.plan(), prepared.shaders(), moment, Painter.Pace.CORNER, cancelled),
                                none,
                                null)
                        .close();
            }
            glFinish();
            return prepared;
        } catch (RuntimeException e) {
            prepared.close();
            throw e;
        }
    }

    private Prepared prepare(Plan plan, Moment moment, Painter.Pace pace, BooleanSupplier cancelled) {
        plan.draws().forEach(this::checkSize);
        Shaders shaders = new Shaders();
        easel.begin();
        try (Results results = new Results()) {
            Set<Step> stills = plan.stills();
            List<Lifetimes.Job> jobs = Lifetimes.assign(plan.draws(), stills, step -> recall(step, plan, results));
            Stream<Draw> moving =
                    plan.draws().stream().filter(draw -> draw.result().moves());
            for (Draw draw : Stream.concat(jobs.stream().map(Lifetimes.Job::draw), moving)
                    .toList()) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                if (!compile(draw, shaders, moment)) {
                    return prepare(plan.unfused(), moment, pace, cancelled);
                }
            }
            run(jobs, manner(plan, shaders, moment, pace, cancelled), results, Persistence.none(), null);
            return new Prepared(
                    plan,
                    shaders,
                    stills.stream()
                            .collect(Collectors.toMap(
                                    step -> step, step -> results.get(step).retain())));
        } finally {
            endFrame();
        }
    }

    private void endFrame() {
        easel.end();
        if (painter.hasSolids()) {
            painter.solids().endFrame();
        }
        pool.endFrame();
    }

    private void checkSize(Draw draw) {
        Step step = draw.result();
        try {
            pool.check(step.size(), Format.of(step.isGrey(), step.isHdr()));
        } catch (UserError e) {
            throw e.orAt(step.site());
        }
    }

    private boolean recall(Step step, Plan plan, Results results) {
        Target known = cache.take(cacheKey(step, plan.strategy() == Strategy.PLAIN));
        if (known != null) {
            results.put(step, known);
            cacheHits++;
        }
        return known != null;
    }

    /** The reference never borrows an optimised result. */
    private static Digest cacheKey(Step step, boolean plain) {
        return plain ? Digest.of("plain").add(step.digest()).build() : step.digest();
    }

    /** Says false if the steps compile alone but not together. A step that fails alone is the user's mistake. */
    private boolean compile(Draw draw, Shaders shaders, Moment moment) {
        try {
            shaders.neededBy(draw, moment).forEach(programs::get);
            return true;
        } catch (UserError e) {
            if (draw.steps().size() == 1) {
                throw e;
            }
            draw.steps().forEach(step -> programs.get(new Shader(Draw.of(step), 0)));
            return false;
        }
    }

    private static Painter.Manner manner(
            Plan plan, Shaders shaders, Moment moment, Painter.Pace pace, BooleanSupplier cancelled) {
        return new Painter.Manner(shaders, moment, plan.strategy() == Strategy.PLAIN, pace, cancelled);
    }

    /** Draws one frame: only what moves. Feedbacks step once for each number of frame, however often it is drawn. */
    public Drawn draw(Prepared prepared, Moment moment, FeedbackState feedback) {
        return draw(
                prepared,
                manner(prepared.plan(), prepared.shaders(), moment, Painter.Pace.AT_ONCE, () -> false),
                feedback,
                null);
    }

    /** Prepares a plan and draws its first frame. */
    public Drawn draw(Plan plan, Moment moment) {
        try (Prepared prepared = prepare(plan, moment);
                FeedbackState feedback = new FeedbackState()) {
            return draw(prepared, moment, feedback);
        }
    }

    private Drawn draw(
            Prepared prepared, Painter.Manner manner, FeedbackState feedback, @Nullable List<Timing> timings) {
        Plan plan = prepared.plan();
        long frame = manner.moment().tick().frame();
        easel.begin();
        try (Results results = new Results();
                Persistence persistence = new Persistence(plan.persisting(), feedback, frame)) {
            prepared.stills().forEach((step, target) -> results.put(step, target.retain()));
            plan.loops()
                    .keySet()
                    .forEach(history -> results.put(history, fitted(feedback.before(history.key(), frame), history)));
            run(prepared.jobs(), manner, results, persistence, timings);
            Map<String, Target> latest = new HashMap<>(persistence.left());
            plan.loops().forEach((history, step) -> latest.put(history.key(), results.get(step)));
            feedback.advance(latest, frame);
            return new Drawn(plan.outputs().stream()
                    .map(step -> results.get(step).retain())
                    .toList());
        } finally {
            endFrame();
        }
    }

    /** A feedback's last frame at the size that it has now, or opaque black. */
    private Target fitted(@Nullable Target last, History history) {
        if (last != null && last.size().equals(history.size())) {
            return last.retain();
        }
        Target target = pool.acquire(history.size(), Format.of(false, history.isHdr()));
        if (last == null) {
            easel.clear(target, 1);
        } else {
            easel.copy(last, target);
        }
        return target;
    }

    private void run(
            List<Lifetimes.Job> jobs,
            Painter.Manner manner,
            Results results,
            Persistence persistence,
            @Nullable List<Timing> timings) {
        for (Lifetimes.Job job : jobs) {
            Step step = job.draw().result();
            long start = System.nanoTime();
            long passesBefore = painter.passCount();
            results.put(step, painter.paint(job.draw(), manner, results::get, persistence));
            job.lastReads().forEach(results::drop);
            if (timings != null) {
                glFinish();
                timings.add(
                        new Timing(job.draw(), painter.passCount() - passesBefore, (System.nanoTime() - start) / 1e6));
            } else if (!step.moves()) {
                cache.put(cacheKey(step, manner.plain()), results.get(step));
            }
        }
    }

    /** Draws all of a prepared plan again, with no cache, and times each draw. */
    public List<Timing> profile(Prepared prepared, Moment moment) {
        List<Timing> timings = new ArrayList<>();
        Prepared whole = new Prepared(prepared.plan(), prepared.shaders(), Map.of());
        try (FeedbackState feedback = new FeedbackState()) {
            glFinish();
            draw(
                            whole,
                            manner(whole.plan(), whole.shaders(), moment, Painter.Pace.AT_ONCE, () -> false),
                            feedback,
                            timings)
                    .close();
        }
        return timings;
    }

    /** Reads a texture back, and waits for it. */
    public Pixels read(Target target, Pixels.Depth depth) {
        Pixels pixels = new Pixels(target.size(), depth);
        withReadable(target, () -> {
            glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
            glReadPixels(
                    0,
                    0,
                    target.size().width(),
                    target.size().height(),
                    GL_RGBA,
                    Format.sampleType(depth),
                    pixels.data());
        });
        return pixels;
    }

    /** Reads back a surface or the region of a terrain, which a plan has as its one output. */
    public Mesh readMesh(Plan plan, Drawn drawn, Moment moment) {
        Step step = plan.outputs().get(0);
        easel.begin();
        try {
            return painter.solids()
                    .read(
                            step,
                            drawn.output(0),
                            manner(plan, new Shaders(), moment, Painter.Pace.AT_ONCE, () -> false));
        } catch (UserError e) {
            throw e.orAt(step.site());
        } finally {
            easel.end();
        }
    }

    /** Whether the last frame showed a terrain that drawing it again would refine. */
    public boolean isBehind() {
        return painter.hasSolids() && painter.solids().isBehind();
    }

    /** How many chunks of terrain it has meshed. */
    public long chunks() {
        return painter.hasSolids() ? painter.solids().chunkCount() : 0;
    }

    /** Runs {@code reading} while the texture is the read framebuffer, as RGBA with its first row at the top. */
    public void withReadable(Target target, Runnable reading) {
        easel.begin();
        Target color = target.format().isGrey()
                ? pool.acquire(target.size(), Format.of(false, target.isHdr()))
                : target.retain();
        try {
            if (color != target) {
                easel.copy(target, color);
            }
            easel.aimAt(color);
            reading.run();
        } finally {
            color.release();
            easel.end();
        }
    }

    /** Waits until the GPU has done all that it was given. */
    public void finish() {
        glFinish();
    }

    /** Empties the caches of results and uploads. The programs stay. */
    public void forgetResults() {
        forgetTextures();
        if (painter.hasSolids()) {
            painter.solids().forget();
        }
    }

    private void forgetTextures() {
        cache.clear();
        uploads.clear();
    }

    public Statistics statistics() {
        return new Statistics(
                painter.passCount(),
                programs.compiled(),
                cacheHits,
                cache.bytes(),
                pool.bytes(),
                pool.peakBytes(),
                pool.size());
    }

    @Override
    public void close() {
        if (painter.hasSolids()) {
            painter.solids().close();
        }
        pool.close();
        easel.close();
    }
}
