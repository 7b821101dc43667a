package org.texgen.core.image.read;

import org.texgen.core.image.Pixels;

/** Reads image files. Values pass through unconverted: no gamma and no colour profile is applied. */
public final class ImageDecoder {
    private ImageDecoder() {}

    /**
     * Decodes PNG, JPEG, TGA, BMP, Radiance HDR or OpenEXR, told apart by content.
     *
     * @throws org.texgen.core.source.UserError with a message that the caller leads with the file's name
     */
    public static Pixels decode(byte[] content) {
        FileKind kind = FileKind.of(content);
        return switch (kind) {
            case EXR -> ExrReader.decode(content);
            case PNG -> {
                PngChecks.verify(content);
                yield StbDecoder.decode(PalettePadding.filledPng(content), kind);
            }
            case JPEG -> {
                Pixels stored = StbDecoder.decode(content, kind);
                JpegScans.verify(content);
                yield ExifOrientation.of(content).upright(stored);
            }
            case BMP -> StbDecoder.decode(PalettePadding.filledBmp(content), kind);
            case TGA -> StbDecoder.decode(content, kind);
            case HDR -> Radiance.decode(content);
        };
    }
}
