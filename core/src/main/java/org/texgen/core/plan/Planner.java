package org.texgen.core.plan;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;
import org.texgen.core.signal.Moment;

/**
 * Makes plans, in the steps that its first method lists. It is a pure function of the graph:
 * what is cached has no say, so a changed number changes no shader. {@link Scheduling} then gives each frame its passes.
 */
public final class Planner {
    /** A texture that is wanted at a size. */
    public record Request(Node node, Size size) {}

    public static final Size FILE_SIZE = Size.square(1024);

    /** With {@code -Dtexgen.tracePlanner=true}, each step prints its result. */
    private static final Trace TRACE = Boolean.getBoolean("texgen.tracePlanner")
            ? (step, result) -> System.err.println(section(step, result))
            : (step, result) -> {};

    private interface Trace {
        void after(String step, Object result);
    }

    private Planner() {}

    private static Plan plan(StepGraph instantiated, Strategy strategy, Trace trace, BiConsumer<Step, Step> onMerge) {
        StepGraph graph = instantiated;
        trace.after("Instantiation", graph);
        graph = RangeInference.run(graph);
        trace.after("RangeInference", graph);
        graph = ConstantFolding.run(graph);
        trace.after("ConstantFolding", graph);
        graph = Deduplication.run(graph, onMerge);
        trace.after("Deduplication", graph);
        graph = UnusedFeedback.run(graph, strategy);
        trace.after("UnusedFeedback", graph);
        graph = Composition.run(graph);
        trace.after("Composition", graph);
        graph = Resampling.run(graph);
        trace.after("Resampling", graph);
        graph = Ordering.run(graph);
        trace.after("Ordering", graph);
        Plan plan = Fusion.run(graph, strategy);
        trace.after("Fusion", plan);
        return plan;
    }

    private static Plan plan(StepGraph instantiated, Strategy strategy, Trace trace) {
        return plan(instantiated, strategy, trace, (kept, dropped) -> {});
    }

    /** A plan, while {@code onMerge} hears of the equal steps that become one. */
    static Plan plan(Node node, Size size, Strategy strategy, BiConsumer<Step, Step> onMerge) {
        return plan(Instantiation.run(List.of(new Request(node, size))), strategy, TRACE, onMerge);
    }

    public static Plan plan(Node node, Size size, Strategy strategy) {
        return plan(List.of(new Request(node, size)), strategy);
    }

    /** One plan for several outputs, in which what they share is drawn once. */
    public static Plan plan(List<Request> requests, Strategy strategy) {
        return plan(Instantiation.run(requests), strategy, TRACE);
    }

    /** A plan whose one output is what the node makes, which need not be a texture. */
    public static Plan planAnyKind(Node node, Strategy strategy) {
        return plan(Instantiation.runAnyKind(node), strategy, TRACE);
    }

    /** What each step gives, down to the passes of a first frame with nothing cached. */
    public static String explain(Node node, Size size, Strategy strategy) {
        StringJoiner sections = new StringJoiner("\n");
        Trace trace = (step, result) -> sections.add(section(step, result));
        Plan plan = plan(Instantiation.run(List.of(new Request(node, size))), strategy, trace);
        List<Lifetimes.Job> jobs = Lifetimes.assign(plan.draws(), plan.results(), step -> false);
        trace.after("Lifetimes", new PlanPrinter(plan).lifetimes(jobs));
        trace.after("Scheduling", new PlanPrinter(plan).passes(Scheduling.run(jobs, strategy, Moment.start())));
        return sections.toString();
    }

    private static String section(String step, Object result) {
        return "== " + step + "\n" + result;
    }

    /** The size of an output: the one asked for, else the texture's own, else the fallback. */
    public static Size sizeOf(Node node, @Nullable Size asked, Size fallback) {
        return asked != null ? asked : node.naturalSize().orElse(fallback);
    }
}
