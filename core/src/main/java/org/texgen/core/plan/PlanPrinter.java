package org.texgen.core.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows a plan to people. */
public final class PlanPrinter {
    private final Plan plan;
    private final Map<PlannedTexture, Integer> numbers = new HashMap<>();

    public PlanPrinter(Plan plan) {
        this.plan = plan;
        plan.draws().forEach(draw -> numbers.put(draw.result(), numbers.size() + 1));
    }

    /** A line for each draw. */
    public String text() {
        StringJoiner lines = new StringJoiner("\n");
        for (Draw draw : plan.draws()) {
            String reads = draw.inputs().stream().map(this::name).collect(Collectors.joining(", "));
            lines.add(name(draw.result()) + " = " + plan.title(draw) + (reads.isEmpty() ? "" : " <- " + reads) + "  ("
                    + traits(draw.result()) + ")");
            Optional.ofNullable(draw.result().exactness().storedBecause())
                    .ifPresent(reason -> lines.add("     not exact where it is read: "
                            + draw.result().filter().name() + " is stored, because " + reason));
        }
        plan.fallbacks().forEach(lines::add);
        return lines.toString();
    }

    /** For each draw, the results that are free after it. */
    String lifetimes(List<Lifetimes.Job> jobs) {
        return jobs.stream()
                .map(job -> name(job.draw().result()) + " frees "
                        + (job.lastReads().isEmpty()
                                ? "nothing"
                                : job.lastReads().stream().map(this::name).collect(Collectors.joining(", "))))
                .collect(Collectors.joining("\n"));
    }

    /** A line for each pass. */
    String passes(List<ScheduledDraw> schedule) {
        return schedule.stream()
                .flatMap(draw -> draw.passes().stream()
                        .map(pass -> name(draw.result()) + " stage " + pass.stage() + "  " + pass.size()
                                + (pass.grey() ? ", grey" : "") + (pass.floats() ? ", floats" : "")
                                + (pass.instances() > 0 ? ", " + pass.instances() + " instances" : "")))
                .collect(Collectors.joining("\n"));
    }

    /** The graph in Graphviz's language. A dashed arrow comes from the last frame. */
    public String graphviz() {
        StringBuilder dot = new StringBuilder("digraph plan {\n  node [shape=box];\n");
        for (Draw draw : plan.draws()) {
            Integer number = numbers.get(draw.result());
            String title = escaped(plan.title(draw)).replace(" + ", "\\n");
            dot.append("  d" + number + " [label=\"" + title + "\\n" + traits(draw.result()) + "\"];\n");
            for (PlannedTexture input : draw.inputs()) {
                dot.append(
                        input instanceof HistoryBuffer history
                                ? "  " + dotName(history) + " -> d" + number + " [style=dashed];\n"
                                : "  d" + numbers.get(input) + " -> d" + number + ";\n");
            }
        }
        return dot.append("}").toString();
    }

    private String dotName(HistoryBuffer history) {
        return plan.loops().get(history) instanceof Step step
                ? "d" + numbers.get(step)
                : '"' + escaped(history.key()) + '"';
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"");
    }

    private String name(@Nullable PlannedTexture texture) {
        return texture instanceof HistoryBuffer history
                ? "last " + (plan.loops().get(history) instanceof Step step ? name(step) : history.key())
                : "#" + numbers.get(texture);
    }

    private String traits(Step step) {
        return step.size()
                + (step.isGrey() ? ", grey" : "")
                + (step.isHdr() ? ", HDR" : "")
                + (step.filter().multiPass() ? ", multi-pass" : "")
                + (step.moves() ? ", animated" : ", still")
                + (plan.outputs().contains(step) ? ", output" : "");
    }
}
