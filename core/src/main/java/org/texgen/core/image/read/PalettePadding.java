package org.texgen.core.image.read;

import java.nio.ByteBuffer;

/**
 * Fills the palette of a PNG up to 256 entries with black, which is what browsers show for an index beyond it. There
 * stb_image would read uninitialised memory.
 */
final class PalettePadding {
    private static final int ENTRIES = 256;

    private static final int PNG_FIRST_CHUNK = 8;
    private static final int PNG_CHUNK_FRAME = 12;
    private static final int PLTE = 0x504c5445;
    private static final int IEND = 0x49454e44;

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

    private static ByteBuffer withZeros(byte[] content, int at, int count) {
        return ByteBuffer.allocate(content.length + count)
                .put(0, content, 0, at)
                .put(at + count, content, at, content.length - at);
    }
}
