package org.texgen.repl.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.texgen.repl.endtoend.MesaDriver.LLVMPIPE;
import static org.texgen.repl.endtoend.MesaDriver.SOFTPIPE;
import static org.texgen.repl.endtoend.MesaDriver.ZINK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.testing.Sweep;

/** Each other driver draws the {@link ExamplePictures} as llvmpipe does. */
class OtherDriversTest {
    /** Of 255, in any channel of any pixel. */
    private static final double TOLERANCE = 1;

    /** Where OpenGL leaves a choice and softpipe makes another: how far a pixel may be off on average, of 255. */
    private static final Map<String, Double> SOFTPIPE_MEANS = Map.of(
            // It estimates a turned footprint by its longest component, and so picks a sharper mipmap.
            "rotozoom",
            4.5,
            // It has one derivative for each 2 x 2 pixels, and these take the width of their lines from it.
            "contour-map.js",
            7.0,
            "synthwave.js",
            0.25,
            // The same derivatives pick mapTo's mipmap beside the border of a part.
            "mapTo",
            0.25,
            "materials.gravel",
            0.05,
            "materials.shingles",
            0.25);

    /** On OpenGL 4.1 these must be refused, with the reason. */
    private static final Set<String> NEED_COMPUTE_SHADERS =
            Set.of("atlas", "slice", "surfaceView", "volumeView", "cumulus.js");

    @TempDir
    static Path folder;

    /** A driver compiles on one core. */
    @BeforeAll
    static void drawOnTwoDriversAtATime() throws Exception {
        ExecutorService two = Executors.newFixedThreadPool(2);
        try {
            List<Callable<Integer>> runs = Stream.of(MesaDriver.values())
                    .<Callable<Integer>>map(driver -> () -> draw(driver))
                    .toList();
            for (Future<Integer> run : two.invokeAll(runs)) {
                run.get();
            }
        } finally {
            two.shutdown();
        }
    }

    private static int draw(MesaDriver driver) throws IOException, InterruptedException {
        Path log = folder.resolve(driver + ".log");
        List<String> command = driver.command(ExamplePictures.class);
        command.addAll(List.of(pictures(driver).toString(), driver.name(), System.getProperty(Sweep.PROPERTY, "")));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.waitFor(15, TimeUnit.MINUTES);
        int status = process.destroyForcibly().waitFor();
        assertThat(status)
                .as("the status on %s, after%n%s", driver, Files.readString(log))
                .isZero();
        assertThat(pictures(driver).resolve(ExamplePictures.RENDERER)).content().startsWith(driver.rendererName());
        return status;
    }

    private static Path pictures(MesaDriver driver) {
        return folder.resolve(driver.name());
    }

    @TestFactory
    List<DynamicTest> eachExampleOnEachDriver() throws IOException {
        List<String> examples = new ArrayList<>(names(pictures(LLVMPIPE)));
        examples.remove(ExamplePictures.RENDERER);
        assertThat(examples)
                .containsAll(ExamplePictures.ALWAYS)
                .containsAll(ExamplePictures.GALLERY)
                .containsAll(NEED_COMPUTE_SHADERS);
        return MesaDriver.OTHERS.stream()
                .flatMap(driver -> examples.stream()
                        .filter(example ->
                                !ExamplePictures.ways(example, driver).isEmpty())
                        .map(example -> dynamicTest(example + " on " + driver, () -> check(driver, example))))
                .toList();
    }

    private static void check(MesaDriver driver, String example) throws IOException {
        Path expected = pictures(LLVMPIPE).resolve(example);
        Path drawn = pictures(driver).resolve(example);
        if (driver == SOFTPIPE && NEED_COMPUTE_SHADERS.contains(example)) {
            assertThat(drawn.resolve(ExamplePictures.ERROR)).content().contains("needs OpenGL 4.3");
        } else {
            assertAlike(
                    expected,
                    drawn,
                    ExamplePictures.ways(example, driver),
                    driver == SOFTPIPE ? SOFTPIPE_MEANS.get(example) : null);
        }
    }

    private static void assertAlike(Path expected, Path drawn, List<String> ways, Double largestMean)
            throws IOException {
        for (Path error : List.of(expected.resolve(ExamplePictures.ERROR), drawn.resolve(ExamplePictures.ERROR))) {
            assertThat(Files.exists(error) ? Files.readString(error) : "")
                    .as("%s", error)
                    .isEmpty();
        }
        List<String> names = names(expected).stream()
                .filter(name -> ways.stream().anyMatch(name::startsWith))
                .toList();
        assertThat(names(drawn)).isNotEmpty().isEqualTo(names);
        for (String name : names) {
            DoubleSummaryStatistics differences = differences(read(expected.resolve(name)), read(drawn.resolve(name)));
            assertThat(largestMean == null ? differences.getMax() : differences.getAverage())
                    .as(
                            "how far %s is from llvmpipe's, of 255: %s",
                            folder.relativize(drawn.resolve(name)), differences)
                    .isLessThanOrEqualTo(largestMean == null ? TOLERANCE : largestMean);
        }
    }

    private static List<String> names(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static Pixels read(Path file) throws IOException {
        return ImageDecoder.decode(Files.readAllBytes(file));
    }

    /** Of each pixel, in the channel that differs most. */
    private static DoubleSummaryStatistics differences(Pixels a, Pixels b) {
        int width = a.size().width();
        return IntStream.range(0, width * a.size().height())
                .mapToDouble(i -> IntStream.range(0, 4)
                        .mapToDouble(
                                channel -> a.get(i % width, i / width, channel) - b.get(i % width, i / width, channel))
                        .map(difference -> 255 * Math.abs(difference))
                        .max()
                        .orElseThrow())
                .summaryStatistics();
    }

    @Test
    void oneWrongPixelFails() throws IOException {
        Path expected = pictures(LLVMPIPE).resolve("tunnel.js");
        Path wrong = Files.createDirectory(folder.resolve("wrong"));
        Pixels pixels = read(expected.resolve("fused-0.png"));
        pixels.set(5, 7, 3, 1 - 2 / 255f);
        ImageFiles.write(pixels, wrong.resolve("fused-0.png"));
        assertThatThrownBy(() -> assertAlike(expected, wrong, List.of("fused"), null))
                .hasMessageContaining("how far wrong");
    }

    @Test
    void anotherDriverInThePlaceOfZinkFails() {
        assertThatThrownBy(() -> ZINK.assertIsGivenBy(LLVMPIPE.command(MesaDriver.class, false)))
                .hasMessageContaining("should be ZINK");
    }
}
