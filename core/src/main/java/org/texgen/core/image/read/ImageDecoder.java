package org.texgen.core.image.read;

import java.util.function.Consumer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess;
import org.texgen.core.source.UserError;

/** Reads image files. Values pass through unconverted: no gamma and no colour profile is applied. */
public final class ImageDecoder {
    private static final int GIF_BACKGROUND_AT = 11;

    private ImageDecoder() {}

    /** For where there is nobody to tell what was left out. */
    public static Pixels decode(byte[] content) {
        return decode(content, note -> {});
    }

    /**
     * Decodes any kind of file that has a size of its own, told apart by content.
     *
     * @param notes hears of what is left out, as the rest of a sentence that starts with the file's name
     * @throws UserError with a message that the caller leads with the file's name
     */
    public static Pixels decode(byte[] content, Consumer<String> notes) {
        FileKind kind = FileKind.of(content);
        return switch (kind) {
            case PNG -> {
                PngChecks.verify(content);
                yield StbDecoder.decode(PalettePadding.filledPng(content), kind);
            }
            case JPEG -> {
                Pixels stored = StbDecoder.decode(content, kind);
                JpegScans.verify(content);
                yield ExifOrientation.of(content).upright(stored);
            }
            case BMP -> BmpReader.decode(content);
            case TGA -> StbDecoder.decode(content, kind);
            case GIF -> StbDecoder.decode(withoutBackground(content), kind);
            case HDR -> Radiance.decode(content);
            case EXR -> ExrReader.decode(content);
            case DDS -> DdsReader.decode(content, notes);
            case KTX2 -> Ktx2Reader.decode(content, notes);
            case TIFF -> throughAwt(AwtProcess.Codec.TIFF, content, kind, notes);
            case WEBP -> throughAwt(AwtProcess.Codec.WEBP, content, kind, notes);
            case AVIF, HEIC, PSD, JPEG_XL -> FfmpegDecoder.decode(content, kind, notes);
            case SVG -> throw new UserError("an SVG image has no pixels of its own");
        };
    }

    /** Whether the format leaves it open if colour is multiplied by alpha. */
    public static boolean mayBePremultiplied(byte[] content) {
        return FileKind.of(content) == FileKind.EXR;
    }

    /** Browsers leave transparent what the first frame doesn't cover. stb_image does so only for the background 0. */
    private static byte[] withoutBackground(byte[] gif) {
        byte[] copy = gif.clone();
        if (copy.length > GIF_BACKGROUND_AT) {
            copy[GIF_BACKGROUND_AT] = 0;
        }
        return copy;
    }

    private static Pixels throughAwt(AwtProcess.Codec codec, byte[] content, FileKind kind, Consumer<String> notes) {
        AwtProcess.Decoded decoded = AwtProcess.decode(codec, content, Size.square(1), kind::damaged);
        decoded.notes().forEach(notes);
        return new ExifOrientation(decoded.orientation()).upright(decoded.pixels());
    }
}
