package org.texgen.core.operator;

import java.nio.ByteBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.value.Digest;

/** A loaded {@code .cube} file, with its texels as {@link org.texgen.core.image.read.CubeFile} lays them out. */
public record ColorTable(String path, Digest digest, ByteBuffer file, Pixels pixels) implements Asset {
    @Override
    public long bytes() {
        return pixels.data().capacity();
    }
}
