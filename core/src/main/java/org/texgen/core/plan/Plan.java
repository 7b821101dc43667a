package org.texgen.core.plan;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.signal.Signal;
import org.texgen.core.value.Value;

/**
 * The draws that give some textures.
 *
 * @param draws each after those that it reads
 * @param outputs one for each request
 * @param loops what each history holds in the next frame
 * @param refused the fused draws that the driver would not compile, and whose steps are drawn one by one
 */
public record Plan(
        Strategy strategy,
        List<Draw> draws,
        List<Step> outputs,
        Map<HistoryBuffer, PlannedTexture> loops,
        Map<Step, String> labels,
        List<Draw> refused) {

    /** Whether the picture may differ from frame to frame. */
    public boolean moves() {
        return outputs.stream().anyMatch(Step::moves);
    }

    /** What each frame draws again. It looks only as far upstream as something moves. */
    public List<Draw> movingDraws() {
        return Lifetimes.assign(draws, results(), step -> !step.moves()).stream()
                .map(Lifetimes.Job::draw)
                .toList();
    }

    public boolean hasFeedback() {
        return !loops.isEmpty() || !persisting().isEmpty();
    }

    /** The steps with persistent stages, each with the key by which a later plan finds their results. */
    public Map<Step, String> persisting() {
        Map<Step, String> keys = new HashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Draw draw : movingDraws()) {
            Step step = draw.result();
            if (step.filter().persists()) {
                String name = step.filter().name() + " " + labels.getOrDefault(step, "");
                keys.put(step, name + " " + counts.merge(name, 1, Integer::sum));
            }
        }
        return keys;
    }

    /** The signals and functions that move in it. */
    public List<Signal> signals() {
        List<Value> values = movingDraws().stream()
                .flatMap(draw -> draw.steps().stream())
                .flatMap(step -> step.values().stream())
                .filter(Value::moves)
                .toList();
        return GraphWalk.<Value>childrenFirst(values, value -> value instanceof Signal ? List.of() : value.parts())
                .stream()
                .filter(value -> value instanceof Signal && value.moves())
                .map(Signal.class::cast)
                .toList();
    }

    /** Whether a frame depends on the frames before it, through feedback or smoothing. */
    public boolean remembers() {
        return hasFeedback() || signals().stream().anyMatch(Signal::remembers);
    }

    /** The results that a frame keeps: the outputs, and what the feedbacks hand to the next frame. */
    public Set<Step> results() {
        Set<Step> results = new LinkedHashSet<>(outputs);
        results.addAll(Step.among(loops.values()));
        return results;
    }

    /** The still results that every frame needs. They are drawn once. */
    public Set<Step> stills() {
        return Stream.concat(results().stream(), movingDraws().stream().flatMap(draw -> draw.inputs().stream()))
                .filter(texture -> !texture.moves())
                .map(Step.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The same plan with a draw for each step. */
    public Plan unfused() {
        List<Draw> apart = draws.stream().flatMap(draw -> draw.apart().stream()).toList();
        return new Plan(strategy, apart, outputs, loops, labels, refused);
    }

    /** The same plan, but with the steps of these draws apart. */
    public Plan withRefused(List<Draw> more) {
        List<Draw> split = draws.stream()
                .flatMap(draw -> more.contains(draw) ? draw.apart().stream() : Stream.of(draw))
                .toList();
        return new Plan(
                strategy,
                split,
                outputs,
                loops,
                labels,
                Stream.concat(refused.stream(), more.stream()).toList());
    }

    /** A line for each refused draw, for people. */
    public List<String> fallbacks() {
        return refused.stream()
                .map(draw -> title(draw) + ": drawn one by one, since the driver refused them in one shader")
                .toList();
    }

    @Override
    public String toString() {
        return new PlanPrinter(this).text();
    }

    /** A draw's operators with their labels, for people. */
    public String title(Draw draw) {
        return draw.steps().stream()
                .map(step -> step.filter().name() + (labels.containsKey(step) ? " '" + labels.get(step) + "'" : ""))
                .collect(Collectors.joining(" + "));
    }
}
