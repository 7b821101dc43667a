package org.texgen.core.image.awt;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageReader;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess.Decoded;
import org.texgen.core.source.UserError;

/** Reads a WebP file with TwelveMonkeys. Of an animation it takes the first frame. */
final class WebpDecoder {
    private static final int FIRST_CHUNK_AT = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int FRAME_HEADER_BYTES = 16;
    private static final int FLAGS_AT = 20;
    private static final int CANVAS_AT = 24;
    private static final int HAS_PROFILE = 0x20;

    private WebpDecoder() {}

    static Decoded decode(byte[] content, Consumer<Size> accepted) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, Integer> chunks = chunks(file, FIRST_CHUNK_AT, file.getInt(4) - 4);
        Integer place = chunks.get("ANMF");
        Map<String, Integer> frameChunks = place == null
                ? chunks
                : chunks(file, place + FRAME_HEADER_BYTES, file.getInt(place - 4) - FRAME_HEADER_BYTES);
        boolean extended = chunks.getOrDefault("VP8X", 0) == FLAGS_AT;
        if (extended) {
            // Else the reader converts the colours.
            content[FLAGS_AT] &= (byte) ~HAS_PROFILE;
        }
        if (!frameChunks.containsKey("VP8 ") && !frameChunks.containsKey("VP8L")) {
            throw new UserError("it has no image data");
        }
        ImageReader reader = new WebPImageReaderSpi().createReaderInstance();
        CheckedInput input = new CheckedInput(content);
        reader.setInput(input);
        Size frame = input.accept(reader.getWidth(0), reader.getHeight(0), Pixels.Depth.BYTE);
        Size canvas = extended
                ? input.accept(
                        threeBytes(file, CANVAS_AT) + 1L, threeBytes(file, CANVAS_AT + 3) + 1L, Pixels.Depth.BYTE)
                : frame;
        int left = place == null ? 0 : 2 * threeBytes(file, place);
        int top = place == null ? 0 : 2 * threeBytes(file, place + 3);
        if (left + frame.width() > canvas.width() || top + frame.height() > canvas.height()) {
            throw new UserError("its first frame lies outside the picture");
        }
        accepted.accept(canvas);
        Pixels pixels = Canvases.pixels(reader.read(0));
        if (frameChunks.containsKey("VP8 ")) {
            ChromaSmoothing.apply(pixels);
            Integer alpha = frameChunks.get("ALPH");
            if (alpha != null && (content[alpha] & 3) == 0) {
                readPlainAlpha(file.slice(alpha, file.getInt(alpha - 4)), pixels);
            }
        }
        return new Decoded(frame.equals(canvas) ? pixels : placed(pixels, canvas, left, top), 1, List.of());
    }

    /** The reader passes over alpha that is not compressed. A byte is the difference from what its neighbours predict. */
    private static void readPlainAlpha(ByteBuffer chunk, Pixels into) {
        int filter = chunk.get() >> 2 & 3;
        ByteBuffer samples = into.data();
        int width = into.size().width();
        for (int i = 0; i < into.size().area(); i++) {
            int left = i % width > 0 ? alphaAt(samples, i - 1) : i > 0 ? alphaAt(samples, i - width) : 0;
            int above = i >= width ? alphaAt(samples, i - width) : left;
            int corner = i >= width && i % width > 0 ? alphaAt(samples, i - width - 1) : left;
            int predicted =
                    switch (filter) {
                        case 0 -> 0;
                        case 1 -> left;
                        case 2 -> above;
                        default -> Math.max(0, Math.min(255, left + above - corner));
                    };
            samples.put(4 * i + 3, (byte) (predicted + chunk.get()));
        }
    }

    private static int alphaAt(ByteBuffer samples, int pixel) {
        return Byte.toUnsignedInt(samples.get(4 * pixel + 3));
    }

    private static Pixels placed(Pixels frame, Size canvas, int left, int top) {
        Pixels pixels = new Pixels(canvas, Pixels.Depth.BYTE);
        int rowBytes = 4 * frame.size().width();
        for (int y = 0; y < frame.size().height(); y++) {
            pixels.data().put(4 * ((top + y) * canvas.width() + left), frame.data(), y * rowBytes, rowBytes);
        }
        return pixels;
    }

    private static int threeBytes(ByteBuffer file, int at) {
        return file.getChar(at) | Byte.toUnsignedInt(file.get(at + 2)) << 16;
    }

    /** Where the content of each kind's first chunk starts. The reader would take what is missing for zeros. */
    private static Map<String, Integer> chunks(ByteBuffer file, int start, int length) throws EOFException {
        Map<String, Integer> chunks = new HashMap<>();
        long end = start + Integer.toUnsignedLong(length);
        for (int at = start; at + CHUNK_HEADER_BYTES <= end; ) {
            int left = file.limit() - at - CHUNK_HEADER_BYTES;
            if (left < 0 || Integer.toUnsignedLong(file.getInt(at + 4)) > left) {
                throw new EOFException();
            }
            chunks.putIfAbsent(
                    StandardCharsets.ISO_8859_1.decode(file.slice(at, 4)).toString(), at + CHUNK_HEADER_BYTES);
            at += CHUNK_HEADER_BYTES + (file.getInt(at + 4) + 1) / 2 * 2;
        }
        return chunks;
    }
}
