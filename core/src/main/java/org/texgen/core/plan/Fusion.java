package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;

/** Groups steps into draws. A step joins the draw of its readers if they are all in one, and read it only in place. */
final class Fusion {
    /** Compile time grows faster than a shader's length. */
    private static final int MOST_STEPS = 32;

    private static final double MOST_COST = 120;

    /** What every OpenGL 4.1 driver gives a fragment shader. */
    static final int MOST_SAMPLERS = 16;

    /** From this cost on, redrawing a step after an edit takes longer than storing it does. */
    private static final double WORTH_KEEPING = 8;

    private record Use(Step reader, boolean inPlace) {}

    private static final class Group {
        final Deque<Step> steps = new ArrayDeque<>();
        double cost;
        int samplers;
    }

    private final Strategy strategy;
    private final Set<Step> kept;
    private final Set<Step> tweakable;
    private final Set<Step> afterTweak = new HashSet<>();
    private final Map<Step, List<Use>> uses = new HashMap<>();
    private final Map<Step, Group> groups = new HashMap<>();

    private Fusion(StepGraph graph, Strategy strategy) {
        this.strategy = strategy;
        this.kept = new HashSet<>(graph.roots());
        this.tweakable = graph.tweakable();
    }

    static Plan run(StepGraph graph, Strategy strategy) {
        List<Draw> draws = new Fusion(graph, strategy)
                .group(graph.steps().stream().filter(step -> !step.isComposed()).toList());
        return new Plan(strategy, draws, graph.outputs(), graph.loops(), graph.labels(), List.of());
    }

    /** The draws, in the order of their results among {@code steps}, which lists inputs first. */
    private List<Draw> group(List<Step> steps) {
        for (Step step : steps) {
            uses.put(step, new ArrayList<>());
            // What its composed steps read, it reads too, and not in place.
            for (Step part : Draw.of(step).steps()) {
                for (Step.Read read : part.reads()) {
                    if (read.texture() instanceof Step input && !input.isComposed()) {
                        usesOf(input)
                                .add(new Use(
                                        step,
                                        part == step
                                                && read.here()
                                                && input.size().equals(step.size())));
                    }
                }
                if (tweakable.contains(part) || part.inputs().stream().anyMatch(afterTweak::contains)) {
                    afterTweak.add(step);
                }
            }
        }
        Deque<Group> made = new ArrayDeque<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            Group group = groupToJoin(step);
            if (group == null) {
                group = new Group();
                made.push(group);
            } else {
                group.samplers -= usesOf(step).size();
            }
            group.steps.push(step);
            group.cost += Draw.of(step).cost();
            group.samplers += samplersWithComposed(step);
            groups.put(step, group);
        }
        return made.stream().map(group -> Draw.of(List.copyOf(group.steps))).toList();
    }

    private List<Use> usesOf(Step step) {
        return requireNonNull(uses.get(step));
    }

    private @Nullable Group groupToJoin(Step step) {
        if (strategy == Strategy.PLAIN || kept.contains(step) || !step.filter().isFusable()) {
            return null;
        }
        List<Use> all = usesOf(step);
        Group group = requireNonNull(groups.get(all.get(0).reader));
        for (Use use : all) {
            if (!use.inPlace
                    || groups.get(use.reader) != group
                    || !use.reader.filter().isFusable()
                    || isWorthStoring(step, use.reader)) {
                return null;
            }
        }
        boolean fits = group.steps.size() < MOST_STEPS
                && group.cost + Draw.of(step).cost() <= MOST_COST
                && group.samplers - all.size() + samplersWithComposed(step) <= MOST_SAMPLERS;
        return fits ? group : null;
    }

    /** Whether the reader is likely to be drawn again while the step stays as it is. */
    private boolean isWorthStoring(Step step, Step reader) {
        boolean free = step.filter().cost() == 0 && samplers(step) == 0;
        if (free || step.moves()) {
            return false;
        }
        return reader.moves()
                || (strategy == Strategy.LIVE
                        && (step.filter().cost() >= WORTH_KEEPING
                                || tweakable.contains(reader)
                                || (afterTweak.contains(reader) && !afterTweak.contains(step))));
    }

    private static int samplersWithComposed(Step step) {
        return Draw.of(step).steps().stream()
                .mapToInt(part -> samplers(part)
                        - (int) part.reads().stream()
                                .filter(read -> read.texture() instanceof Step input && input.isComposed())
                                .count())
                .sum();
    }

    /** How many textures it reads. */
    static int samplers(Step step) {
        long tables = step.filter().signature().params().stream()
                .map(Param::type)
                .filter(type -> type == ParamType.GRADIENT
                        || type == ParamType.CURVE
                        || type == ParamType.IMAGE
                        || type == ParamType.LUT)
                .count();
        return step.reads().size() + (int) tables + (step.filter().lookup() == null ? 0 : 1);
    }
}
