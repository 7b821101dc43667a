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
        write(pixels, file, AlphaMode.STRAIGHT, MipmapFilter.DATA);
    }

    public static void write(Pixels pixels, Path file, AlphaMode alpha, MipmapFilter mipmaps) {
        ImageFormat format = ImageFormat.of(file);
        OutputFile.write(file, out -> encode(pixels, format, alpha, mipmaps, out));
    }

    /** Like {@link #write}, for a grey picture: a PNG gets one channel, which is what height map importers ask for. */
    public static void writeGrey(Pixels pixels, Path file) {
        if (ImageFormat.of(file) == ImageFormat.PNG) {
            OutputFile.write(file, out -> PngEncoder.encodeGrey(fitted(pixels, ImageFormat.PNG), out));
        } else {
            write(pixels, file);
        }
    }

    /** The content of a file in that format. */
    public static byte[] encode(Pixels pixels, ImageFormat format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            encode(pixels, format, AlphaMode.STRAIGHT, MipmapFilter.DATA, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void encode(
            Pixels pixels, ImageFormat format, AlphaMode alpha, MipmapFilter mipmaps, OutputStream out)
            throws IOException {
        Pixels fitted = fitted(pixels, format);
        switch (format) {
            case PNG -> PngEncoder.encode(alpha.store(fitted), out);
            case JPEG -> StbEncoder.jpeg(alpha.store(fitted), out);
            case TGA -> StbEncoder.tga(alpha.store(fitted), out);
            case HDR -> StbEncoder.hdr(alpha.store(fitted), out);
            case EXR -> Exr.encode(alpha.store(fitted), out);
            case DDS -> Dds.encode(levels(fitted, alpha, mipmaps), out);
        }
    }

    /** sRGB can be decoded only while it is straight. Anything else is averaged as it is stored. */
    private static List<Pixels> levels(Pixels pixels, AlphaMode alpha, MipmapFilter mipmaps) {
        return mipmaps == MipmapFilter.COLOR
                ? mipmaps.levels(pixels).stream().map(alpha::store).toList()
                : mipmaps.levels(alpha.store(pixels));
    }

    /** The picture at the nearest depth that the format has. */
    private static Pixels fitted(Pixels pixels, ImageFormat format) {
        return pixels.at(format.depth(pixels.depth().bytes() * Byte.SIZE));
    }
}
