package org.texgen.core.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.FilterKind;
import org.texgen.core.operator.Primitives;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;

/**
 * A texture: an immutable description of an image. Graphs are deep and share much, so walk them with {@link GraphWalk}, and
 * compare nodes by identity or by digest.
 */
public abstract sealed class Node implements Texture permits Operation, Wrapper, PreviousFrame {
    private final Digest digest;
    private final boolean moves;
    private final boolean hasKnob;
    private final Set<FeedbackLoop> openLoops;
    private final @Nullable Node nearestSettable;
    private final long shape;

    /** Made when {@link Inventory#of} first asks. Two threads may each make one, and either will do. */
    volatile @Nullable Inventory inventory;

    /** Makes a node of the values that it depends on, textures among them. */
    Node(Digest digest, Collection<? extends Value> values, boolean movesItself, Set<FeedbackLoop> openLoops) {
        this.digest = digest;
        this.moves = movesItself || values.stream().anyMatch(Value::moves);
        this.hasKnob = values.stream().anyMatch(Value::hasKnob);
        this.openLoops = openLoops;
        List<Node> held = in(values);
        List<Node> settable = SettableNodes.nearest(held);
        this.nearestSettable = settable.size() > 1 || SettableNodes.isSettable(this, values)
                ? this
                : settable.isEmpty() ? null : settable.get(0);
        this.shape = shapeOf(held);
    }

    /** A hash of how the nodes of some textures are linked, whatever their operators and numbers. */
    public static long shapeOf(List<Node> textures) {
        long hash = 1;
        for (Node texture : textures) {
            hash = (Long.rotateLeft(hash, 29) + texture.shape) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    /** The node through which the way to every knob and label in this one leads, or null if it has none. */
    final @Nullable Node nearestSettable() {
        return nearestSettable;
    }

    /** A colour, a number or a signal as a texture, and a texture as it is. */
    public static Node of(Value value) {
        return value instanceof Node node
                ? node
                : new Operation(
                        Primitives.CONSTANT, Primitives.CONSTANT.signature().bind(List.of(value), Assets.NONE), null);
    }

    /** The textures that are {@code value} or lie in it. */
    public static List<Node> in(Value value) {
        return in(List.of(value));
    }

    static List<Node> in(Collection<? extends Value> values) {
        List<Node> nodes = new ArrayList<>(2);
        values.forEach(value -> Texture.forEach(value, Node.class, nodes::add));
        return nodes;
    }

    /** The size of the nearest fixed size or image that is reached by following each operator's first input. */
    public abstract Optional<Size> naturalSize();

    /** Whether the result is unclamped, as far as the graph alone tells. */
    public abstract boolean isHdr();

    /** What it is: mostly a texture. */
    public FilterKind kind() {
        return FilterKind.TEXTURE;
    }

    @Override
    public final String describe() {
        return "a " + kind().label();
    }

    /** Every texture that this one holds. */
    abstract List<Node> children();

    /** The same kind of node with {@code change} applied to all that it holds; this very node when nothing changes. */
    abstract Node map(UnaryOperator<Value> change, Rewriter rewriter);

    /** The feedback loops whose last frame this node reads from inside. */
    public final Set<FeedbackLoop> openLoops() {
        return openLoops;
    }

    static Set<FeedbackLoop> openLoopsOf(List<Node> nodes) {
        Set<FeedbackLoop> loops = Set.of();
        for (Node node : nodes) {
            if (!loops.containsAll(node.openLoops)) {
                loops = new HashSet<>(loops);
                loops.addAll(node.openLoops);
            }
        }
        return loops;
    }

    @Override
    public final Digest digest() {
        return digest;
    }

    @Override
    public final boolean moves() {
        return moves;
    }

    @Override
    public final boolean hasKnob() {
        return hasKnob;
    }
}
