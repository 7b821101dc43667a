package org.texgen.core.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/** Writes PNG in bands that are compressed side by side. The encoder of stb has only 8 bits, and one thread. */
final class PngEncoder {
    private static final byte[] ZLIB_HEADER = {0x78, 0x01};
    private static final int BAND_BYTES = 1 << 19;
    private static final int BANDS_AT_ONCE = 32;
    private static final byte FILTER_UP = 2;

    private final ByteBuffer samples;
    private final Size size;
    private final int sampleBytes;
    private final int channels;

    private PngEncoder(Pixels pixels, int channels) {
        this.samples = pixels.data();
        this.size = pixels.size();
        this.sampleBytes = pixels.depth().bytes();
        this.channels = channels;
    }

    /** Leaves alpha out when the picture is opaque. */
    static void encode(Pixels pixels, OutputStream out) throws IOException {
        new PngEncoder(pixels, pixels.isOpaque() ? 3 : 4).writeTo(out);
    }

    /** Writes the red channel alone. */
    static void encodeGrey(Pixels pixels, OutputStream out) throws IOException {
        new PngEncoder(pixels, 1).writeTo(out);
    }

    private void writeTo(OutputStream out) throws IOException {
        PngChunks.writeSignature(out);
        int colourType = channels == 1 ? 0 : channels == 3 ? 2 : 6;
        ByteBuffer header = ByteBuffer.allocate(13).putInt(size.width()).putInt(size.height());
        header.put((byte) (sampleBytes * Byte.SIZE)).put((byte) colourType);
        PngChunks.write(out, "IHDR", header.array());
        PngChunks.write(out, "IDAT", ZLIB_HEADER);
        Adler32 checksum = new Adler32();
        int bandRows = Math.max(1, BAND_BYTES / rowBytes());
        int bands = (size.height() + bandRows - 1) / bandRows;
        for (int first = 0; first < bands; first += BANDS_AT_ONCE) {
            List<Band> batch = IntStream.range(first, Math.min(bands, first + BANDS_AT_ONCE))
                    .parallel()
                    .mapToObj(band -> new Band(band * bandRows, Math.min(size.height(), (band + 1) * bandRows)))
                    .toList();
            for (Band band : batch) {
                checksum.update(band.filtered);
                PngChunks.write(out, "IDAT", band.compressed);
            }
        }
        PngChunks.write(
                out,
                "IDAT",
                ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
        PngChunks.write(out, "IEND", new byte[0]);
    }

    private int rowBytes() {
        return size.width() * channels * sampleBytes;
    }

    /** Some rows, compressed so that the bands join into one deflate stream. */
    private final class Band {
        final byte[] filtered;
        final byte[] compressed;

        Band(int firstRow, int endRow) {
            filtered = new byte[(endRow - firstRow) * (1 + rowBytes())];
            byte[] above = new byte[size.width() * 4 * sampleBytes];
            byte[] here = new byte[above.length];
            if (firstRow > 0) {
                read(firstRow - 1, above);
            }
            for (int row = firstRow; row < endRow; row++) {
                read(row, here);
                filter(here, above, (row - firstRow) * (1 + rowBytes()));
                System.arraycopy(here, 0, above, 0, here.length);
            }
            compressed = deflate(endRow == size.height());
        }

        /** One row of RGBA, with the high byte first. */
        private void read(int row, byte[] into) {
            ByteBuffer stored = samples.slice(row * into.length, into.length).order(ByteOrder.nativeOrder());
            if (sampleBytes == 1) {
                stored.get(into);
            } else {
                ByteBuffer.wrap(into).asShortBuffer().put(stored.asShortBuffer());
            }
        }

        private void filter(byte[] here, byte[] above, int start) {
            byte[] out = filtered;
            int at = start;
            out[at++] = FILTER_UP;
            int stride = 4 * sampleBytes;
            int kept = channels * sampleBytes;
            for (int pixel = 0; pixel < here.length; pixel += stride) {
                for (int i = pixel; i < pixel + kept; i++) {
                    out[at++] = (byte) (here[i] - above[i]);
                }
            }
        }

        private byte[] deflate(boolean last) {
            Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
            try {
                deflater.setInput(filtered);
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
}
