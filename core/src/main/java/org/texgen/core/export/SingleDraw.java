package org.texgen.core.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Primitives;
import org.texgen.core.plan.Composable;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.Location;
import org.texgen.core.source.UserError;

/**
 * The plan of an exact picture, and the draw of all its steps that can share the last shader. The planner's own last
 * draw has fewer, since it stores what is still to save time.
 */
record SingleDraw(Plan plan, Draw draw) {
    private static final int MOST_STEPS = 400;

    private static final List<Filter> ADDED = List.of(Primitives.COPY, Primitives.PREMULTIPLY, Primitives.SUPERSAMPLE);

    static SingleDraw of(Node picture, Size size) {
        Plan plan = planOf(picture, size);
        if (!canBeWritten(plan.outputs().get(0).filter())) {
            Filter copy = Primitives.COPY;
            plan = planOf(new Operation(copy, copy.signature().bind(List.of(picture), Assets.NONE), null), size);
        }
        refuseFeedback(plan);
        List<Step> steps = GraphWalk.<Step>childrenFirst(plan.outputs(), SingleDraw::evaluatedBy);
        if (steps.size() > MOST_STEPS) {
            throw new UserError(
                    "the shader would have " + steps.size() + " operators, and the limit is " + MOST_STEPS,
                    siteOf(plan.outputs().get(0)));
        }
        return new SingleDraw(plan, new Draw(List.copyOf(steps)));
    }

    private static Plan planOf(Node picture, Size size) {
        return Planner.plan(new Exact(picture, 1), size, Strategy.ONCE);
    }

    private static boolean canBeWritten(Filter filter) {
        return Composable.isOnePass(filter) && !filter.readsPrevious();
    }

    private static List<Step> evaluatedBy(Step reader) {
        List<Step> inputs = new ArrayList<>();
        for (Step.Read read : reader.reads()) {
            if (read.texture() instanceof Step input
                    && (input.isComposed() || (read.here() && canShare(reader, input)))) {
                inputs.add(input);
            }
        }
        return inputs;
    }

    private static boolean canShare(Step reader, Step input) {
        return !reader.isComposed()
                && reader.filter().isFusable()
                && input.filter().isFusable()
                && canBeWritten(input.filter())
                && !input.filter().equals(Primitives.PREMULTIPLY)
                && input.size().equals(reader.size());
    }

    private static void refuseFeedback(Plan plan) {
        List<Step> remembering = new ArrayList<>(Step.among(plan.loops().values()));
        remembering.addAll(plan.persisting().keySet());
        if (plan.hasFeedback()) {
            throw new UserError(
                    "a feedback can't go into a shader, which keeps nothing of the frame before",
                    remembering.isEmpty() ? null : siteOf(remembering.get(0)));
        }
    }

    /** A step and all that it is made of. */
    static List<Step> upstream(Step step) {
        return GraphWalk.<Step>childrenFirst(List.of(step), Step::inputs);
    }

    /** The script's own step that one of the planner's stands for. */
    private static Step written(Step step) {
        Step own = step;
        while (ADDED.contains(own.filter()) && !own.inputs().isEmpty()) {
            own = own.inputs().get(0);
        }
        return own;
    }

    static @Nullable Location siteOf(Step step) {
        return written(step).site();
    }

    static String nameOf(Step step) {
        return written(step).filter().name();
    }

    /** The error for a step that moves, and that the shader would have to read as an image. */
    UserError refusal(Step stored) {
        Step own = written(stored);
        Step reader = draw.steps().stream()
                .filter(step -> step.inputs().contains(stored))
                .findFirst()
                .orElse(draw.result());
        return new UserError(
                "this '" + own.filter().name() + "' moves, and a shader can have it only as a still image, since "
                        + Composable.whyStored(own, reader),
                own.site());
    }

    /** A plan that draws some of the still steps. */
    Plan planOf(List<Step> stored) {
        List<Draw> still = plan.unfused().draws().stream()
                .filter(each -> !each.result().moves())
                .toList();
        return new Plan(plan.strategy(), still, stored, plan.loops(), plan.labels(), List.of());
    }
}
