package org.texgen.core.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** Writes image files. Values pass through unconverted: no gamma and no colour profile is applied. */
public final class ImageFiles {
    private ImageFiles() {}

    /** Writes the format that the file's ending names, whole or not at all. */
    public static void write(Pixels pixels, Path file) {
        write(pixels, ImageEncoding.plain(ImageFormat.of(file)), file);
    }

    public static void write(Pixels pixels, ImageEncoding encoding, Path file) {
        OutputFile.write(file, out -> encode(pixels, encoding, out));
    }

    /** The content of a file in that format. */
    public static byte[] encode(Pixels pixels, ImageFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            encode(pixels, ImageEncoding.plain(format), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void encode(Pixels pixels, ImageEncoding encoding, OutputStream out) throws IOException {
        int bits = encoding.blocks() == null ? pixels.depth().bytes() * Byte.SIZE : Byte.SIZE;
        Pixels fitted = pixels.at(encoding.format().depth(bits));
        AlphaMode alpha = encoding.alpha();
        switch (encoding.format()) {
            case PNG -> PngEncoder.encode(alpha.store(fitted), encoding.grey(), out);
            case JPEG -> StbEncoder.jpeg(alpha.store(fitted), out);
            case TGA -> StbEncoder.tga(alpha.store(fitted), out);
            case HDR -> StbEncoder.hdr(alpha.store(fitted), out);
            case EXR -> Exr.encode(alpha.store(fitted), out);
            case DDS -> Dds.encode(levels(fitted, alpha, encoding.mipmaps()), encoding, out);
            case KTX2 -> Ktx2.encode(levels(fitted, alpha, encoding.mipmaps()), encoding, out);
        }
    }

    /** sRGB can be decoded only while it is straight. Anything else is averaged as it is stored. */
    private static List<Pixels> levels(Pixels pixels, AlphaMode alpha, MipmapFilter mipmaps) {
        return mipmaps == MipmapFilter.COLOR
                ? mipmaps.levels(pixels).stream().map(alpha::store).toList()
                : mipmaps.levels(alpha.store(pixels));
    }
}
