package org.texgen.core.gl.execute;

import static org.lwjgl.opengl.GL20C.glUseProgram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.texgen.core.gl.memory.RenderTarget;
import org.texgen.core.gl.memory.TargetPool;
import org.texgen.core.gl.memory.TextureFormat;
import org.texgen.core.gl.memory.UploadCache;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.plan.Pass;
import org.texgen.core.plan.ScheduledDraw;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.Strategy;
import org.texgen.core.shader.PassContext;
import org.texgen.core.shader.Sampler;
import org.texgen.core.shader.SamplerSource;
import org.texgen.core.shader.Shader;
import org.texgen.core.source.UserError;

/** Carries out a schedule: each pass of each draw, into targets from the pool. It decides nothing. */
public final class Executor {
    private final DrawState state;
    private final TargetPool pool;
    private final ProgramCache programs;
    private final UploadCache uploads;
    private final Bands bands;
    private final Rasterizer rasterizer = new Rasterizer();
    private final KindRenderer otherKinds;
    private long passCount;

    public Executor(
            DrawState state,
            TargetPool pool,
            ProgramCache programs,
            UploadCache uploads,
            Bands bands,
            KindRenderer otherKinds) {
        this.bands = bands;
        this.state = state;
        this.pool = pool;
        this.programs = programs;
        this.uploads = uploads;
        this.otherKinds = otherKinds;
    }

    /** How many passes it has drawn. */
    public long passCount() {
        return passCount;
    }

    /** Draws into {@code results}, and lets go of each result after its last reader. */
    void run(
            List<ScheduledDraw> schedule,
            RunOptions options,
            DrawResults results,
            PersistentStages persistent,
            Consumer<ScheduledDraw> afterEach) {
        for (ScheduledDraw scheduled : schedule) {
            try (PassResults passResults = new PassResults(results::get)) {
                results.put(
                        scheduled.result(),
                        scheduled.result().filter().kind().makesTexture()
                                ? drawPasses(scheduled, options, passResults, persistent)
                                : makeOtherKind(scheduled, options, passResults));
            } catch (UserError e) {
                throw e.orAt(scheduled.result().site());
            }
            scheduled.lastReads().forEach(results::drop);
            afterEach.accept(scheduled);
        }
    }

    /** Gives the result, with the caller as its holder. */
    private RenderTarget drawPasses(
            ScheduledDraw scheduled, RunOptions options, PassResults results, PersistentStages persistent) {
        Step step = scheduled.draw().result();
        otherKinds.beforePasses(step, results::stored, options);
        persistent.restore(step, scheduled.passes(), results, state, pool);
        long frame = persistent.frameOf(step, options.moment());
        for (Pass pass : scheduled.passes()) {
            PassContext context = new PassContext(
                    options.moment(),
                    pass,
                    frame,
                    source -> results.find(source).map(RenderTarget::size).orElse(pass.size()));
            TextureFormat format = pass.bytes() && !pass.grey()
                    ? TextureFormat.COLOR_BYTES
                    : TextureFormat.of(pass.grey(), pass.floats());
            RenderTarget target = pool.acquire(pass.size(), format);
            try {
                drawPass(options.shaders().of(scheduled.draw(), pass.stage()), context, target, options, results);
                results.add(
                        target,
                        pass.stage(),
                        step.filter().stages().get(pass.stage()).name() != null);
            } finally {
                target.release();
            }
        }
        persistent.save(step, results);
        return results.last().retain();
    }

    private void drawPass(
            Shader shader, PassContext context, RenderTarget target, RunOptions options, PassResults results) {
        List<RenderTarget> inputs = new ArrayList<>();
        try {
            retainInputs(shader, context, results, inputs);
            for (int unit = 0; unit < inputs.size(); unit++) {
                state.bind(unit, inputs.get(unit), shader.samplers().get(unit).mode());
            }
            glUseProgram(programs.get(shader));
            state.load(shader.uniforms(), context);
            if (context.pass().clears()) {
                state.clear(target, 0);
            }
            state.drawTo(target);
            if (shader.hasOwnPipeline()) {
                otherKinds.drawPass(shader.draw().result(), context.pass(), target, options);
            } else {
                rasterizer.draw(shader, context.pass(), bands, options);
            }
            if (options.strategy() == Strategy.PLAIN) {
                state.withMipmaps(target.retain()).release();
            }
            passCount += options.submission() == Submission.SAMPLE ? 0 : 1;
        } finally {
            inputs.forEach(RenderTarget::release);
        }
    }

    private RenderTarget makeOtherKind(ScheduledDraw scheduled, RunOptions options, PassResults results) {
        List<Shader> stages = scheduled.passes().stream()
                .map(pass -> options.shaders().of(scheduled.draw(), pass.stage()))
                .toList();
        PassContext context = new PassContext(
                options.moment(),
                scheduled.passes().get(0),
                options.moment().tick().frame(),
                source -> scheduled.result().size());
        List<RenderTarget> inputs = new ArrayList<>();
        try {
            retainInputs(stages.get(0), context, results, inputs);
            passCount++;
            return otherKinds.make(stages, context, inputs, options);
        } finally {
            inputs.forEach(RenderTarget::release);
        }
    }

    /** Adds the texture of each sampler to a list, so that the caller can let go of them also if one fails. */
    private void retainInputs(Shader shader, PassContext context, PassResults results, List<RenderTarget> inputs) {
        for (Sampler sampler : shader.samplers()) {
            inputs.add(
                    sampler.source() instanceof SamplerSource.Made made
                            ? uploads.take(made.upload().apply(context))
                            : results.find(sampler.source())
                                    .map(RenderTarget::retain)
                                    .orElseGet(uploads::takeZeros));
            if (sampler.mode().mipmaps()) {
                inputs.add(state.withMipmaps(inputs.remove(inputs.size() - 1)));
            }
        }
    }
}
