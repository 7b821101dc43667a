package org.texgen.core.plan;

import org.texgen.core.image.Size;
import org.texgen.core.value.Alpha;
import org.texgen.core.value.Digest;

/**
 * The last frame of the feedback that {@code key} names.
 *
 * @param startsOpaque whether it is opaque black before the first frame, and not zeros
 */
public record HistoryBuffer(String key, Size size, boolean isHdr, Alpha alpha, boolean startsOpaque)
        implements PlannedTexture {
    @Override
    public boolean isGrey() {
        return false;
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public Digest digest() {
        return Digest.of("history")
                .add(key)
                .add(size.toString())
                .add(isHdr)
                .add(alpha.name())
                .build();
    }
}
