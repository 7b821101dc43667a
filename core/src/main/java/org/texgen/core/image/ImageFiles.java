package org.texgen.core.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Reads and writes image files. Values pass through unconverted: no gamma and no colour profile is applied. */
public final class ImageFiles {
    private ImageFiles() {}

    /**
     * Decodes PNG, JPEG, TGA, BMP, Radiance HDR or OpenEXR, told apart by content.
     *
     * @throws org.texgen.core.source.UserError with a message that the caller leads with the file's name
     */
    public static Pixels decode(byte[] content) {
        FileKind kind = FileKind.of(content);
        return switch (kind) {
            case EXR -> Exr.decode(content);
            case PNG -> {
                PngChunks.verify(content);
                yield StbDecoder.decode(content, kind);
            }
            case JPEG -> ExifOrientation.of(content).upright(StbDecoder.decode(content, kind));
            case TGA, BMP, HDR -> StbDecoder.decode(content, kind);
        };
    }

    /** Writes the format that the file's ending names, whole or not at all. */
    public static void write(Pixels pixels, Path file) {
        ImageFormat format = ImageFormat.of(file);
        OutputFile.write(file, out -> encode(pixels, format, out));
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
            encode(pixels, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void encode(Pixels pixels, ImageFormat format, OutputStream out) throws IOException {
        Pixels fitted = fitted(pixels, format);
        switch (format) {
            case PNG -> PngEncoder.encode(fitted, out);
            case JPEG -> StbEncoder.jpeg(fitted, out);
            case TGA -> StbEncoder.tga(fitted, out);
            case HDR -> StbEncoder.hdr(fitted, out);
            case EXR -> Exr.encode(fitted, out);
            case DDS -> Dds.encode(fitted, out);
        }
    }

    /** The picture at the nearest depth that the format has. */
    private static Pixels fitted(Pixels pixels, ImageFormat format) {
        Pixels.Depth depth = format.depth(pixels.depth().bytes() * Byte.SIZE);
        if (depth == pixels.depth()) {
            return pixels;
        }
        Pixels converted = new Pixels(pixels.size(), depth);
        for (int row = 0; row < pixels.size().height(); row++) {
            for (int column = 0; column < pixels.size().width(); column++) {
                for (int channel = 0; channel < 4; channel++) {
                    converted.set(column, row, channel, pixels.get(column, row, channel));
                }
            }
        }
        return converted;
    }
}
