package org.texgen.core.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text with its line endings made uniform, and the name by which errors refer to it. */
public final class SourceText {
    /** A file's first four bytes in hex, and the encoding that they show. */
    private static final List<Map.Entry<String, String>> SIGNS = List.of(
            Map.entry("efbbbf.*", "UTF-8"),
            Map.entry("fffe0000", "UTF-32LE"),
            Map.entry("0000feff", "UTF-32BE"),
            Map.entry("fffe.*|..00..00", "UTF-16LE"),
            Map.entry("feff.*|00..00..", "UTF-16BE"));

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

    public static SourceText decode(String name, byte[] bytes) {
        return new SourceText(name, characters(bytes));
    }

    /** Reads UTF-16 or UTF-32 where the first bytes show it, else UTF-8, else Windows-1252. */
    public static String characters(byte[] bytes) {
        String text;
        try {
            Charset shown = shownCharset(bytes);
            text = shown != null
                    ? new String(bytes, shown)
                    : StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return trimmed(text);
    }

    /** By a byte-order mark, or by the zeros around the first characters, which in code are ASCII. */
    private static @Nullable Charset shownCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        return SIGNS.stream()
                .filter(sign -> start.matches(sign.getKey()))
                .map(sign -> Charset.forName(sign.getValue()))
                .findFirst()
                .orElse(null);
    }

    /** Without byte-order marks at its start, and without the padding or the Ctrl-Z that some tools end a file with. */
    private static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\uFEFF') {
            from++;
        }
        while (from < to && (text.charAt(to - 1) == 0 || text.charAt(to - 1) == 0x1a)) {
            to--;
        }
        return text.substring(from, to);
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
