package org.texgen.core.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.Signature;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;

/**
 * Which knobs and parameters can change some textures. For filters and knobs the graph tells. A subroutine's body is
 * JavaScript, so it is run with other values, to see whether it gives another graph. In doubt, the answer is yes.
 */
final class EffectAnalysis {
    private static final int MOST_TRIALS = 256;

    private final Assets assets;
    private final PrunedGraph used = new PrunedGraph();
    private final Set<String> knobs = new HashSet<>();

    /** The operations and the outputs of calls that are used through each label. */
    private final Map<Label, List<Node>> labelled = new HashMap<>();

    private final boolean hasFunction;
    private int trials;

    EffectAnalysis(Value textures, Assets assets) {
        this.assets = assets;
        List<Value> arguments = new ArrayList<>();
        for (Node node : used.nodes(textures)) {
            if (node instanceof Labelled named) {
                labelled.computeIfAbsent(named.label(), label -> new ArrayList<>())
                        .add(GraphWalk.core(node));
            }
            used.arguments(node).stream().filter(Value::hasKnob).forEach(arguments::add);
            if (node instanceof Operation operation) {
                arguments.addAll(knobsAsPassed(operation));
            } else if (node instanceof CallOutput output) {
                arguments.addAll(knobsAsSettings(output));
            }
        }
        List<Value> parts = GraphWalk.<Value>childrenFirst(arguments, Value::parts);
        parts.stream().filter(Knob.class::isInstance).forEach(knob -> knobs.add(((Knob) knob).name()));
        hasFunction = parts.stream().anyMatch(FunctionSignal.class::isInstance);
    }

    /** Checking an argument takes an option or a colour out of its knob. */
    private static List<Value> knobsAsPassed(Operation operation) {
        return operation.filter().signature().params().stream()
                .filter(param ->
                        operation.arguments().asPassed(param).hasKnob() && ParameterUse.isUsed(operation, param))
                .map(operation.arguments()::asPassed)
                .toList();
    }

    private List<Value> knobsAsSettings(CallOutput output) {
        return CommonParams.ALL.stream()
                .filter(common -> output.call().arguments().common(common).isPresent())
                .filter(common -> !common.equals(CommonParams.SEED) || used.usesSeed(output))
                .map(output.call().arguments()::asPassed)
                .toList();
    }

    /** A function may read any knob. */
    boolean ofKnob(String name) {
        return hasFunction || knobs.contains(name);
    }

    boolean ofParameter(Label label, String name) {
        return ofParameter(labelled.getOrDefault(label, List.of()), name);
    }

    /** The nodes are operations, and outputs of calls. */
    boolean ofParameter(List<Node> nodes, String name) {
        Map<Call, List<CallOutput>> calls = new LinkedHashMap<>();
        for (Node node : nodes) {
            Param param = GraphWalk.argumentsOf(node)
                    .flatMap(arguments -> arguments.signature().param(name))
                    .orElse(null);
            if (param != null && node instanceof CallOutput output) {
                calls.computeIfAbsent(output.call(), call -> new ArrayList<>()).add(output);
            } else if (param != null && ParameterUse.isUsed((Operation) node, param)) {
                return true;
            }
        }
        return calls.entrySet().stream().anyMatch(call -> ofArgument(call.getKey(), call.getValue(), name));
    }

    private boolean ofArgument(Call call, List<CallOutput> outputs, String name) {
        Signature signature = call.arguments().signature();
        Param param = signature.param(name).orElseThrow();
        if (param.equals(CommonParams.SEED)) {
            return call.drewRandoms() || outputs.stream().anyMatch(used::usesSeed);
        }
        // The library has no idle parameters, and trying them all would slow each load.
        boolean wholeBuiltIn = !signature.category().equals(Signature.CUSTOM)
                && (!(call.result() instanceof Fields all)
                        || outputs.stream().map(CallOutput::key).toList().containsAll(all.keys()));
        if (param.is(Param.Trait.COMMON) || wholeBuiltIn || call.keepsState()) {
            return true;
        }
        List<Value> others = TrialValues.of(param, call.arguments().asPassed(param));
        return others.isEmpty() || others.stream().anyMatch(other -> changes(call, outputs, name, other));
    }

    private boolean changes(Call call, List<CallOutput> outputs, String name, Value other) {
        if (++trials > MOST_TRIALS) {
            return true;
        }
        try {
            Call tried = call.rerun(call.arguments().with(name, other, assets), assets);
            return outputs.stream().anyMatch(output -> used.differ(output, output.from(tried)));
        } catch (RuntimeException failure) {
            // The body may throw anything. One that fails with this value has at least looked at it.
            return true;
        }
    }
}
