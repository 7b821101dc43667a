package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Fills the palette of a file up to 256 entries with black, which is what browsers show for an index beyond it. There
 * stb_image would read uninitialised memory.
 */
final class PalettePadding {
    private static final int ENTRIES = 256;

    private static final int PNG_FIRST_CHUNK = 8;
    private static final int PNG_CHUNK_FRAME = 12;
    private static final int PLTE = 0x504c5445;
    private static final int IEND = 0x49454e44;

    private static final int BMP_PIXELS_AT = 10;
    private static final int BMP_INFO_AT = 14;
    private static final int BMP_CORE_HEADER = 12;
    private static final int BMP_SHORTEST_FILE = 30;

    private PalettePadding() {}

    /** Takes a file that has passed {@link PngChecks#verify}. The checksum goes stale, but stb_image reads none. */
    static byte[] filledPng(byte[] png) {
        ByteBuffer file = ByteBuffer.wrap(png);
        for (int at = PNG_FIRST_CHUNK; file.getInt(at + 4) != IEND; at += PNG_CHUNK_FRAME + file.getInt(at)) {
            int length = file.getInt(at);
            if (file.getInt(at + 4) == PLTE && length > 0 && length < 3 * ENTRIES) {
                return withZeros(png, at + 8 + length, 3 * ENTRIES - length)
                        .putInt(at, 3 * ENTRIES)
                        .array();
            }
        }
        return png;
    }

    static byte[] filledBmp(byte[] bmp) {
        if (bmp.length < BMP_SHORTEST_FILE) {
            return bmp;
        }
        ByteBuffer file = ByteBuffer.wrap(bmp).order(ByteOrder.LITTLE_ENDIAN);
        int header = file.getInt(BMP_INFO_AT);
        boolean core = header == BMP_CORE_HEADER;
        int bits = file.getChar(BMP_INFO_AT + (core ? 10 : 14));
        int pixelsAt = file.getInt(BMP_PIXELS_AT);
        long palette = (long) pixelsAt - BMP_INFO_AT - Integer.toUnsignedLong(header);
        // After the short header, stb_image counts four entries too few.
        int full = core ? 3 * (ENTRIES + 4) : 4 * ENTRIES;
        if (bits > 8 || palette <= 0 || palette >= full || pixelsAt > bmp.length) {
            return bmp;
        }
        int added = full - (int) palette;
        return withZeros(bmp, pixelsAt, added)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(BMP_PIXELS_AT, pixelsAt + added)
                .array();
    }

    private static ByteBuffer withZeros(byte[] content, int at, int count) {
        return ByteBuffer.allocate(content.length + count)
                .put(0, content, 0, at)
                .put(at + count, content, at, content.length - at);
    }
}
