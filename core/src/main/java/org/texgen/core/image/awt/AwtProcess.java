package org.texgen.core.image.awt;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.source.UserError;

/** Has pictures decoded by an {@link AwtWorker}, one at a time. The worker starts at the first need, and ends with this process. */
public final class AwtProcess {
    public enum Codec {
        TIFF,
        WEBP,
        KTX2,
        SVG
    }

    /**
     * A picture as its file stores it.
     *
     * @param orientation as in EXIF: 1 for upright
     * @param notes what the codec has left out or replaced
     */
    public record Decoded(Pixels pixels, int orientation, List<String> notes) {}

    static final int OUT_OF_MEMORY = 3;
    static final int OUT_OF_TIME = 4;
    static final int TRANSFER_BYTES = 1 << 16;

    private static final String WORKER = "org.texgen.core.image.awt.AwtWorker";
    /** A file of each jar that the worker needs. A program that embeds texgen may have them on no class path. */
    private static final List<String> NEEDED = List.of(
            WORKER.replace('.', '/') + ".class",
            "com/github/weisj/jsvg/SVGDocument.class",
            "com/twelvemonkeys/image/ImageUtil.class",
            "com/twelvemonkeys/imageio/ImageReaderBase.class",
            "com/twelvemonkeys/imageio/metadata/Entry.class",
            "com/twelvemonkeys/imageio/plugins/tiff/TIFFImageReaderSpi.class",
            "com/twelvemonkeys/imageio/plugins/webp/WebPImageReaderSpi.class",
            "com/twelvemonkeys/io/FileUtil.class",
            "com/twelvemonkeys/lang/Validate.class",
            "org/lwjgl/system/Library.class",
            "org/lwjgl/util/ktx/KTX.class",
            Typeface.BUILT_IN_FILE.substring(1));

    private static @Nullable Process worker;

    private AwtProcess() {}

    /**
     * Waits for the picture.
     *
     * @param size what an SVG is drawn at, or the room for the data of a KTX2. The other formats have their own.
     * @param refusal makes the error for a file that the codec refuses, from the reason
     */
    public static synchronized Decoded decode(
            Codec codec, byte[] content, Size size, Function<String, UserError> refusal) {
        Process process = worker != null && worker.isAlive() ? worker : start();
        // An answer that is left half read would be taken for the next one.
        worker = null;
        try {
            DataOutputStream request = new DataOutputStream(new BufferedOutputStream(process.getOutputStream()));
            request.writeUTF(codec.name());
            request.writeInt(size.width());
            request.writeInt(size.height());
            request.writeInt(content.length);
            request.write(content);
            request.flush();
            DataInputStream answer = new DataInputStream(process.getInputStream());
            String reason = answer.readUTF();
            Decoded decoded = reason.isEmpty() ? read(answer) : null;
            worker = process;
            if (decoded == null) {
                throw refusal.apply(reason);
            }
            return decoded;
        } catch (IOException ended) {
            int status = process.onExit().join().exitValue();
            throw switch (status) {
                case OUT_OF_MEMORY -> refusal.apply("it needs more than 2 GB of memory, which is the limit");
                case OUT_OF_TIME -> refusal.apply("it takes too long to draw");
                default -> refusal.apply("the process that decodes it ended with status " + status);
            };
        } finally {
            if (worker == null) {
                process.destroyForcibly();
            }
        }
    }

    private static Decoded read(DataInputStream answer) throws IOException {
        List<String> notes = new ArrayList<>();
        for (int count = answer.readInt(); count > 0; count--) {
            notes.add(answer.readUTF());
        }
        int orientation = answer.readInt();
        Pixels pixels =
                new Pixels(new Size(answer.readInt(), answer.readInt()), Pixels.Depth.valueOf(answer.readUTF()));
        byte[] part = new byte[TRANSFER_BYTES];
        for (ByteBuffer samples = pixels.data(); samples.hasRemaining(); ) {
            int length = Math.min(part.length, samples.remaining());
            answer.readFully(part, 0, length);
            samples.put(part, 0, length);
        }
        return new Decoded(pixels, orientation, List.copyOf(notes));
    }

    private static Process start() {
        // LWJGL's natives are found on this process's own class path.
        String classPath = Stream.concat(
                        NEEDED.stream().map(AwtProcess::rootOf), Stream.of(System.getProperty("java.class.path")))
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Dapple.awt.UIElement=true",
                        "-Xms16m",
                        "-Xmx2g",
                        "-Xss16m",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+DisplayVMOutputToStderr",
                        "-Xlog:disable",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath,
                        WORKER)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // An agent or a log that these name would write among the answers.
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            return command.start();
        } catch (IOException e) {
            throw UserError.causedBy("it is read by a second Java process, which won't start: " + e.getMessage(), e);
        }
    }

    /** The jar or the folder that holds a resource. */
    private static String rootOf(String resource) {
        URL url = AwtProcess.class.getResource("/" + resource);
        try {
            if (url == null) {
                throw new IOException("it is missing");
            } else if (url.openConnection() instanceof JarURLConnection jar) {
                return Path.of(jar.getJarFileURL().toURI()).toString();
            }
            String file = Path.of(url.toURI()).toString();
            return file.substring(0, file.length() - resource.length());
        } catch (IOException | URISyntaxException | RuntimeException e) {
            throw UserError.causedBy("reading it needs " + resource + " in a plain jar: " + e.getMessage(), e);
        }
    }
}
