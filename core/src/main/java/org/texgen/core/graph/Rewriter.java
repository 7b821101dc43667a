package org.texgen.core.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Assets;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.signal.Knob;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/** Makes one override. What it does not touch stays the very same object, and so stays shared. */
final class Rewriter {
    private final ResolvedOverride edit;
    private final Assets assets;
    private final Map<Node, Node> rewritten = new HashMap<>();
    private final Map<Call, Call> mappedCalls = new HashMap<>();
    private final Map<Call, Call> targetedCalls = new HashMap<>();

    Rewriter(ResolvedOverride edit, Assets assets) {
        this.edit = edit;
        this.assets = assets;
    }

    /** One that only {@link #rebuild}s. */
    Rewriter(Assets assets) {
        this(new ResolvedOverride(List.of(""), "", Nullish.NULL), assets);
    }

    /** The textures with {@code replacement} applied to each node as it was, and as it is once its children are done. */
    Value rebuild(Value textures, BinaryOperator<Node> replacement) {
        for (Node node : GraphWalk.allNodes(textures)) {
            if (!rewritten.containsKey(node)) {
                rewritten.put(node, replacement.apply(node, node.map(this::change, this)));
            }
        }
        return change(textures);
    }

    Assets assets() {
        return assets;
    }

    /** The textures with the override made wherever its path leads. A path that leads nowhere changes nothing. */
    Value apply(Value textures) {
        Set<Node> own = new HashSet<>();
        if (!edit.setsKnob()) {
            own.addAll(SettableNodes.own(textures, edit.labels().get(0)));
        }
        List<Digest> names = edit.setsKnob()
                ? List.of(Inventory.knob(edit.name()), Inventory.FUNCTION)
                : List.of(Inventory.label(edit.labels().get(0)));
        for (Node node : SettableNodes.leadingTo(textures, names, this::mayBeTarget)) {
            Node result = node.map(this::change, this);
            if (own.contains(node) && result instanceof Labelled labelled && isOnPath(labelled)) {
                result = target(result);
            }
            rewritten.put(node, result);
        }
        return change(textures);
    }

    private boolean mayBeTarget(Node node) {
        if (!edit.setsKnob()) {
            return node instanceof Labelled labelled && isOnPath(labelled);
        }
        // A function may read any knob.
        return SettableNodes.knobParts(List.of(node)).stream()
                .anyMatch(part -> part instanceof FunctionSignal
                        || (part instanceof Knob knob && knob.name().equals(edit.name())));
    }

    private boolean isOnPath(Labelled node) {
        return node.label().name().equals(edit.labels().get(0));
    }

    private Value change(Value value) {
        Value mapped = Texture.replace(value, Node.class, node -> rewritten.getOrDefault(node, node));
        return edit.setsKnob() && mapped.hasKnob() ? Knob.set(mapped, edit.name(), edit.value()) : mapped;
    }

    /** Maps a call once, however many of its outputs are in the graph. */
    Call map(Call call, UnaryOperator<Value> change) {
        return mappedCalls.computeIfAbsent(call, key -> call.mapped(change, edit.setsKnob() ? edit : null, assets));
    }

    /** The node that the path's first label names, with the rest of the path followed. */
    Node target(Node node) {
        Deque<Wrapper> wrappers = new ArrayDeque<>();
        Node core = GraphWalk.core(node);
        for (Node at = node; at != core; at = ((Wrapper) at).inner()) {
            wrappers.push((Wrapper) at);
        }
        Node result = core;
        if (core instanceof CallOutput output) {
            result = output.from(targetedCalls.computeIfAbsent(output.call(), this::target));
        } else if (core instanceof Operation operation && edit.labels().size() == 1) {
            result = operation.with(set(operation.arguments()), assets);
        }
        if (result == core) {
            return node;
        }
        for (Wrapper wrapper : wrappers) {
            result = wrapper.around(result);
        }
        return result;
    }

    private Call target(Call call) {
        if (edit.labels().size() > 1) {
            return call.edited(edit.inside(), assets);
        }
        Arguments changed = set(call.settable());
        return changed == call.settable() ? call : call.rerun(changed, assets);
    }

    private Arguments set(Arguments arguments) {
        return arguments.signature().param(edit.name()).isPresent()
                ? arguments.with(edit.name(), edit.value(), assets)
                : arguments;
    }
}
