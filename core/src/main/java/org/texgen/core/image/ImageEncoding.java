package org.texgen.core.image;

import org.jspecify.annotations.Nullable;

/**
 * How a picture goes into a file.
 *
 * @param mipmaps what its channels mean, which also decides whether the file is tagged as sRGB
 * @param blocks the compression of a DDS or KTX2 file, if it has one
 * @param grey gives a PNG one channel, which is what importers of height maps ask for
 */
public record ImageEncoding(
        ImageFormat format,
        AlphaMode alpha,
        MipmapFilter mipmaps,
        @Nullable BlockFormat blocks,
        boolean grey) {
    static ImageEncoding plain(ImageFormat format) {
        return new ImageEncoding(format, AlphaMode.STRAIGHT, MipmapFilter.DATA, null, false);
    }
}
