package org.texgen.core.image.read;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Reads the BMP files of Windows and OS/2. stb_image knows no runs, and misplaces the pixels of some others. */
final class BmpReader {
    private static final int PIXELS_AT = 10;
    private static final int INFO_AT = 14;
    private static final int MASKS_AT = 54;
    private static final int CORE_INFO = 12;
    private static final int INFO_WITH_ALPHA = 56;
    private static final int OS2_INFO = 64;
    private static final int LONGEST_INFO = 124;

    private static final int PLAIN = 0;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int MASKED = 3;
    private static final int JPEG = 4;
    private static final int PNG = 5;
    private static final int MASKED_WITH_ALPHA = 6;

    private final ByteBuffer file;
    private final int infoBytes;
    private final int bits;
    private final int compression;
    private final Size size;
    private final boolean fromTop;
    private final ByteBuffer data;

    private BmpReader(byte[] content) {
        file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        infoBytes = file.getInt(INFO_AT);
        boolean core = infoBytes == CORE_INFO;
        if (infoBytes < CORE_INFO || infoBytes > LONGEST_INFO || file.getChar(INFO_AT + (core ? 8 : 12)) != 1) {
            throw FileKind.BMP.damaged("its header cannot be read");
        }
        long height = core ? file.getChar(INFO_AT + 6) : file.getInt(INFO_AT + 8);
        fromTop = height < 0;
        size = FileKind.BMP.claimed(core ? file.getChar(INFO_AT + 4) : file.getInt(INFO_AT + 4), Math.abs(height));
        bits = file.getChar(INFO_AT + (core ? 10 : 14));
        compression = infoBytes < 20 ? PLAIN : file.getInt(INFO_AT + 16);
        int start = file.getInt(PIXELS_AT);
        if (start < INFO_AT + infoBytes) {
            throw FileKind.BMP.damaged("its pixels start inside its header");
        }
        data = file.slice(start, content.length - start);
    }

    static Pixels decode(byte[] content) {
        try {
            return new BmpReader(content).picture();
        } catch (IndexOutOfBoundsException | BufferUnderflowException end) {
            throw FileKind.BMP.cutShort();
        }
    }

    private Pixels picture() {
        boolean masked = compression == MASKED || compression == MASKED_WITH_ALPHA;
        if ((compression == RLE8 && bits == 8) || (compression == RLE4 && bits == 4)) {
            return BmpRuns.decode(data, size, bits, fromTop, palette());
        } else if (compression == PLAIN && List.of(1, 2, 4, 8).contains(bits)) {
            return indexed(rows());
        } else if ((compression == PLAIN && bits == 24)
                || ((compression == PLAIN || masked) && (bits == 16 || bits == 32))) {
            ByteBuffer rows = rows();
            return (masked ? statedMasks() : usualMasks(rows)).decode(rows, size);
        } else if ((compression == JPEG || compression == PNG) && infoBytes != OS2_INFO && data.get(0) < 0) {
            return ImageDecoder.decode(Arrays.copyOfRange(file.array(), data.arrayOffset(), file.limit()));
        }
        throw FileKind.BMP.damaged("it has " + bits + " bits a pixel, in compression " + compression);
    }

    /** From the top, and without their padding. */
    private ByteBuffer rows() {
        int length = (size.width() * bits + 7) / 8;
        long stride = (length + 3L) / 4 * 4;
        if (stride * (size.height() - 1) + length > data.limit()) {
            FileKind.BMP.claimed(size.width(), size.height(), file.limit());
            throw FileKind.BMP.cutShort();
        }
        ByteBuffer rows = ByteBuffer.allocate(length * size.height());
        for (int y = 0; y < size.height(); y++) {
            rows.put(y * length, data, (int) stride * (fromTop ? y : size.height() - 1 - y), length);
        }
        return rows;
    }

    /** 256 colours as RGBA. Those that the file lacks are black, as in browsers. */
    private byte[] palette() {
        int entryBytes = infoBytes == CORE_INFO ? 3 : 4;
        byte[] palette = new byte[4 * 256];
        for (int index = 0; index < 256; index++) {
            int at = INFO_AT + infoBytes + index * entryBytes;
            for (int channel = 0; channel < 3 && at + entryBytes <= data.arrayOffset(); channel++) {
                palette[4 * index + channel] = file.get(at + 2 - channel);
            }
            palette[4 * index + 3] = (byte) 0xff;
        }
        return palette;
    }

    private Pixels indexed(ByteBuffer rows) {
        Pixels pixels = new Pixels(size, Pixels.Depth.BYTE);
        ByteBuffer out = pixels.data();
        byte[] palette = palette();
        int length = rows.limit() / size.height();
        for (int y = 0; y < size.height(); y++) {
            for (int bit = 0; bit < size.width() * bits; bit += bits) {
                int index = rows.get(y * length + bit / 8) >> (8 - bits - bit % 8) & ((1 << bits) - 1);
                out.put(palette, 4 * index, 4);
            }
        }
        return pixels;
    }

    private IntegerTexels statedMasks() {
        boolean hasAlpha = compression == MASKED_WITH_ALPHA || infoBytes >= INFO_WITH_ALPHA;
        return new IntegerTexels(bits / 8, false, mask(0), mask(1), mask(2), hasAlpha ? mask(3) : 0);
    }

    private long mask(int channel) {
        return Integer.toUnsignedLong(file.getInt(MASKS_AT + 4 * channel));
    }

    /** A fourth byte has no stated meaning, and is alpha unless it is zero throughout. */
    private IntegerTexels usualMasks(ByteBuffer rows) {
        if (bits == 16) {
            return new IntegerTexels(2, false, 0x7c00, 0x3e0, 0x1f, 0);
        }
        boolean hasAlpha = bits == 32 && IntStream.range(0, rows.limit() / 4).anyMatch(at -> rows.get(4 * at + 3) != 0);
        return new IntegerTexels(bits / 8, false, 0xff0000, 0xff00, 0xff, hasAlpha ? 0xff000000L : 0);
    }
}
