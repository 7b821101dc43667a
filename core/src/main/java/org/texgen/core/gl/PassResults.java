package org.texgen.core.gl;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.texgen.core.plan.Layer;
import org.texgen.core.shader.Feed;

/** What the passes of one draw may read. It holds the last pass's target, and that of each named stage. */
final class PassResults implements AutoCloseable {
    private static final int LAST = -1;

    private final Function<Layer, Target> stored;
    private final Map<Integer, Target> held = new HashMap<>();

    PassResults(Function<Layer, Target> stored) {
        this.stored = stored;
    }

    void add(Target target, int stage, boolean named) {
        hold(LAST, target);
        if (named) {
            hold(stage, target);
        }
    }

    void hold(int key, Target target) {
        Optional.ofNullable(held.put(key, target.retain())).ifPresent(Target::release);
    }

    Target last() {
        return requireNonNull(held.get(LAST));
    }

    /** The texture of a feed, or nothing where it reads zeros. */
    Optional<Target> find(Feed feed) {
        if (feed instanceof Feed.Stored result) {
            return Optional.of(stored.apply(result.layer()));
        }
        if (feed instanceof Feed.LastPass previous) {
            return Optional.ofNullable(held.get(LAST))
                    .or(() -> Optional.ofNullable(previous.start()).map(stored));
        }
        return Optional.ofNullable(held.get(((Feed.EarlierStage) feed).stage()));
    }

    @Override
    public void close() {
        held.values().forEach(Target::release);
    }
}
