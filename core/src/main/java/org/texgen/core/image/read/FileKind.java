package org.texgen.core.image.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

/** The kinds of image file that can be read, told by their first bytes. */
enum FileKind {
    PNG("PNG", 8_300),
    JPEG("JPEG", 1_024),
    TGA("TGA", 64),
    BMP("BMP", 8),
    HDR("Radiance HDR", 8_192),
    EXR("OpenEXR"),
    GIF("GIF", 4_096),
    WEBP("WebP"),
    TIFF("TIFF"),
    DDS("DDS"),
    KTX2("KTX2", 65_536),
    SVG("SVG"),
    AVIF("AVIF"),
    HEIC("HEIC"),
    PSD("PSD"),
    JPEG_XL("JPEG XL");

    private static final int TGA_HEADER_BYTES = 18;
    private static final int SIGNATURE_BYTES = 64;
    /** Comments and entities may come before an SVG's first element. */
    private static final int PROLOGUE_BYTES = 1 << 16;

    private static final Pattern SVG_ELEMENT = Pattern.compile("<(\\w{1,32}:)?svg\\b");

    /** How files start, as Latin-1. The first that fits counts. */
    private static final List<Map.Entry<Pattern, FileKind>> SIGNATURES = List.of(
            signature("\\x89PNG", PNG),
            signature("\\xff\\xd8", JPEG),
            signature("BM", BMP),
            signature("#\\?", HDR),
            signature("v/1\\x01", EXR),
            signature("GIF8", GIF),
            signature("RIFF....WEBP", WEBP),
            signature("II[*+]\\x00|MM\\x00[*+]", TIFF),
            signature("DDS ", DDS),
            signature("\\xabKTX 20", KTX2),
            signature("\\x1f\\x8b", SVG),
            signature("....ftyp(....)*avi[fs]", AVIF),
            signature("....ftyp(....)*(he[iv][cxms]|m[is]f1)", HEIC),
            signature("8BPS", PSD),
            signature("\\xff\\x0a|\\x00\\x00\\x00\\x0cJXL ", JPEG_XL));

    final String title;
    /** What the format's best compression reaches. A header that claims more is refused before memory is taken. */
    private final int mostPixelsPerByte;

    FileKind(String title, int mostPixelsPerByte) {
        this.title = title;
        this.mostPixelsPerByte = mostPixelsPerByte;
    }

    /** For a kind whose reader has a closer check of its own. */
    FileKind(String title) {
        this(title, Integer.MAX_VALUE);
    }

    private static Map.Entry<Pattern, FileKind> signature(String start, FileKind kind) {
        return Map.entry(Pattern.compile(start, Pattern.DOTALL), kind);
    }

    static FileKind of(byte[] content) {
        if (content.length == 0) {
            throw new UserError("the file is empty");
        }
        String start = new String(content, 0, Math.min(content.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        for (Map.Entry<Pattern, FileKind> signature : SIGNATURES) {
            if (signature.getKey().matcher(start).lookingAt()) {
                return signature.getValue();
            }
        }
        if (looksLikeTga(content)) {
            return TGA;
        }
        // Without the zeros, UTF-16 reads as ASCII.
        String text = new String(content, 0, Math.min(content.length, PROLOGUE_BYTES), StandardCharsets.ISO_8859_1)
                .replace("\0", "");
        if (text.replaceFirst("^[\\s\\x80-\\xff]*+", "").startsWith("<")
                && SVG_ELEMENT.matcher(text).find()) {
            return SVG;
        } else if (start.startsWith("KTX 11", 1)) {
            throw new UserError("the image is KTX of version 1; convert it, as with 'ktx2ktx2 in.ktx'");
        } else if (text.contains("LUT_3D_SIZE") || text.contains("LUT_1D_SIZE")) {
            throw new UserError("it is a colour table, not an image; apply it with lut()");
        }
        throw new UserError(
                "not a PNG, JPEG, TGA, BMP, Radiance HDR, OpenEXR, GIF, WebP, TIFF, DDS, KTX2, SVG, AVIF, HEIC, PSD or JPEG XL image");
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
        if (size.area() > mostPixels(fileBytes)) {
            throw damaged("it claims a size of " + size + " but has only " + fileBytes + " bytes");
        }
        return size;
    }

    long mostPixels(int fileBytes) {
        return (long) fileBytes * mostPixelsPerByte;
    }

    UserError damaged(String reason) {
        return new UserError("the " + title + " image is damaged or of an unsupported kind: " + reason);
    }

    UserError cutShort() {
        return new UserError("the " + title + " image is cut short");
    }
}
