package org.texgen.core.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/**
 * Walks the nodes that matter to overrides: those with a knob or a label, the borders of calls, and those where the ways
 * to several of these part. It steps over all others at once, and over those whose {@link Inventory} shows
 * nothing of interest, so a long chain costs no more than a short one.
 */
final class SettableNodes {
    private SettableNodes() {}

    /** Whether a walk must stop at a node that is made of these values. It asks only for the node's class. */
    static boolean isSettable(Node node, Collection<? extends Value> values) {
        return node instanceof Labelled
                || node instanceof CallOutput
                || node instanceof PassedArgument
                || values.stream().anyMatch(value -> !(value instanceof Node) && value.hasKnob());
    }

    /** Where a walk goes on from these nodes. */
    static List<Node> nearest(List<Node> nodes) {
        List<Node> nearest = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            Node next = node.nearestSettable();
            if (next != null && (nearest.isEmpty() || nearest.get(0) != next)) {
                nearest.add(next);
            }
        }
        return nearest;
    }

    /** Where a walk through all depths goes on from a node. */
    static List<Node> next(Node node) {
        return nearest(node.children());
    }

    /** The same within one script or body: not into the subroutines that it calls, nor out to its caller. */
    static List<Node> nextOwn(Node node) {
        return node instanceof CallOutput output
                ? nearest(output.call().passed())
                : node instanceof PassedArgument ? List.of() : next(node);
    }

    /** Enough of them to meet the first knob of each name, and a function and a body that ran again, if there are any. */
    static List<Node> sample(Value textures) {
        return walk(
                textures,
                SettableNodes::next,
                node -> Inventory.of(node).names().origin());
    }

    /** Enough of one script or body to meet the first node for each path. */
    static List<Node> ownSample(Value textures) {
        return walk(
                textures,
                SettableNodes::nextOwn,
                node -> Inventory.of(node).paths().origin());
    }

    /** Those of one script or body. */
    static List<Node> own(Value textures) {
        return walk(textures, SettableNodes::nextOwn, node -> node);
    }

    /** The same, less some that have no label of this name in them at any depth. */
    static List<Node> own(Value textures, String label) {
        return walk(textures, SettableNodes::nextOwn, holding(List.of(Inventory.label(label))));
    }

    /**
     * The settable nodes that are {@code wanted} and nodes of any kind that hold them, each after its children.
     *
     * @param names each wanted node has one of these in its {@link Inventory}
     */
    static List<Node> leadingTo(Value textures, List<Digest> names, Predicate<Node> wanted) {
        Set<Node> leading = new HashSet<>();
        Predicate<Node> leads = node -> leading.contains(node.nearestSettable());
        for (Node node : walk(textures, SettableNodes::next, holding(names))) {
            if (node.children().stream().anyMatch(leads) || wanted.test(node)) {
                leading.add(node);
            }
        }
        return GraphWalk.childrenFirst(
                Node.in(textures).stream().filter(leads).toList(),
                node -> node.children().stream().filter(leads).toList());
    }

    private static Function<Node, @Nullable Node> holding(List<Digest> names) {
        return node -> names.stream().anyMatch(Inventory.of(node).names()::mayInclude) ? node : null;
    }

    /** Each after those that it holds. The {@code shortcut} gives the node to visit in the place of another, or none. */
    private static List<Node> walk(
            Value textures, Function<Node, List<Node>> next, Function<Node, @Nullable Node> shortcut) {
        UnaryOperator<List<Node>> shortened =
                nodes -> nodes.stream().map(shortcut).filter(Objects::nonNull).toList();
        return GraphWalk.childrenFirst(
                shortened.apply(nearest(Node.in(textures))), node -> shortened.apply(next.apply(node)));
    }

    /** The arguments of these very nodes that have knobs or functions in them, with all their parts. */
    static List<Value> knobParts(List<Node> nodes) {
        List<Value> given = nodes.stream()
                .filter(node -> node.hasKnob() && (node instanceof Operation || node instanceof CallOutput))
                .flatMap(node -> GraphWalk.argumentsOf(node).stream())
                .flatMap(arguments -> arguments.given().values().stream())
                .filter(Value::hasKnob)
                .toList();
        return GraphWalk.<Value>childrenFirst(given, Value::parts);
    }
}
