package org.texgen.core.image;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.texgen.core.source.UserError;

/** The kinds of image file that can be written. */
public enum ImageFormat {
    PNG,
    JPEG,
    TGA,
    HDR,
    EXR,
    DDS,
    KTX2;

    /** The format that a file's ending names, in any case. */
    public static ImageFormat of(Path file) {
        return find(file)
                .orElseThrow(() -> new UserError("cannot tell an image format from the name '" + file
                        + "'; end it with one of " + String.join(", ", allEndings())));
    }

    public static Optional<ImageFormat> find(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.endings().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    public static List<String> allEndings() {
        return Arrays.stream(values())
                .flatMap(format -> format.endings().stream())
                .toList();
    }

    /** With the dot; the usual one comes first. */
    public List<String> endings() {
        return this == JPEG ? List.of(".jpg", ".jpeg") : List.of("." + name().toLowerCase(Locale.ROOT));
    }

    /** Whether a GPU takes it as it is: it has mipmaps, and may be compressed in blocks. */
    public boolean isForGpu() {
        return this == DDS || this == KTX2;
    }

    public boolean hasAlpha() {
        return this != JPEG && this != HDR;
    }

    /** Whether writing the picture would drop transparency that can be seen. */
    public boolean dropsAlphaOf(Pixels pixels) {
        return !hasAlpha() && pixels.hasTransparency();
    }

    /** What to tell the user when a picture with transparency went into a file that has no alpha. */
    public static String droppedAlphaWarning(String file) {
        return file + " has no alpha, so the picture's transparency is lost; PNG keeps it";
    }

    /** The depth that the file gets when 8 or 16 bits are asked for, and so the one to read back from the GPU. */
    public Pixels.Depth depth(int requestedBits) {
        return switch (this) {
            case PNG, DDS, KTX2 -> requestedBits > 8 ? Pixels.Depth.SHORT : Pixels.Depth.BYTE;
            case JPEG, TGA -> Pixels.Depth.BYTE;
            case HDR, EXR -> Pixels.Depth.FLOAT;
        };
    }
}
