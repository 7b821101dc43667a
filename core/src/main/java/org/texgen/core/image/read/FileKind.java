package org.texgen.core.image.read;

import java.nio.charset.StandardCharsets;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

/** The kinds of image file that can be read, told by their first bytes. */
enum FileKind {
    PNG("PNG", 8_300),
    JPEG("JPEG", 1_024),
    TGA("TGA", 64),
    BMP("BMP", 8),
    HDR("Radiance HDR", 8_192),
    EXR("OpenEXR", 1_024);

    private static final int TGA_HEADER_BYTES = 18;

    private final String title;
    /** What the format's best compression reaches. A header that claims more is refused before memory is taken. */
    private final int mostPixelsPerByte;

    FileKind(String title, int mostPixelsPerByte) {
        this.title = title;
        this.mostPixelsPerByte = mostPixelsPerByte;
    }

    static FileKind of(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1);
        if (start.isEmpty()) {
            throw new UserError("the file is empty");
        } else if (start.equals("\u0089PNG")) {
            return PNG;
        } else if (start.startsWith("\u00ff\u00d8")) {
            return JPEG;
        } else if (start.startsWith("BM")) {
            return BMP;
        } else if (start.startsWith("#?")) {
            return HDR;
        } else if (start.equals("v/1\u0001")) {
            return EXR;
        } else if (looksLikeTga(content)) {
            return TGA;
        }
        throw new UserError("not a PNG, JPEG, TGA, BMP, Radiance HDR or OpenEXR image");
    }

    /** TGA has no signature, but its header's colour map flag and image type have few valid values. */
    private static boolean looksLikeTga(byte[] content) {
        if (content.length < TGA_HEADER_BYTES) {
            return false;
        }
        int typeWithoutRunLengthFlag = content[2] & ~8;
        return (content[1] == 0 || content[1] == 1) && typeWithoutRunLengthFlag >= 1 && typeWithoutRunLengthFlag <= 3;
    }

    /** The size that a header claims, if a picture can have it. */
    Size claimed(long width, long height) {
        if (width < 1 || height < 1 || width > Size.LONGEST_SIDE || height > Size.LONGEST_SIDE) {
            throw damaged("it claims a size of " + width + "x" + height);
        }
        return new Size((int) width, (int) height);
    }

    /** The size that a header claims, if a file of that length can hold it. */
    Size claimed(long width, long height, int fileBytes) {
        Size size = claimed(width, height);
        if (size.area() > (long) fileBytes * mostPixelsPerByte) {
            throw damaged("it claims a size of " + size + " but has only " + fileBytes + " bytes");
        }
        return size;
    }

    UserError damaged(String reason) {
        return new UserError("the " + title + " image is damaged or of an unsupported kind: " + reason);
    }

    UserError cutShort() {
        return new UserError("the " + title + " image is cut short");
    }
}
