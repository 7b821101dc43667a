package org.texgen.core.image.read;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/**
 * Reads Radiance HDR. stb_image is of no use here: it returns uninitialised memory for flat scanlines, and knows
 * neither the old runs nor more than one orientation.
 */
final class Radiance {
    private static final Pattern RESOLUTION =
            Pattern.compile("([-+])([XY])\\s+(\\d{1,9})\\s+([-+])(?!\\2)[XY]\\s+(\\d{1,9})");
    private static final String FORMAT = "FORMAT=";
    private static final String RGBE = "32-bit_rle_rgbe";
    /** The exponent's bias of 128, and the mantissa's 8 bits. */
    private static final int EXPONENT_OFFSET = 136;

    private static final int SHORTEST_CODED_LINE = 8;
    private static final int LONGEST_CODED_LINE = 0x7fff;
    private static final int RUN = 128;
    private static final int OLD_RUN = 0x010101;

    /** How scanlines lie in the picture. The format's Y points up, so the usual "-Y +X" reverses nothing. */
    private record Layout(Size size, boolean linesAreColumns, boolean fromRight, boolean fromBottom) {
        int lines() {
            return linesAreColumns ? size.width() : size.height();
        }

        int lineLength() {
            return linesAreColumns ? size.height() : size.width();
        }

        int column(int line, int along) {
            int x = linesAreColumns ? line : along;
            return fromRight ? size.width() - 1 - x : x;
        }

        int row(int line, int along) {
            int y = linesAreColumns ? along : line;
            return fromBottom ? size.height() - 1 - y : y;
        }
    }

    private final ByteBuffer file;

    private Radiance(byte[] content) {
        this.file = ByteBuffer.wrap(content);
    }

    static Pixels decode(byte[] content) {
        try {
            return new Radiance(content).picture();
        } catch (BufferUnderflowException end) {
            throw FileKind.HDR.cutShort();
        }
    }

    private Pixels picture() {
        skipHeader();
        Layout layout = layout();
        Pixels.bytesFor(layout.size, Pixels.Depth.FLOAT);
        // All are read first, so that a short file with a huge claim takes little memory.
        List<int[]> lines = new ArrayList<>();
        while (lines.size() < layout.lines()) {
            lines.add(isCoded(layout.lineLength()) ? codedLine(layout.lineLength()) : flatLine(layout.lineLength()));
        }
        Pixels pixels = new Pixels(layout.size, Pixels.Depth.FLOAT);
        for (int line = 0; line < lines.size(); line++) {
            for (int along = 0; along < layout.lineLength(); along++) {
                store(lines.get(line)[along], pixels, layout.column(line, along), layout.row(line, along));
            }
        }
        return pixels;
    }

    private static void store(int rgbe, Pixels into, int column, int row) {
        int exponent = rgbe & 0xff;
        float unit = exponent == 0 ? 0 : Math.scalb(1f, exponent - EXPONENT_OFFSET);
        for (int channel = 0; channel < 3; channel++) {
            into.set(column, row, channel, unit * ((rgbe >>> (24 - 8 * channel)) & 0xff));
        }
        into.set(column, row, 3, 1);
    }

    private void skipHeader() {
        for (String line = textLine(); !line.isEmpty(); line = textLine()) {
            if (line.startsWith(FORMAT)
                    && !line.substring(FORMAT.length()).strip().equals(RGBE)) {
                throw FileKind.HDR.damaged("its FORMAT is not " + RGBE);
            }
        }
    }

    private Layout layout() {
        Matcher line = RESOLUTION.matcher(textLine().strip());
        if (!line.matches()) {
            throw FileKind.HDR.damaged("its size cannot be read");
        }
        boolean linesAreColumns = line.group(2).equals("X");
        long width = Long.parseLong(line.group(linesAreColumns ? 3 : 5));
        long height = Long.parseLong(line.group(linesAreColumns ? 5 : 3));
        return new Layout(
                FileKind.HDR.claimed(width, height, file.limit()),
                linesAreColumns,
                line.group(linesAreColumns ? 1 : 4).equals("-"),
                line.group(linesAreColumns ? 4 : 1).equals("+"));
    }

    private String textLine() {
        StringBuilder line = new StringBuilder();
        for (int next = nextByte(); next != '\n'; next = nextByte()) {
            if (next != '\r') {
                line.append((char) next);
            }
        }
        return line.toString();
    }

    /** A coded scanline starts with 2, 2 and its length in 15 bits. No pixel does, as one mantissa is 128 or more. */
    private boolean isCoded(int length) {
        return length >= SHORTEST_CODED_LINE
                && length <= LONGEST_CODED_LINE
                && file.remaining() >= Integer.BYTES
                && (file.getInt(file.position()) & ~LONGEST_CODED_LINE) == 0x02020000;
    }

    /** Each of the four bytes of the pixels in turn, as runs and stretches of single values. */
    private int[] codedLine(int length) {
        if ((file.getInt() & LONGEST_CODED_LINE) != length) {
            throw FileKind.HDR.damaged("a scanline has the wrong length");
        }
        int[] line = new int[length];
        for (int shift = 24; shift >= 0; shift -= 8) {
            for (int at = 0; at < length; ) {
                int code = nextByte();
                int end = runEnd(at, code > RUN ? code - RUN : code, length);
                int repeated = code > RUN ? nextByte() : 0;
                while (at < end) {
                    line[at++] |= (code > RUN ? repeated : nextByte()) << shift;
                }
            }
        }
        return line;
    }

    /** Whole pixels, where (1, 1, 1, n) repeats the last one n times. Each such in a row counts 256 times as much. */
    private int[] flatLine(int length) {
        int[] line = new int[length];
        long weight = 1;
        for (int at = 0; at < length; ) {
            int rgbe = file.getInt();
            if (rgbe >>> 8 != OLD_RUN) {
                line[at++] = rgbe;
                weight = 1;
            } else if (at == 0) {
                throw FileKind.HDR.damaged("a scanline starts with a run");
            } else {
                int end = runEnd(at, weight * (rgbe & 0xff), length);
                Arrays.fill(line, at, end, line[at - 1]);
                at = end;
                weight = Math.min(weight << 8, Integer.MAX_VALUE);
            }
        }
        return line;
    }

    private static int runEnd(int start, long count, int length) {
        if (start + count > length) {
            throw FileKind.HDR.damaged("a run goes past the end of its scanline");
        }
        return start + (int) count;
    }

    private int nextByte() {
        return Byte.toUnsignedInt(file.get());
    }
}
