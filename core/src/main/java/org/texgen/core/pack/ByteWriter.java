package org.texgen.core.pack;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Collects counts, texts and bytes in the forms that {@link ByteReader} reads. */
final class ByteWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, Integer> texts = new HashMap<>();

    /** Seven bits to a byte, the lowest first. */
    ByteWriter count(long count) {
        long rest = count;
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            bytes.write((int) (rest & 0x7f) | 0x80);
        }
        bytes.write((int) rest);
        return this;
    }

    ByteWriter raw(ByteBuffer content) {
        bytes.writeBytes(ByteReader.toArray(content));
        return this;
    }

    ByteWriter block(ByteBuffer content) {
        return count(content.remaining()).raw(content);
    }

    /** A text is spelled out once, and has a number from then on. */
    ByteWriter text(String text) {
        Integer known = texts.putIfAbsent(text, texts.size());
        if (known != null) {
            return count(2L * known + 1);
        }
        ByteBuffer encoded = StandardCharsets.UTF_8.encode(text);
        return count(2L * encoded.remaining()).raw(encoded);
    }

    ByteBuffer content() {
        return ByteBuffer.wrap(bytes.toByteArray());
    }
}
