package org.texgen.core.image.awt;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess.Decoded;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;

/** The program that answers an {@link AwtProcess}, on standard input and output, until its input ends. */
final class AwtWorker {
    /** Time counts as the processor spends it, so that a busy machine refuses nothing. */
    private static final long SECONDS = 5;

    private static final long SECONDS_A_MEGAPIXEL = 10;
    private static final int MOST_NOTES = 8;
    private static final int LONGEST_MESSAGE = 300;
    private static final long LARGE_AREA = 1 << 22;

    private static volatile long allowedNanos = Long.MAX_VALUE;
    private static volatile long startNanos;

    private AwtWorker() {}

    public static void main(String[] arguments) throws IOException {
        DataInputStream requests = new DataInputStream(System.in);
        DataOutputStream answers =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        @SuppressWarnings("deprecation") // Its successor is not in Java 17.
        long self = Thread.currentThread().getId();
        Threads.repeat(100, () -> {
            if (threads.getThreadCpuTime(self) - startNanos > allowedNanos) {
                Runtime.getRuntime().halt(AwtProcess.OUT_OF_TIME);
            }
            return true;
        });
        try {
            while (true) {
                AwtProcess.Codec codec = AwtProcess.Codec.valueOf(requests.readUTF());
                Size size = new Size(requests.readInt(), requests.readInt());
                byte[] content = new byte[requests.readInt()];
                requests.readFully(content);
                startNanos = threads.getCurrentThreadCpuTime();
                long area = answer(codec, content, size, answers);
                answers.flush();
                if (area > LARGE_AREA) {
                    // Gives the memory back, as the next request may be hours away.
                    System.gc();
                }
            }
        } catch (EOFException end) {
            Runtime.getRuntime().halt(0);
        } catch (OutOfMemoryError full) {
            Runtime.getRuntime().halt(AwtProcess.OUT_OF_MEMORY);
        }
    }

    /** Allows the request in hand the time for so many pixels or bytes. */
    private static void allowTimeFor(long count) {
        allowedNanos = TimeUnit.SECONDS.toNanos(SECONDS) + TimeUnit.MICROSECONDS.toNanos(SECONDS_A_MEGAPIXEL * count);
    }

    /** Gives the number of pixels. */
    private static long answer(AwtProcess.Codec codec, byte[] content, Size size, DataOutputStream out)
            throws IOException {
        Decoded decoded;
        try {
            allowTimeFor(content.length + size.area());
            Consumer<Size> accepted = found -> allowTimeFor(content.length + found.area());
            decoded = switch (codec) {
                case TIFF -> TiffDecoder.decode(content, accepted);
                case WEBP -> WebpDecoder.decode(content, accepted);
                case KTX2 -> KtxInflater.inflate(content, size);
                case SVG -> SvgPainter.draw(content, size);
            };
        } catch (IOException | RuntimeException | StackOverflowError | LinkageError | InternalError e) {
            out.writeUTF(printable(reasonFor(e)));
            return 0;
        }
        out.writeUTF("");
        List<String> notes =
                decoded.notes().stream().distinct().limit(MOST_NOTES).toList();
        out.writeInt(notes.size());
        for (String note : notes) {
            out.writeUTF(printable(note));
        }
        Pixels pixels = decoded.pixels();
        out.writeInt(decoded.orientation());
        out.writeInt(pixels.size().width());
        out.writeInt(pixels.size().height());
        out.writeUTF(pixels.depth().name());
        byte[] part = new byte[AwtProcess.TRANSFER_BYTES];
        for (ByteBuffer samples = pixels.data(); samples.hasRemaining(); ) {
            int length = Math.min(part.length, samples.remaining());
            samples.get(part, 0, length);
            out.write(part, 0, length);
        }
        return pixels.size().area();
    }

    private static String reasonFor(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "").strip();
        if (failure instanceof EOFException) {
            return "it is cut short";
        } else if (failure instanceof StackOverflowError) {
            return "it refers to itself, or is nested too deeply";
        } else if (failure instanceof Error) {
            return "this Java lacks a part that it needs: " + failure;
        }
        boolean explains = failure instanceof UserError || failure instanceof IOException;
        return explains && !message.isEmpty() ? message : "its data is corrupt";
    }

    /** Messages quote the file, whose control characters would act on the terminal. */
    private static String printable(String message) {
        String line = message.replaceAll("[\\s\\p{Cc}]+", " ");
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line;
    }
}
