package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** A way in which a GPU's texture holds its pixels. DDS and KTX2 have the same ones under different numbers. */
interface TexelFormat {
    /** The length of a picture's data. */
    long bytes(Size size);

    /** Takes little-endian data of at least that length. */
    Pixels decode(ByteBuffer data, Size size);
}
