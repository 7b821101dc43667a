package org.texgen.repl.phoenix;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.UserError;

/** Imports every project below a folder, and compares with reference pictures. See docs/phoenix.md. */
public final class Conformance {
    private static final double GOOD_DECIBELS = 40;
    private static final double GOOD_SHARE = 0.95;

    private final PrintStream out;
    private final Path references;
    private final Path output;
    private final boolean drawsAll;
    private final List<Double> scores = new ArrayList<>();
    private int failures;

    Conformance(PrintStream out, Path references, Path output, boolean drawsAll) {
        this.drawsAll = drawsAll;
        this.out = out;
        this.references = references;
        this.output = output;
    }

    public static void main(String[] arguments) throws IOException {
        Conformance conformance = new Conformance(
                System.out,
                Path.of(arguments[1]),
                Path.of(arguments[2]),
                List.of(arguments).contains("--all"));
        System.exit(conformance.run(Path.of(arguments[0])) ? 0 : 1);
    }

    /** Says whether all is drawn and enough pictures match. */
    boolean run(Path projects) throws IOException {
        try (ImportedProject.Gpu gpu = new ImportedProject.Gpu()) {
            for (Path project : filesBelow(projects, ".apx")) {
                try {
                    project(gpu, project);
                } catch (UserError e) {
                    fail(e.report());
                }
            }
        }
        // A reference whose texture is missing counts as a miss.
        int expected = filesBelow(references, ".png").size();
        long good = scores.stream().filter(score -> score >= GOOD_DECIBELS).count();
        out.printf(
                Locale.ROOT,
                "%d of %d references at %.0f dB or better, %d identical; %d failures%n",
                good,
                expected,
                GOOD_DECIBELS,
                scores.stream().filter(score -> score.isInfinite()).count(),
                failures);
        return failures == 0 && expected > 0 && good >= GOOD_SHARE * expected;
    }

    private static List<Path> filesBelow(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private void project(ImportedProject.Gpu gpu, Path project) throws IOException {
        String stem = BundledFiles.stem(project);
        ImportedSource result = ImportedSource.of(project);
        int before = scores.size();
        int drawn = 0;
        try (ImportedProject imported = new ImportedProject(gpu, result, output.resolve(stem))) {
            for (var save : imported.names.entrySet()) {
                Path reference = references.resolve(stem).resolve(save.getKey() + ".png");
                if (!drawsAll && !Files.exists(reference)) {
                    continue;
                }
                try {
                    Pixels pixels = imported.draw(save.getValue(), Pixels.Depth.BYTE);
                    ImageFiles.write(pixels, output.resolve(stem).resolve("pictures/" + save.getValue() + ".png"));
                    drawn++;
                    compare(pixels, reference, save.getValue());
                } catch (UserError e) {
                    fail(stem + " " + save.getValue() + ": " + e.report());
                }
            }
        }
        List<Double> own = scores.subList(before, scores.size());
        out.printf(
                Locale.ROOT,
                "%s: %d of %d textures drawn, %d filters, %d notes; %d of %d references match%s%n",
                stem,
                drawn,
                result.textures(),
                result.filters(),
                result.notes().size(),
                own.stream().filter(score -> score >= GOOD_DECIBELS).count(),
                own.size(),
                own.stream()
                        .min(Double::compare)
                        .map(worst -> String.format(Locale.ROOT, ", the worst at %.1f dB", worst))
                        .orElse(""));
    }

    private void compare(Pixels pixels, Path reference, String name) throws IOException {
        if (Files.exists(reference)) {
            double score = psnr(pixels, ImageDecoder.decode(Files.readAllBytes(reference)), 4);
            scores.add(score);
            if (score < GOOD_DECIBELS) {
                out.printf(Locale.ROOT, "  %s: %.1f dB against %s%n", name, score, reference);
            }
        }
    }

    private void fail(String report) {
        failures++;
        out.println(report);
    }

    /** Over the first channels. Pictures of different sizes get 0. */
    public static double psnr(Pixels a, Pixels b, int channels) {
        if (!a.size().equals(b.size())) {
            return 0;
        }
        double sum = 0;
        for (int row = 0; row < a.size().height(); row++) {
            for (int column = 0; column < a.size().width(); column++) {
                for (int channel = 0; channel < channels; channel++) {
                    double difference = a.get(column, row, channel) - b.get(column, row, channel);
                    sum += difference * difference;
                }
            }
        }
        return -10 * Math.log10(sum / (channels * a.size().area()));
    }
}
