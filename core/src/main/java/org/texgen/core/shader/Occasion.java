package org.texgen.core.shader;

import java.util.function.Function;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Numbers;
import org.texgen.core.plan.Pass;
import org.texgen.core.plan.Step;
import org.texgen.core.signal.Moment;

/**
 * The pass that a shader is about to draw.
 *
 * @param sizeOf the size of what a sampler reads now
 */
public record Occasion(Moment moment, Pass pass, Function<Feed, Size> sizeOf) {
    Numbers numbers(Step step) {
        return new Numbers(step, pass.stagePass(), moment::number);
    }
}
