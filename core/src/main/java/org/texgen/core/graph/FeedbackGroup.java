package org.texgen.core.graph;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/**
 * A texture with several feedbacks behind it, each of which may read the last frame of any. They start as zeros, and run
 * also where the texture reads nothing but their last frames.
 */
public final class FeedbackGroup extends Wrapper {
    private final Map<FeedbackLoop, Node> bodies;

    public FeedbackGroup(Node picture, Map<FeedbackLoop, Node> bodies) {
        this(
                picture,
                bodies,
                Stream.concat(Stream.of(picture), bodies.values().stream()).toList());
    }

    private FeedbackGroup(Node picture, Map<FeedbackLoop, Node> bodies, List<Node> all) {
        super(
                picture,
                Digest.of("feedbacks")
                        .add(bodies.keySet().stream()
                                .map(FeedbackLoop::place)
                                .toList()
                                .toString())
                        .addAll(all)
                        .build(),
                all,
                !picture.openLoops().isEmpty(),
                openLoopsOf(all).stream()
                        .filter(loop -> !bodies.containsKey(loop))
                        .collect(Collectors.toUnmodifiableSet()));
        this.bodies = Collections.unmodifiableMap(new LinkedHashMap<>(bodies));
    }

    /** What each feedback holds in the next frame. */
    public Map<FeedbackLoop, Node> bodies() {
        return bodies;
    }

    @Override
    Node around(Node other) {
        return new FeedbackGroup(other, bodies);
    }

    @Override
    List<Node> children() {
        return Stream.concat(Stream.of(inner()), bodies.values().stream()).toList();
    }

    @Override
    Node map(UnaryOperator<Value> change, Rewriter rewriter) {
        Node picture = (Node) change.apply(inner());
        Map<FeedbackLoop, Node> changed = new LinkedHashMap<>(bodies);
        changed.replaceAll((loop, body) -> (Node) change.apply(body));
        return picture == inner() && changed.equals(bodies) ? this : new FeedbackGroup(picture, changed);
    }
}
