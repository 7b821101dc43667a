package org.texgen.core.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A text with its line endings made uniform, and the name by which errors refer to it. */
public final class SourceText {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public SourceText(String name, String text) {
        this.name = name;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        IntStream breaks = IntStream.range(0, this.text.length()).filter(at -> this.text.charAt(at) == '\n');
        this.lineStarts =
                IntStream.concat(IntStream.of(0), breaks.map(at -> at + 1)).toArray();
    }

    /** Reads UTF-16 by its byte-order mark, else UTF-8, else Windows-1252. */
    public static SourceText decode(String name, byte[] bytes) {
        int mark = bytes.length < 2
                ? 0
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        String text;
        try {
            Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return new SourceText(name, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The place of the character at an offset. */
    public Location locate(int offset) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int found = Arrays.binarySearch(lineStarts, at);
        int index = found >= 0 ? found : -found - 2;
        return locate(index + 1, at - lineStarts[index] + 1);
    }

    /** The place at a line and a column, both from 1. A line past the end means the last one. */
    public Location locate(int line, int column) {
        int index = Math.max(0, Math.min(line, lineStarts.length) - 1);
        int end = index + 1 < lineStarts.length ? lineStarts[index + 1] - 1 : text.length();
        return new Location(name, index + 1, column, text.substring(lineStarts[index], end));
    }
}
