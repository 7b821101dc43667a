package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.value.Num;
import org.texgen.core.value.Texture;

/**
 * Picks the steps of exact textures that their readers evaluate at the very position where they read them.
 *
 * <p>A step that is read at two positions is evaluated twice, and so is all that it is made of, which can double with each
 * step. So this goes from the outputs upstream, counts the evaluations in each shader, and stores a step when a shader's
 * budget is spent. A step that is only ever read at its own pixel is left to {@link Fusion}.
 */
final class Composition {
    private static final int MOST_EVALUATIONS = 256;
    private static final int MOST_COST = 320;

    /** A read that could be an evaluation. */
    private record Use(Step reader, int taps, boolean inPlace) {}

    /** Steps that are evaluated together at one position: so many times in the shader of each stored step. */
    private static final class Group {
        final Map<Step, Integer> evaluations = new HashMap<>();
    }

    /** What the shader of one stored step has used of its budget. */
    private record Spent(int evaluations, double cost, int samplers) {
        Spent plus(Step step, int times, int samplersSaved) {
            return new Spent(
                    evaluations + times,
                    cost + times * step.filter().cost(),
                    samplers + Fusion.samplers(step) - samplersSaved);
        }

        boolean fits() {
            return evaluations <= MOST_EVALUATIONS && cost <= MOST_COST && samplers <= Fusion.MOST_SAMPLERS;
        }
    }

    private final Set<Step> feedbacks;
    private final Set<Step> needStoring;
    private final Map<Step, List<Use>> uses = new HashMap<>();
    private final Map<Step, Group> groups = new HashMap<>();
    private final Map<Step, Spent> spent = new HashMap<>();
    private final Set<Step> composed = new HashSet<>();
    private final Map<Step, String> reasons = new HashMap<>();

    private Composition(StepGraph graph) {
        feedbacks = new HashSet<>(Step.among(graph.loops().values()));
        needStoring = new HashSet<>(graph.roots());
    }

    static StepGraph run(StepGraph graph) {
        if (graph.steps().stream().allMatch(step -> step.exactness().samples() == 0)) {
            return graph;
        }
        Composition composition = new Composition(graph);
        List<Step> steps = GraphWalk.<Step>childrenFirst(graph.roots(), Step::inputs);
        for (int i = steps.size() - 1; i >= 0; i--) {
            composition.decide(steps.get(i));
            composition.noteReads(steps.get(i));
        }
        return composition.apply(graph);
    }

    private void decide(Step step) {
        List<Use> all = uses.getOrDefault(step, List.of());
        if (all.stream().anyMatch(use -> use.taps > 0 || composed.contains(use.reader) || isSupersampled(use.reader))) {
            Group group = groupFor(all);
            String obstacle = feedbacks.contains(step) ? "it is a feedback" : Composable.obstacle(step);
            Map<Step, Spent> after = new HashMap<>();
            group.evaluations.forEach((root, times) ->
                    after.put(root, requireNonNull(spent.get(root)).plus(step, times, usesIn(root, all))));
            if (obstacle == null && !after.values().stream().allMatch(Spent::fits)) {
                obstacle = "the shader that reads it is full: the budget is " + MOST_EVALUATIONS
                        + " evaluations, a cost of " + MOST_COST + " and " + Fusion.MOST_SAMPLERS + " textures";
            } else if (obstacle == null
                    && step.filter().code().hasGlobalVariables()
                    && (step.exactness().samples() > 1
                            || group.evaluations.values().stream().anyMatch(times -> times > 1))) {
                obstacle = "its global variables allow only one evaluation";
            }
            if (obstacle == null) {
                composed.add(step);
                spent.putAll(after);
                groups.put(step, group);
            } else {
                reasons.put(step, obstacle);
            }
        }
        if (!composed.contains(step) || needStoring.contains(step)) {
            Group own = new Group();
            Optional.ofNullable(groups.get(step)).ifPresent(shared -> own.evaluations.putAll(shared.evaluations));
            own.evaluations.put(step, 1);
            groups.put(step, own);
            spent.put(step, new Spent(0, 0, 0).plus(step, 1, 0));
        }
    }

    private int usesIn(Step root, List<Use> all) {
        return (int) all.stream()
                .filter(use -> groupOf(use.reader).evaluations.containsKey(root))
                .count();
    }

    private Group groupOf(Step step) {
        return requireNonNull(groups.get(step));
    }

    /** That of the readers, if they are all in one and read it in place. */
    private Group groupFor(List<Use> all) {
        Set<Group> inPlace = all.stream()
                .filter(Use::inPlace)
                .map(use -> groupOf(use.reader))
                .collect(Collectors.toSet());
        if (inPlace.size() == 1 && all.stream().allMatch(use -> use.taps == 0)) {
            return inPlace.iterator().next();
        }
        Group group = new Group();
        inPlace.forEach(reader ->
                reader.evaluations.forEach((root, times) -> group.evaluations.merge(root, times, Integer::sum)));
        all.forEach(use -> groupOf(use.reader)
                .evaluations
                .forEach((root, times) -> group.evaluations.merge(root, times * use.taps, Integer::sum)));
        return group;
    }

    private void noteReads(Step reader) {
        Filter filter = reader.filter();
        for (Param param : filter.signature().params()) {
            int taps = Composable.taps(filter, param);
            Texture.forEach(reader.value(param.name()), Step.class, input -> {
                if (Composable.takesComposed(reader, param) && input.exactness().samples() > 0) {
                    uses.computeIfAbsent(input, key -> new ArrayList<>())
                            .add(new Use(
                                    reader, taps, taps == 0 || filter.code().callsWithoutArguments(param.name())));
                } else {
                    needStoring.add(input);
                }
            });
        }
    }

    private static boolean isSupersampled(Step step) {
        boolean storedOnlyForItsSize =
                step.exactness().storedBecause() != null && Composable.obstacle(step.with(Exactness.NONE)) == null;
        return step.exactness().samples() > 1
                && (storedOnlyForItsSize || Composable.obstacle(step) == null)
                && !step.filter().code().hasGlobalVariables();
    }

    /** Each step becomes its stored form, and readers that can take its composed form get that. */
    private StepGraph apply(StepGraph graph) {
        Map<Step, Step> composedForms = new HashMap<>();
        Map<Step, String> composedLabels = new LinkedHashMap<>();
        StepGraph result = graph.rewrite((original, updated) -> {
            Step step = updated.mapValues((param, value) -> Composable.takesComposed(updated, param)
                    ? Texture.replace(value, Step.class, input -> composedForms.getOrDefault(input, input))
                    : value);
            int samples = step.exactness().samples();
            if (samples == 0) {
                return step;
            }
            Step evaluated = step.with(new Exactness(samples, true, null));
            Step stored = (isSupersampled(original) ? supersampled(evaluated) : step)
                    .with(new Exactness(samples, false, reasons.get(original)));
            if (composed.contains(original)) {
                composedForms.put(stored, evaluated);
                Optional.ofNullable(graph.labels().get(original))
                        .ifPresent(label -> composedLabels.put(evaluated, label));
            }
            return stored;
        });
        composedLabels.putAll(result.labels());
        return new StepGraph(result.steps(), result.outputs(), result.loops(), composedLabels, result.tweakable());
    }

    private static Step supersampled(Step step) {
        return Step.primitive(
                        Primitives.SUPERSAMPLE, step, step.size(), step.isHdr() ? Step.Range.HDR : Step.Range.CLAMPED)
                .mapValues((param, value) -> param.name().equals("samples")
                        ? new Num(step.exactness().samples())
                        : value);
    }
}
