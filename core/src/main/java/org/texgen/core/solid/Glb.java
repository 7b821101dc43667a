package org.texgen.core.solid;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The binary container of glTF. */
public final class Glb {
    private static final int HEADER_BYTES = 12 + 8 + 8;

    private Glb() {}

    /** Writes an asset with its one buffer, whose length is a multiple of four. */
    public static void write(byte[] json, byte[] buffer, OutputStream out) throws IOException {
        int padding = -json.length & 3;
        ByteBuffer head =
                ByteBuffer.allocate(HEADER_BYTES + json.length + padding).order(ByteOrder.LITTLE_ENDIAN);
        head.put(ascii("glTF")).putInt(2).putInt(Math.addExact(head.capacity(), buffer.length));
        head.putInt(json.length + padding).put(ascii("JSON")).put(json).put(ascii(" ".repeat(padding)));
        head.putInt(buffer.length).put(ascii("BIN\0"));
        out.write(head.array());
        out.write(buffer);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
