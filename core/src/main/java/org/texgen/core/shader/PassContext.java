package org.texgen.core.shader;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Pass;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.StepNumbers;
import org.texgen.core.signal.Moment;

/** The pass that a shader is about to draw. One thread uses it. */
public final class PassContext {
    private final Moment moment;
    private final Pass pass;
    private final long frame;
    private final Function<SamplerSource, Size> sizes;

    /** Kept, so that a formula which several uniforms read is worked out once. */
    private final Map<Step, StepNumbers> numbers = new HashMap<>();

    public PassContext(Moment moment, Pass pass, long frame, Function<SamplerSource, Size> sizes) {
        this.moment = moment;
        this.pass = pass;
        this.frame = frame;
        this.sizes = sizes;
    }

    public Moment moment() {
        return moment;
    }

    public Pass pass() {
        return pass;
    }

    /** Counted from the first that the step's persistent stages drew, or without any as the clock counts. */
    long frame() {
        return frame;
    }

    /** The size of what a sampler reads now. */
    Size sizeOf(SamplerSource source) {
        return sizes.apply(source);
    }

    StepNumbers numbers(Step step) {
        return numbers.computeIfAbsent(step, key -> new StepNumbers(step, pass.stagePass(), moment::number));
    }
}
