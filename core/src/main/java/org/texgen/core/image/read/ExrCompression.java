package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.texgen.core.image.read.ExrHeader.SampleType;

/** OpenEXR's compressions, in the order of their numbers, and the simple ones' decoding. */
enum ExrCompression {
    NONE(1, 1),
    RLE(1, 64),
    ZIPS(1, 1032),
    ZIP(16, 1032),
    PIZ(32, 512),
    PXR24(16, 1376),
    B44(32, 11),
    B44A(32, 11),
    DWAA(32, 65_536),
    DWAB(256, 65_536);

    private static final int LARGEST_CHUNK = 512 << 20;

    /** The scanlines in a chunk. */
    final int lines;

    private final int bestRatio;

    ExrCompression(int lines, int bestRatio) {
        this.lines = lines;
        this.bestRatio = bestRatio;
    }

    static ExrCompression numbered(int number) {
        if (number >= values().length) {
            throw FileKind.EXR.damaged("its compression, number " + number + ", is none from ZIP to DWAB");
        }
        return values()[number];
    }

    /** Refuses a chunk that can't hold its pixels, before memory is taken for them. */
    void check(ExrChunk chunk) {
        if (chunk.bytes() > (long) bestRatio * chunk.packed().remaining()) {
            throw FileKind.EXR.damaged("a chunk is too short for its pixels");
        } else if (chunk.bytes() > LARGEST_CHUNK) {
            throw FileKind.EXR.damaged("a chunk holds more than " + (LARGEST_CHUNK >> 20) + " MB");
        }
    }

    ByteBuffer[] decode(ExrChunk chunk) {
        ByteBuffer packed = chunk.packed();
        // What would not have shrunk is stored as it is.
        return switch (packed.remaining() >= chunk.bytes() ? NONE : this) {
            case NONE -> scanlines(chunk, packed);
            case RLE -> scanlines(chunk, fromDifferences(expandRuns(packed, chunk.bytes())));
            case ZIPS, ZIP -> scanlines(chunk, fromDifferences(Zlib.inflate(packed, chunk.bytes(), FileKind.EXR)));
            case PIZ -> ExrPiz.decode(chunk);
            case PXR24 -> pxr24(chunk);
            case B44, B44A -> ExrB44.decode(chunk);
            case DWAA, DWAB -> ExrDwa.decode(chunk);
        };
    }

    private static ByteBuffer[] scanlines(ExrChunk chunk, ByteBuffer samples) {
        return chunk.byScanline((plane, channel) ->
                plane.put(ExrHeader.take(samples, (long) chunk.columns(channel) * chunk.sampleBytes(channel))));
    }

    /** A negative count is followed by so many bytes, and any other by one byte to repeat. */
    static byte[] expandRuns(ByteBuffer runs, long length) {
        if (length > (long) RLE.bestRatio * runs.remaining()) {
            throw FileKind.EXR.cutShort();
        }
        byte[] bytes = new byte[(int) length];
        for (int at = 0; at < length; ) {
            int count = runs.get();
            if (count < 0) {
                runs.get(bytes, at, -count);
                at -= count;
            } else {
                Arrays.fill(bytes, at, at + count + 1, runs.get());
                at += count + 1;
            }
        }
        return bytes;
    }

    /** Takes each byte's difference from the one before, with all the even bytes ahead of the odd ones. */
    static ByteBuffer fromDifferences(byte[] differences) {
        byte[] bytes = new byte[differences.length];
        int evens = (bytes.length + 1) / 2;
        int value = 128;
        for (int i = 0; i < bytes.length; i++) {
            value += differences[i] - 128;
            bytes[i < evens ? 2 * i : 2 * (i - evens) + 1] = (byte) value;
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A row holds differences, with all their highest bytes first. A float has lost its lowest byte. */
    private static ByteBuffer[] pxr24(ExrChunk chunk) {
        IntUnaryOperator kept =
                channel -> chunk.channels().get(channel).type() == SampleType.FLOAT ? 3 : chunk.sampleBytes(channel);
        long length = IntStream.range(0, chunk.channels().size())
                .mapToLong(channel -> chunk.planeBytes(channel) / chunk.sampleBytes(channel) * kept.applyAsInt(channel))
                .sum();
        ByteBuffer rows = ByteBuffer.wrap(Zlib.inflate(chunk.packed(), length, FileKind.EXR));
        return chunk.byScanline((plane, channel) -> {
            int columns = chunk.columns(channel);
            int bytes = kept.applyAsInt(channel);
            ByteBuffer row = ExrHeader.take(rows, (long) columns * bytes);
            int value = 0;
            for (int x = 0; x < columns; x++) {
                for (int place = 0; place < bytes; place++) {
                    value += Byte.toUnsignedInt(row.get(place * columns + x)) << (24 - 8 * place);
                }
                if (bytes == 2) {
                    plane.putShort((short) (value >> 16));
                } else {
                    plane.putInt(value);
                }
            }
        });
    }
}
