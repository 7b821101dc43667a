package org.texgen.core.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.texgen.core.graph.Feedback;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.FixedSize;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Wrapper;
import org.texgen.core.image.Size;
import org.texgen.core.value.Alpha;

/** Gives each instance of a feedback its history buffer, under a key by which the next load's plan finds it again. */
final class HistoryBuffers {
    private final Map<Object, HistoryBuffer> buffers = new HashMap<>();
    private final Map<FeedbackLoop, String> labels = new HashMap<>();
    private final Map<String, Integer> keyCounts = new HashMap<>();

    /** A label on a feedback names it, where otherwise its place in the script does. */
    void noteLabel(Labelled labelled) {
        first(labelled.inner(), Feedback.class)
                .ifPresent(feedback ->
                        labels.putIfAbsent(feedback.loop(), labelled.label().name()));
    }

    /** The buffer of one {@code instance} of a feedback, which is wanted at a size. */
    HistoryBuffer of(Object instance, Feedback feedback, Size wanted, boolean inheritsHdr) {
        return buffers.computeIfAbsent(instance, unused -> {
            String name = labels.getOrDefault(feedback.loop(), feedback.loop().place());
            return new HistoryBuffer(
                    freeKey(name),
                    first(feedback, FixedSize.class).map(FixedSize::size).orElse(wanted),
                    feedback.isHdr() || inheritsHdr,
                    feedback.alpha(),
                    true);
        });
    }

    /** The buffer of one feedback in an {@code instance} of a group. */
    HistoryBuffer inGroup(Object instance, FeedbackLoop loop, Node body, Size size) {
        return buffers.computeIfAbsent(
                List.of(instance, loop),
                unused -> new HistoryBuffer(freeKey(loop.place()), size, body.isHdr(), Alpha.DATA, false));
    }

    private String freeKey(String name) {
        int count = keyCounts.merge(name, 1, Integer::sum);
        return count == 1 ? name : name + " " + count;
    }

    private static <T extends Wrapper> Optional<T> first(Node node, Class<T> type) {
        return Optional.of(GraphWalk.unwrap(node, wrapper -> !type.isInstance(wrapper)))
                .filter(type::isInstance)
                .map(type::cast);
    }
}
