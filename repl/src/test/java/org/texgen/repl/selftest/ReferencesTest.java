package org.texgen.repl.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.BundledFiles;
import org.texgen.script.Script;

/** Keeps the references current. {@code .ci/update-docs} draws those whose graph has changed. */
class ReferencesTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("texgen.home"));
    private static final Path FOLDER = CHECKOUT.resolve("repl/src/main/resources/org/texgen/repl/selftest/references");

    /** A line for each reference, with the digest of the graph that it was drawn from. */
    private static final Path DIGESTS = CHECKOUT.resolve("repl/src/test/pinned/reference-digests.txt");

    @Test
    void everyCaseHasACurrentAndSmallReference() throws IOException {
        Map<String, String> digests = new TreeMap<>();
        try (TestRunner runner = new TestRunner(HeadlessContext::open)) {
            List<TestCase> cases = TestCase.all();
            for (TestCase test : cases) {
                digests.put(
                        test.name(),
                        test.name() + " "
                                + Long.toHexString(
                                        runner.picture(test.code()).digest().low()));
            }
            assertThat(digests).as("cases with names of their own").hasSameSizeAs(cases);
            if (Boolean.getBoolean("texgen.updateDocs")) {
                update(runner, cases, digests);
            }
        }
        assertThat(Files.readAllLines(DIGESTS))
                .as("stale references; run .ci/update-docs")
                .containsExactlyInAnyOrderElementsOf(digests.values());
        assertThat(files().stream().map(BundledFiles::stem)).containsExactlyInAnyOrderElementsOf(digests.keySet());
        assertThat(files().stream().mapToLong(file -> file.toFile().length()).sum())
                .isLessThan(400_000);
    }

    @Test
    void everyOperatorHasACase() {
        try (Script script = Script.forReference()) {
            assertThat(TestCase.all().stream().map(TestCase::name)).containsAll(script.builtInNames());
        }
    }

    @Test
    void noReferenceWouldPassForBlack() throws IOException {
        Thumbnail black = Thumbnail.of(
                new Pixels(Thumbnail.DRAWN_SIZE, Pixels.Depth.BYTE).map(Pixels.Depth.BYTE, color -> color[3] = 1));
        for (Path file : files()) {
            Thumbnail reference = new Thumbnail(ImageDecoder.decode(Files.readAllBytes(file)));
            assertThat(reference.differenceFrom(black).exceeds(TestRunner.TOLERANCE))
                    .as("%s shows something", file.getFileName())
                    .isTrue();
        }
    }

    private static void update(TestRunner runner, List<TestCase> cases, Map<String, String> digests)
            throws IOException {
        List<String> recorded = Files.readAllLines(DIGESTS);
        for (TestCase test : cases) {
            Path file = FOLDER.resolve(test.name() + ".png");
            if (!Files.exists(file) || !recorded.contains(digests.get(test.name()))) {
                ImageFiles.write(runner.draw(test).orElseThrow().thumbnail().pixels(), file);
            }
        }
        for (Path file : files()) {
            if (!digests.containsKey(BundledFiles.stem(file))) {
                Files.delete(file);
            }
        }
        Files.write(DIGESTS, digests.values());
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.toList();
        }
    }
}
