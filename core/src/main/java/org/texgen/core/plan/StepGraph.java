package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * What the planner's steps hand to each other.
 *
 * @param steps each after those that it reads. Some may no longer be read at all.
 * @param outputs one for each request
 * @param loops what each history buffer holds in the next frame
 * @param tweakable the steps that have a knob or a label, and so may change while all else stays
 */
record StepGraph(
        List<Step> steps,
        List<Step> outputs,
        Map<HistoryBuffer, PlannedTexture> loops,
        Map<Step, String> labels,
        Set<Step> tweakable) {

    /** The results that a frame keeps. */
    List<Step> roots() {
        return Stream.concat(outputs.stream(), Step.among(loops.values()).stream())
                .distinct()
                .toList();
    }

    /** Replaces each step by what {@code change} makes of it, once its inputs have been replaced. */
    StepGraph rewrite(UnaryOperator<Step> change) {
        return rewrite((original, updated) -> change.apply(updated));
    }

    /** The same, where {@code change} also gets the step as it was. */
    StepGraph rewrite(BinaryOperator<Step> change) {
        Map<Step, Step> replaced = new HashMap<>();
        UnaryOperator<Step> current = step -> replaced.getOrDefault(step, step);
        for (Step step : steps) {
            Step changed = change.apply(
                    step,
                    step.inputs().stream().anyMatch(replaced::containsKey)
                            ? step.mapValues((param, value) -> Texture.replace(value, Step.class, current))
                            : step);
            if (changed != step) {
                replaced.put(step, changed);
            }
        }
        if (replaced.isEmpty()) {
            return this;
        }
        Map<HistoryBuffer, PlannedTexture> newLoops = new LinkedHashMap<>(loops);
        newLoops.replaceAll((history, next) -> next instanceof Step step ? current.apply(step) : next);
        Map<Step, String> newLabels = new LinkedHashMap<>();
        labels.forEach((step, label) -> newLabels.putIfAbsent(current.apply(step), label));
        return new StepGraph(
                GraphWalk.<Step>childrenFirst(steps.stream().map(current).toList(), Step::inputs),
                outputs.stream().map(current).toList(),
                newLoops,
                newLabels,
                tweakable.stream().map(current).collect(Collectors.toSet()));
    }

    /** A line for each step that is read, with its textures and the arguments that its call passed. */
    @Override
    public String toString() {
        Set<Step> read = new HashSet<>(GraphWalk.<Step>childrenFirst(roots(), Step::inputs));
        Map<Step, String> names = new LinkedHashMap<>();
        steps.stream().filter(read::contains).forEach(step -> names.put(step, "#" + (names.size() + 1)));
        StringJoiner lines = new StringJoiner("\n");
        names.forEach((step, name) -> lines.add(name + " = " + step.filter().name()
                + step.filter().signature().params().stream()
                        .filter(param -> param.isInput()
                                || (step.wasGiven(param.name()) && !param.name().equals("hdr"))
                                || step.value(param.name()).holdsTextures())
                        .map(param -> (param.isInput() ? "" : param.name() + ": ")
                                + describe(step.value(param.name()), names))
                        .collect(Collectors.joining(", ", "(", ")"))
                + (labels.containsKey(step) ? " '" + labels.get(step) + "'" : "")
                + "  " + step.size() + (step.isHdr() ? ", HDR" : "") + (step.isComposed() ? ", composed" : "")));
        return lines.toString();
    }

    private String describe(Value value, Map<Step, String> names) {
        if (value instanceof HistoryBuffer history) {
            return "last " + (loops.get(history) instanceof Step step ? names.get(step) : history.key());
        }
        if (value instanceof Tuple tuple) {
            return tuple.items().stream()
                    .map(item -> describe(item, names))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Step step ? requireNonNull(names.get(step)) : value.describe();
    }
}
