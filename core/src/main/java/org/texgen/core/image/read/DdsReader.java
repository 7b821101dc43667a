package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Reads the first picture of a DDS file, at its full size. */
final class DdsReader {
    private static final int HEADER_BYTES = 128;
    private static final int EXTENSION_BYTES = 20;
    private static final int HEIGHT_AT = 12;
    private static final int WIDTH_AT = 16;
    private static final int FORMAT_FLAGS_AT = 80;
    private static final int CODE_AT = 84;
    private static final int BITS_AT = 88;
    private static final int MASKS_AT = 92;
    private static final int SHAPE_AT = 112;
    private static final int ARRAY_SIZE_AT = 140;
    private static final int ALPHA_MODE_AT = 144;

    private static final int HAS_ALPHA = 0x1;
    private static final int ONLY_ALPHA = 0x2;
    private static final int HAS_CODE = 0x4;
    private static final int RGB = 0x40;
    private static final int LUMINANCE = 0x20000;
    private static final int SIGNED = 0x80000;
    private static final int CUBE_OR_VOLUME = 0x200 | 0x200000;
    private static final int PREMULTIPLIED = 2;
    private static final int OPAQUE = 3;

    private DdsReader() {}

    static Pixels decode(byte[] content, Consumer<String> notes) {
        ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        if (content.length < HEADER_BYTES) {
            throw FileKind.DDS.cutShort();
        }
        String code = (file.getInt(FORMAT_FLAGS_AT) & HAS_CODE) == 0
                ? ""
                : new String(content, CODE_AT, 4, StandardCharsets.ISO_8859_1);
        boolean extended = code.equals("DX10");
        int start = HEADER_BYTES + (extended ? EXTENSION_BYTES : 0);
        if (content.length < start) {
            throw FileKind.DDS.cutShort();
        }
        Size size = FileKind.DDS.claimed(
                Integer.toUnsignedLong(file.getInt(WIDTH_AT)), Integer.toUnsignedLong(file.getInt(HEIGHT_AT)));
        TexelFormat format = code.isEmpty() ? masked(file) : TexelFormats.direct3d(formatNumber(code, file));
        if (format.bytes(size) > content.length - start) {
            throw FileKind.DDS.cutShort();
        }
        if ((file.getInt(SHAPE_AT) & CUBE_OR_VOLUME) != 0 || (extended && file.getInt(ARRAY_SIZE_AT) > 1)) {
            notes.accept(Ktx2Reader.SEVERAL_PICTURES);
        }
        Pixels stored = format.decode(file.position(start).slice().order(ByteOrder.LITTLE_ENDIAN), size);
        int alphaMode = extended ? file.getInt(ALPHA_MODE_AT) & 7 : code.matches("DXT[24]") ? PREMULTIPLIED : 0;
        return switch (alphaMode) {
            case PREMULTIPLIED -> AlphaMode.PREMULTIPLIED.load(stored);
            case OPAQUE -> stored.map(stored.depth(), rgba -> rgba[3] = 1);
            default -> stored;
        };
    }

    /** Before Direct3D 10, a format had four letters or a number in {@code D3DFORMAT}. */
    private static int formatNumber(String code, ByteBuffer file) {
        return switch (code) {
            case "DX10" -> file.getInt(HEADER_BYTES);
            case "DXT1" -> 71;
            case "DXT2", "DXT3" -> 74;
            case "DXT4", "DXT5" -> 77;
            case "ATI1", "BC4U" -> 80;
            case "BC4S" -> 81;
            case "ATI2", "BC5U" -> 83;
            case "BC5S" -> 84;
            default ->
                switch (file.getInt(CODE_AT)) {
                    case 36 -> 11;
                    case 110 -> 13;
                    case 111 -> 54;
                    case 112 -> 34;
                    case 113 -> 10;
                    case 114 -> 41;
                    case 115 -> 16;
                    case 116 -> 2;
                    default ->
                        throw FileKind.DDS.damaged("its format has the code '" + code.replaceAll("[^ -~]", "?") + "'");
                };
        };
    }

    private static TexelFormat masked(ByteBuffer file) {
        int flags = file.getInt(FORMAT_FLAGS_AT);
        int bits = file.getInt(BITS_AT);
        if ((flags & (RGB | LUMINANCE | SIGNED | ONLY_ALPHA)) == 0
                || !List.of(8, 16, 24, 32).contains(bits)) {
            throw FileKind.DDS.damaged("its pixels are neither colours nor greys of 8 to 32 bits");
        }
        long[] masks = IntStream.range(0, 4)
                .mapToLong(channel -> file.getInt(MASKS_AT + 4 * channel) & ((1L << bits) - 1))
                .toArray();
        boolean hasAlpha = (flags & (HAS_ALPHA | ONLY_ALPHA | SIGNED)) != 0;
        if ((flags & LUMINANCE) != 0 && (masks[0] == 0 || (hasAlpha && masks[3] == 0))) {
            // Pillow and GIMP have written masks that lie outside the pixel.
            masks[0] = (1L << (hasAlpha ? bits / 2 : bits)) - 1;
            masks[3] = masks[0] << (bits / 2);
        }
        if ((flags & LUMINANCE) != 0 || (masks[1] == 0 && masks[2] == 0)) {
            Arrays.fill(masks, 1, 3, masks[0]);
        }
        return new IntegerTexels(
                bits / Byte.SIZE, (flags & SIGNED) != 0, masks[0], masks[1], masks[2], hasAlpha ? masks[3] : 0);
    }
}
