package org.texgen.core.operator;

import java.nio.ByteBuffer;
import java.util.List;
import org.texgen.core.image.Pixels;
import org.texgen.core.value.Digest;

/**
 * A decoded image file.
 *
 * @param mayBePremultiplied whether its format leaves that in doubt, and it has pixels to which that matters
 */
public record Bitmap(
        String path,
        Digest digest,
        ByteBuffer file,
        Pixels pixels,
        boolean isOpaque,
        boolean mayBePremultiplied,
        List<String> notes)
        implements Asset {
    @Override
    public long bytes() {
        return pixels.data().capacity();
    }
}
