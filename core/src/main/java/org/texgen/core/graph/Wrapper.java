package org.texgen.core.graph;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.operator.FilterKind;
import org.texgen.core.value.Alpha;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** A node that draws nothing itself, and says something about the one inside it. */
public abstract sealed class Wrapper extends Node
        permits Labelled, FixedSize, Exact, CallOutput, PassedArgument, Feedback, FeedbackGroup {
    private final Node inner;
    private final @Nullable Size naturalSize;
    private final boolean hdr;
    private final Alpha alpha;
    private final FilterKind kind;

    Wrapper(Node inner) {
        this(inner, inner.digest(), List.of(inner), false, inner.openLoops());
    }

    Wrapper(
            Node inner,
            Digest digest,
            Collection<? extends Value> values,
            boolean movesItself,
            Set<FeedbackLoop> openLoops) {
        super(digest, values, movesItself, openLoops);
        this.inner = inner;
        this.naturalSize = inner.naturalSize().orElse(null);
        this.hdr = inner.isHdr();
        this.alpha = inner.alpha();
        this.kind = inner.kind();
    }

    public final Node inner() {
        return inner;
    }

    @Override
    public final FilterKind kind() {
        return kind;
    }

    /** The same wrapper around another node. */
    abstract Node around(Node other);

    @Override
    public Optional<Size> naturalSize() {
        return Optional.ofNullable(naturalSize);
    }

    @Override
    public boolean isHdr() {
        return hdr;
    }

    @Override
    public Alpha alpha() {
        return alpha;
    }

    @Override
    List<Node> children() {
        return List.of(inner);
    }

    @Override
    Node map(UnaryOperator<Value> change, Rewriter rewriter) {
        Node changed = (Node) change.apply(inner);
        return changed == inner ? this : around(changed);
    }
}
