package org.texgen.repl.conformance;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.image.read.SvgImage;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.UserError;

/**
 * Compares every image below a folder with what ImageMagick reads, and an SVG with the PNG of its name. See {@code
 * scripts/conformance/images}.
 */
public final class ImageSet {
    private static final Pattern PASSED_OVER =
            Pattern.compile("(?i).*\\.(png|jpe?g|md|rst|txt|html?|json|css|ttf|otf)");

    private enum Verdict {
        SAME("within 1/255 in every sample"),
        CLOSE("close: 99% of the samples are within 16/255"),
        DIFFERENT("different"),
        UNCHECKED("read, but have no reference of their size"),
        REFUSED("refused");

        final String wording;

        Verdict(String wording) {
            this.wording = wording;
        }
    }

    private ImageSet() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
            files = all.filter(file -> Files.isRegularFile(file)
                            && !PASSED_OVER.matcher(file.toString()).matches())
                    .sorted()
                    .toList();
        }
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        for (Path file : files) {
            try {
                Verdict verdict = judge(file);
                counts.merge(verdict, 1, Integer::sum);
                System.out.print(verdict.compareTo(Verdict.CLOSE) > 0 ? file + ": " + verdict.wording + "\n" : "");
            } catch (UserError e) {
                counts.merge(Verdict.REFUSED, 1, Integer::sum);
                System.out.println(file + ": " + e.getMessage());
            }
        }
        counts.forEach(
                (verdict, count) -> System.out.println(count + " of " + files.size() + " are " + verdict.wording));
        System.exit(files.isEmpty() ? 1 : 0);
    }

    private static Verdict judge(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        if (SvgImage.isIn(content)) {
            SvgImage image = new SvgImage(content);
            Path beside = file.resolveSibling(BundledFiles.stem(file) + ".png");
            Pixels expected = Files.exists(beside) ? ImageDecoder.decode(Files.readAllBytes(beside)) : null;
            return expected == null ? Verdict.UNCHECKED : compare(image.at(expected.size()), expected);
        }
        Pixels found = ImageDecoder.decode(content);
        // Calling the samples sRGB keeps ImageMagick from converting them.
        Process convert = new ProcessBuilder(
                        "convert",
                        file.toAbsolutePath() + "[0]",
                        "-auto-orient",
                        "-set",
                        "colorspace",
                        "sRGB",
                        "-depth",
                        "16",
                        "-endian",
                        ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN ? "MSB" : "LSB",
                        "rgba:-")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] samples = convert.getInputStream().readAllBytes();
        if (samples.length != found.size().area() * 8) {
            return Verdict.UNCHECKED;
        }
        Pixels expected = new Pixels(found.size(), Pixels.Depth.SHORT);
        expected.data().put(samples);
        return compare(found.at(Pixels.Depth.SHORT), expected);
    }

    /** Colour counts as far as it is covered. */
    private static Verdict compare(Pixels found, Pixels expected) {
        long off = 0;
        long farOff = 0;
        for (int y = 0; y < found.size().height(); y++) {
            for (int x = 0; x < found.size().width(); x++) {
                for (int channel = 0; channel < 4; channel++) {
                    float difference = 255 * Math.abs(covered(found, x, y, channel) - covered(expected, x, y, channel));
                    off += difference > 1.01 ? 1 : 0;
                    farOff += difference > 16 ? 1 : 0;
                }
            }
        }
        return off == 0 ? Verdict.SAME : 100 * farOff <= 4 * found.size().area() ? Verdict.CLOSE : Verdict.DIFFERENT;
    }

    private static float covered(Pixels pixels, int x, int y, int channel) {
        return pixels.get(x, y, channel) * (channel < 3 ? pixels.get(x, y, 3) : 1);
    }
}
