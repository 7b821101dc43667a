package org.texgen.core.plan;

import org.texgen.core.image.Size;

/**
 * One draw call of a step.
 *
 * @param index among all passes of the step
 * @param stage the index of its stage
 * @param instances 0 unless its stage draws instances
 * @param grey whether one channel holds its result
 * @param floats whether its result is unclamped
 * @param bytes whether 8 bits hold its result
 * @param clears whether it starts from zeros, since it may leave pixels out
 */
public record Pass(
        int index,
        int count,
        int stage,
        int stagePass,
        Size size,
        int instances,
        boolean grey,
        boolean floats,
        boolean bytes,
        boolean clears) {}
