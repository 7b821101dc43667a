package org.texgen.repl.conformance;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.UserError;

/**
 * Compares the samples of every PNG in a folder with ImageMagick's. As in PngSuite, a file whose name starts with x is
 * corrupt, and must be refused. See {@code scripts/conformance/png}.
 */
public final class PngSet {
    private PngSet() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of(arguments[0]))) {
            files = all.filter(file -> file.toString().matches("(?i).*\\.png"))
                    .sorted()
                    .toList();
        }
        int corrupt = 0;
        int right = 0;
        int refused = 0;
        for (Path file : files) {
            boolean valid = !BundledFiles.stem(file).startsWith("x");
            corrupt += valid ? 0 : 1;
            try {
                Pixels pixels = ImageDecoder.decode(Files.readAllBytes(file));
                String fault = valid ? difference(pixels, reference(file)) : "accepted, though it is corrupt";
                right += fault.isEmpty() ? 1 : 0;
                System.out.print(fault.isEmpty() ? "" : file.getFileName() + ": " + fault + "\n");
            } catch (UserError e) {
                refused += valid ? 0 : 1;
                System.out.println(file.getFileName() + (valid ? " is valid, but: " : ": ") + e.getMessage());
            }
        }
        System.out.println(right + " of " + (files.size() - corrupt) + " valid files have the right samples");
        System.out.println(refused + " of " + corrupt + " corrupt files are refused");
        System.exit(right > 0 && right + refused == files.size() ? 0 : 1);
    }

    /** RGBA with 16 bits. Calling the samples sRGB keeps ImageMagick from converting those of another gamma. */
    private static ByteBuffer reference(Path file) throws IOException {
        Process convert = new ProcessBuilder(
                        "convert", "png:-", "-set", "colorspace", "sRGB", "-depth", "16", "-endian", "MSB", "rgba:-")
                .redirectInput(file.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return ByteBuffer.wrap(convert.getInputStream().readAllBytes());
    }

    private static String difference(Pixels pixels, ByteBuffer reference) {
        if (reference.remaining() != pixels.size().area() * 8) {
            return "ImageMagick does not give " + pixels.size() + " pixels";
        }
        for (int y = 0; y < pixels.size().height(); y++) {
            for (int x = 0; x < pixels.size().width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    int expected = Short.toUnsignedInt(reference.getShort());
                    int found = Math.round(pixels.get(x, y, channel) * 65535);
                    if (found != expected) {
                        return "channel " + channel + " at " + x + "," + y + " is " + found + ", not " + expected;
                    }
                }
            }
        }
        return "";
    }
}
