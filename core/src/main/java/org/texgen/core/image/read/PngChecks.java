package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Checks the frame of a PNG file: a signature, then chunks with their lengths and checksums. */
final class PngChecks {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final int FRAME_BYTES = 12;

    private PngChecks() {}

    /** Finds what stb_image lets pass: a missing end and a wrong checksum. Names what it only calls corrupt. */
    static void verify(byte[] content) {
        ByteBuffer file = ByteBuffer.wrap(content);
        if (content.length >= SIGNATURE.length
                && !Arrays.equals(content, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
            throw FileKind.PNG.damaged("its signature is changed, as when a file is transferred as text");
        }
        boolean hasPixels = false;
        String type = "";
        for (int at = SIGNATURE.length; !type.equals("IEND"); ) {
            int left = content.length - at - FRAME_BYTES;
            if (left < 0 || Integer.toUnsignedLong(file.getInt(at)) > left) {
                throw FileKind.PNG.cutShort();
            }
            int length = file.getInt(at);
            type = new String(content, at + 4, 4, StandardCharsets.ISO_8859_1);
            CRC32 checksum = new CRC32();
            checksum.update(content, at + 4, length + 4);
            boolean critical = Character.isUpperCase(type.charAt(0));
            if (critical && (int) checksum.getValue() != file.getInt(at + 8 + length)) {
                throw FileKind.PNG.damaged("a checksum is wrong");
            }
            if (type.equals("IHDR") && length >= 10) {
                verifyDepth(Byte.toUnsignedInt(content[at + 16]), Byte.toUnsignedInt(content[at + 17]));
            }
            hasPixels |= type.equals("IDAT");
            at += FRAME_BYTES + length;
        }
        if (!hasPixels) {
            throw FileKind.PNG.damaged("it has no image data");
        }
    }

    private static void verifyDepth(int bits, int colourType) {
        List<Integer> allowed =
                switch (colourType) {
                    case 0 -> List.of(1, 2, 4, 8, 16);
                    case 3 -> List.of(1, 2, 4, 8);
                    case 2, 4, 6 -> List.of(8, 16);
                    default -> throw FileKind.PNG.damaged("there is no colour type " + colourType);
                };
        if (!allowed.contains(bits)) {
            throw FileKind.PNG.damaged("colour type " + colourType + " can't have " + bits + " bits");
        }
    }
}
