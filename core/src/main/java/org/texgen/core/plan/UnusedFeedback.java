package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texgen.core.graph.GraphWalk;

/** Drops the feedbacks whose last frames no output depends on. A live session keeps them, since the next scene may read them. */
final class UnusedFeedback {
    private UnusedFeedback() {}

    static StepGraph run(StepGraph graph, Strategy strategy) {
        if (strategy == Strategy.LIVE || graph.loops().isEmpty()) {
            return graph;
        }
        List<PlannedTexture> used = GraphWalk.<PlannedTexture>childrenFirst(
                graph.outputs(),
                texture -> texture instanceof Step step
                        ? step.reads().stream().map(Step.Read::texture).toList()
                        : List.of(requireNonNull(graph.loops().get(texture))));
        Map<HistoryBuffer, PlannedTexture> loops = new LinkedHashMap<>(graph.loops());
        loops.keySet().retainAll(new HashSet<>(used));
        return new StepGraph(graph.steps(), graph.outputs(), loops, graph.labels(), graph.tweakable());
    }
}
