package org.texgen.core.graph;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.source.Location;
import org.texgen.core.value.Digest;

/** A texture with a fixed size, which holds for all above it that has none of its own. */
public final class FixedSize extends Wrapper {
    private final Size size;
    private final @Nullable Location site;
    private final boolean sizesOutput;

    public FixedSize(Node inner, Size size, @Nullable Location site) {
        this(inner, size, site, true);
    }

    /** One that has no say in the size of the output. */
    public static FixedSize withoutSizingOutput(Node inner, Size size) {
        return new FixedSize(inner, size, null, false);
    }

    private FixedSize(Node inner, Size size, @Nullable Location site, boolean sizesOutput) {
        super(
                inner,
                Digest.of(sizesOutput ? "sized" : "innerSize")
                        .add(inner.digest())
                        .add(size.width())
                        .add(size.height())
                        .build(),
                List.of(inner),
                false,
                inner.openLoops());
        this.size = size;
        this.site = site;
        this.sizesOutput = sizesOutput;
    }

    public Size size() {
        return size;
    }

    public @Nullable Location site() {
        return site;
    }

    @Override
    public Optional<Size> naturalSize() {
        return sizesOutput ? Optional.of(size) : Optional.empty();
    }

    @Override
    Node around(Node other) {
        return new FixedSize(other, size, site, sizesOutput);
    }
}
