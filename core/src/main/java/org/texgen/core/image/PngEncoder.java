package org.texgen.core.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Writes PNG in bands that are compressed side by side. The encoder of stb has only 8 bits, and one thread. A large
 * picture goes through {@link RunLengthDeflater} if samples of it come out about as small as from zlib.
 */
final class PngEncoder {
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final int BAND_BYTES = 1 << 19;

    /** Below this, zlib takes too little time to look for a quicker way. */
    private static final int LARGE_BYTES = 1 << 20;

    private static final int SAMPLES = 6;
    /** As far as zlib looks back. */
    private static final int SAMPLE_BYTES = 1 << 15;

    private static final double MOST_GROWTH = 1.12;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Band(byte[] filtered, byte[] compressed) {}

    private final PngRows rows;
    private final Size size;

    private PngEncoder(PngRows rows) {
        this.rows = rows;
        this.size = rows.pixels().size();
    }

    /** Leaves alpha out when the picture is opaque. Of a {@code grey} one it writes red alone. */
    static void encode(Pixels pixels, boolean grey, OutputStream out) throws IOException {
        new PngEncoder(new PngRows(pixels, grey ? 1 : pixels.isOpaque() ? 3 : 4)).writeTo(out);
    }

    private void writeTo(OutputStream out) throws IOException {
        PngChunks.writeSignature(out);
        int colourType = rows.channels() == 1 ? 0 : rows.channels() == 3 ? 2 : 6;
        ByteBuffer header = ByteBuffer.allocate(13).putInt(size.width()).putInt(size.height());
        header.put((byte) (rows.pixels().depth().bytes() * Byte.SIZE)).put((byte) colourType);
        PngChunks.write(out, "IHDR", header.array());
        PngChunks.write(out, "IDAT", ZLIB_HEADER);
        Adler32 checksum = new Adler32();
        boolean byRuns = (long) rows.rowBytes() * size.height() >= LARGE_BYTES && suitsRuns();
        int bandRows = Math.max(1, BAND_BYTES / rows.rowBytes());
        EncoderThreads.encode(
                (size.height() + bandRows - 1) / bandRows, index -> band(index * bandRows, bandRows, byRuns), band -> {
                    checksum.update(band.filtered);
                    PngChunks.write(out, "IDAT", band.compressed);
                });
        PngChunks.write(
                out,
                "IDAT",
                ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
        PngChunks.write(out, "IEND", new byte[0]);
    }

    private boolean suitsRuns() {
        int sampleRows = 2 + SAMPLE_BYTES / rows.rowBytes();
        long byRuns = 0;
        long byZlib = 0;
        for (int sample = 1; sample <= SAMPLES; sample++) {
            // Steps of the golden ratio keep the samples out of step with any pattern.
            int first = (int) (sample * 0.618034 % 1 * size.height());
            byRuns += band(first, sampleRows, true).compressed.length;
            byZlib += band(first, sampleRows, false).compressed.length;
        }
        return byRuns <= MOST_GROWTH * byZlib;
    }

    /** Some rows, compressed so that the bands join into one deflate stream. */
    private Band band(int firstRow, int rowCount, boolean byRuns) {
        int end = Math.min(size.height(), firstRow + rowCount);
        boolean last = end == size.height();
        byte[] filtered = rows.filtered(firstRow, end, byRuns);
        return new Band(filtered, byRuns ? RunLengthDeflater.deflate(filtered, last) : zlib(filtered, last));
    }

    private static byte[] zlib(byte[] data, boolean last) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(data);
            if (last) {
                deflater.finish();
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 16];
            int length;
            do {
                length = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                out.write(buffer, 0, length);
            } while (last ? !deflater.finished() : length == buffer.length || !deflater.needsInput());
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }
}
