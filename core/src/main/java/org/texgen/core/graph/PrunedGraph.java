package org.texgen.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.texgen.core.operator.CommonParams;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/**
 * A graph without what can't reach its pixels: parameters that no GLSL reads, arguments that a body ignores, and a
 * call's other outputs. It remembers the nodes that it has met, so graphs that share much are compared quickly.
 */
public final class PrunedGraph {
    private static final int NO_SEED = Integer.MAX_VALUE / 2;

    /**
     * What is known of a node.
     *
     * @param seedDistance how many calls must be left, through their arguments, to meet an operation that uses its seed
     */
    private record Summary(Digest digest, int seedDistance) {}

    private final Map<Node, Summary> summaries = new WeakHashMap<>();
    private final Map<Operation, List<Value>> usedArguments = new WeakHashMap<>();

    /** Whether two graphs differ in a part that is used. */
    public boolean differ(Value one, Value other) {
        return !digest(one).equals(digest(other));
    }

    /** The nodes that the textures' pixels depend on, each after its children. */
    List<Node> nodes(Value textures) {
        return GraphWalk.childrenFirst(Node.in(textures), this::children);
    }

    /** The arguments that a node's pixels depend on, apart from the texture in a wrapper. */
    List<Value> arguments(Node node) {
        if (node instanceof Operation operation) {
            return usedArguments.computeIfAbsent(
                    operation,
                    key -> operation.filter().signature().params().stream()
                            .filter(param -> ParameterUse.isUsed(operation, param))
                            .map(param -> operation.arguments().get(param.name()))
                            .toList());
        }
        if (node instanceof FeedbackGroup group) {
            return List.copyOf(group.bodies().values());
        }
        // What a body has read of its arguments leaves no trace in its graph.
        return node instanceof CallOutput output && output.call().lookedInside()
                ? List.copyOf(output.call().arguments().given().values())
                : List.of();
    }

    private List<Node> children(Node node) {
        List<Node> children = Node.in(arguments(node));
        if (node instanceof Wrapper wrapper) {
            children.add(wrapper.inner());
        }
        return children;
    }

    /** Whether the seed of the call reaches an operation that uses it, on the way to this output. */
    boolean usesSeed(CallOutput output) {
        return summary(output.inner()).seedDistance == 0;
    }

    /** Equal for values that differ only in what is not used. */
    private Digest digest(Value value) {
        if (value instanceof Node node) {
            return summary(node).digest;
        } else if (!value.holdsTextures()) {
            return value.digest();
        }
        Digest.Builder digest = Digest.of("parts");
        value.parts().forEach(part -> digest.add(digest(part)));
        return digest.build();
    }

    private Summary summary(Node root) {
        if (!summaries.containsKey(root)) {
            for (Node node : GraphWalk.<Node>childrenFirst(
                    List.of(root), at -> summaries.containsKey(at) ? List.of() : children(at))) {
                if (!summaries.containsKey(node)) {
                    summaries.put(node, summarise(node));
                }
            }
        }
        return requireNonNull(summaries.get(root));
    }

    private Summary summarise(Node node) {
        if (node instanceof Operation operation) {
            Digest.Builder digest = Digest.of("operation")
                    .add(operation.filter().digest())
                    .add(operation.naturalSize().toString());
            arguments(node).forEach(argument -> digest.add(digest(argument)));
            int nearest = children(node).stream()
                    .mapToInt(child -> summary(child).seedDistance)
                    .reduce(ParameterUse.usesSeed(operation) ? 0 : NO_SEED, Math::min);
            return new Summary(digest.build(), nearest);
        }
        if (!(node instanceof Wrapper wrapper)) {
            return new Summary(node.digest(), NO_SEED);
        }
        Summary inner = summary(wrapper.inner());
        if (node instanceof CallOutput output) {
            return new Summary(withSettings(inner.digest, output), Math.max(0, inner.seedDistance - 1));
        } else if (node instanceof PassedArgument) {
            return new Summary(inner.digest, inner.seedDistance + 1);
        } else if (node instanceof Labelled) {
            return inner;
        }
        String kind = node instanceof FixedSize sized
                ? sized.size().toString()
                : node instanceof Exact exact ? "exact " + exact.samples() : "feedback";
        Digest.Builder digest = Digest.of(kind).add(inner.digest);
        arguments(node).forEach(body -> digest.add(digest(body)));
        return new Summary(digest.build(), inner.seedDistance);
    }

    private Digest withSettings(Digest body, CallOutput output) {
        Digest.Builder digest = Digest.of("call").add(body);
        CommonParams.ALL.stream()
                .filter(common -> !common.equals(CommonParams.SEED) || usesSeed(output))
                .forEach(common -> digest.add(output.call()
                        .arguments()
                        .common(common)
                        .orElse(common.fallback())
                        .digest()));
        return digest.build();
    }
}
