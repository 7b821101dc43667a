package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Primitives;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/** A plan that knows which steps each node became, so that it can take other numbers. The plans that it gives never change. */
final class EditablePlan {
    /** The place of a node in the graph, which passes to the node that replaces it. */
    private static final class NodePlace {
        final List<StepPlace> steps = new ArrayList<>(1);
        int reads;

        /** Whether its numbers have gone into other steps than its own: it was folded, or merged with an equal one. */
        boolean sharesSteps;
    }

    /** The same for a step. Its {@code order} is higher than that of all that it reads. */
    private static final class StepPlace {
        final int order;
        final List<StepPlace> readers = new ArrayList<>(1);
        final List<Integer> draws = new ArrayList<>(1);
        Step step;

        StepPlace(int order, Step step) {
            this.order = order;
            this.step = step;
        }
    }

    /** A step that has to be made anew, with the values that it gets apart from its new inputs. */
    private record Edit(StepPlace place, Map<String, Value> numbers) {}

    private final Map<Node, NodePlace> nodes = new HashMap<>();
    private final Size size;
    private Node picture;
    private Plan plan;

    EditablePlan(Node picture, Size size, Strategy strategy) {
        this.picture = picture;
        this.size = size;
        Set<Node> merged = new HashSet<>();
        plan = Planner.plan(picture, size, strategy, (kept, dropped) -> {
            if (operationOf(kept) != operationOf(dropped)) {
                merged.add(operationOf(kept));
                merged.add(operationOf(dropped));
            }
        });
        placeNodes(merged);
        placeSteps();
    }

    private static @Nullable Operation operationOf(Step step) {
        Step.Origin origin = step.origin();
        return origin == null ? null : origin.operation();
    }

    private void placeNodes(Set<Node> merged) {
        for (Node node : GraphWalk.<Node>childrenFirst(List.of(picture), GraphChange::inputs)) {
            NodePlace place = new NodePlace();
            place.sharesSteps = merged.contains(node)
                    || (node instanceof Operation operation
                            && operation.filter().equals(Primitives.CONSTANT));
            nodes.put(node, place);
            GraphChange.inputs(node).forEach(input -> placeOf(input).reads++);
        }
        placeOf(picture).reads++;
    }

    private void placeSteps() {
        Map<Step, StepPlace> places = new HashMap<>();
        for (Step step : GraphWalk.<Step>childrenFirst(List.copyOf(plan.results()), Step::inputs)) {
            StepPlace place = new StepPlace(places.size(), step);
            places.put(step, place);
            step.inputs()
                    .forEach(input -> requireNonNull(places.get(input)).readers.add(place));
            Optional.ofNullable(nodes.get(operationOf(step))).ifPresent(node -> node.steps.add(place));
        }
        for (int draw = 0; draw < plan.draws().size(); draw++) {
            for (Step step : plan.draws().get(draw).steps()) {
                requireNonNull(places.get(step)).draws.add(draw);
            }
        }
    }

    private NodePlace placeOf(Node node) {
        return requireNonNull(nodes.get(node));
    }

    Plan plan() {
        return plan;
    }

    /** Becomes the plan of another picture. Says false, and stays as it was, if that takes planning. */
    boolean changeTo(Node next, Size nextSize) {
        // A last frame that is read outside its feedback draws that feedback as its script made it, by no link of the
        // graph.
        if (!size.equals(nextSize) || !picture.openLoops().isEmpty()) {
            return false;
        }
        GraphChange change =
                GraphChange.between(picture, next).filter(this::keepsSharing).orElse(null);
        NavigableMap<Integer, Edit> edits = change == null ? null : editsFor(change);
        Map<StepPlace, Step> remade = edits == null ? null : remake(edits);
        if (change == null || remade == null) {
            return false;
        }
        plan = planWith(remade);
        picture = next;
        remade.forEach((place, step) -> place.step = step);
        change.replacements()
                .forEach((old, replacement) -> nodes.put(replacement.node(), requireNonNull(nodes.remove(old))));
        return true;
    }

    /** Whether no node has become two, and no two have become one. */
    private boolean keepsSharing(GraphChange change) {
        Set<Node> fresh = new HashSet<>();
        return change.reads().entrySet().stream().allMatch(read -> placeOf(read.getKey()).reads == read.getValue())
                && change.replacements().values().stream()
                        .map(GraphChange.Replacement::node)
                        .allMatch(node -> !nodes.containsKey(node) && fresh.add(node));
    }

    /** The steps whose own numbers change, by their order. Null if the planner has done something with those numbers. */
    private @Nullable NavigableMap<Integer, Edit> editsFor(GraphChange change) {
        NavigableMap<Integer, Edit> edits = new TreeMap<>();
        for (Map.Entry<Node, GraphChange.Replacement> entry :
                change.replacements().entrySet()) {
            NodePlace node = placeOf(entry.getKey());
            for (Param param : entry.getValue().changed()) {
                if (node.sharesSteps) {
                    return null;
                }
                for (StepPlace place : node.steps) {
                    if (place.step.value(param.name()).holdsTextures()) {
                        // The colour has been given pixels.
                        return null;
                    }
                    Value value = requireNonNull(place.step.origin())
                            .inherited()
                            .applyTo(param, ((Operation) entry.getValue().node()).arguments());
                    editOf(place, edits).numbers.put(param.name(), value);
                }
            }
        }
        return edits;
    }

    private static Edit editOf(StepPlace place, Map<Integer, Edit> edits) {
        return edits.computeIfAbsent(place.order, order -> new Edit(place, new HashMap<>()));
    }

    /** The edited steps and all downstream of them. Null if one is no longer what the planner took it for. */
    private static @Nullable Map<StepPlace, Step> remake(NavigableMap<Integer, Edit> edits) {
        Map<StepPlace, Step> remade = new HashMap<>();
        Map<Step, Step> replaced = new HashMap<>();
        while (!edits.isEmpty()) {
            Edit edit = edits.pollFirstEntry().getValue();
            Step old = edit.place.step;
            Step next = old.mapValues((param, value) -> edit.numbers.getOrDefault(
                    param.name(), Texture.replace(value, Step.class, input -> replaced.getOrDefault(input, input))));
            if (next.moves() != old.moves() || next.alpha() != old.alpha() || next.isGrey() != old.isGrey()) {
                return null;
            }
            remade.put(edit.place, next);
            replaced.put(old, next);
            edit.place.readers.forEach(reader -> editOf(reader, edits));
        }
        return remade;
    }

    private Plan planWith(Map<StepPlace, Step> remade) {
        Map<Step, Step> replaced = new HashMap<>();
        remade.forEach((place, step) -> replaced.put(place.step, step));
        UnaryOperator<Step> current = step -> replaced.getOrDefault(step, step);
        List<Draw> draws = new ArrayList<>(plan.draws());
        remade.keySet().stream()
                .flatMap(place -> place.draws.stream())
                .distinct()
                .forEach(at -> draws.set(
                        at, new Draw(draws.get(at).steps().stream().map(current).toList())));
        Map<HistoryBuffer, PlannedTexture> loops = new LinkedHashMap<>(plan.loops());
        loops.replaceAll((history, next) -> next instanceof Step step ? current.apply(step) : next);
        Map<Step, String> labels = new LinkedHashMap<>();
        plan.labels().forEach((step, label) -> labels.put(current.apply(step), label));
        return new Plan(
                plan.strategy(),
                Collections.unmodifiableList(draws),
                plan.outputs().stream().map(current).toList(),
                loops,
                labels,
                List.of());
    }
}
