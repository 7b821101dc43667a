package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates data whose length is known beforehand. */
final class Zlib {
    private static final int BEST_RATIO = 1032;

    private Zlib() {}

    /** Uses up {@code packed}. A length that it can't reach is refused before memory is taken. */
    static byte[] inflate(ByteBuffer packed, long length, FileKind kind) {
        if (length < 0 || length > Math.min(Integer.MAX_VALUE - 8, (long) BEST_RATIO * packed.remaining())) {
            throw kind.damaged("its compressed data is too short");
        }
        byte[] unpacked = new byte[(int) length];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            // The second call reaches the checksum, if the first has stopped at a full array.
            if (length > 0
                    && (inflater.inflate(unpacked) != length
                            || inflater.inflate(new byte[1]) > 0
                            || !inflater.finished())) {
                throw kind.damaged("its compressed data has the wrong length");
            }
            return unpacked;
        } catch (DataFormatException e) {
            throw kind.damaged("its compressed data is corrupt");
        } finally {
            inflater.end();
        }
    }
}
