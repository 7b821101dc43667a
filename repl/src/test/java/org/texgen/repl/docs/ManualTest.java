package org.texgen.repl.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.repl.export.Exporter;
import org.texgen.repl.export.Sheet;
import org.texgen.repl.export.Timeline;
import org.texgen.repl.export.Workshop;
import org.texgen.script.Scene;

/**
 * Runs every {@code js} block in the README and under docs/ as a module, and draws its picture. The blocks of a page
 * share a folder. One whose first line is a comment with a file's name, or whose fence has one after the language, is
 * saved under that name for later ones to use. The images that a block loads are supplied.
 */
class ManualTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("texgen.home"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*) *(\\S*)\\n(.*?)^ *```$");
    private static final Pattern NAMED = Pattern.compile("// ([\\w./-]+\\.(?:js|glsl))\\b");
    private static final Pattern IMAGE = Pattern.compile("'([\\w./-]+\\.(?:png|jpg|tga|hdr|exr))'");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    @TestFactory
    List<DynamicTest> everySampleRuns(@TempDir Path scratch) throws IOException {
        List<DynamicTest> samples = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            Path folder = scratch.resolve(CHECKOUT.relativize(page));
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                long line = text.substring(0, block.start()).lines().count() + 1;
                Matcher named = NAMED.matcher(block.group(3));
                String name = named.lookingAt() ? named.group(1) : block.group(2);
                Path file = folder.resolve(name.isEmpty() ? "line-" + line + "." + block.group(1) : name);
                Files.createDirectories(file.getParent());
                if (block.group(1).matches("js|javascript")) {
                    samples.add(dynamicTest(page.getFileName() + ":" + line, () -> run(file, block.group(3))));
                } else {
                    Files.writeString(file, block.group(3));
                }
            }
        }
        assertThat(samples).isNotEmpty();
        return samples;
    }

    private static void run(Path file, String code) throws IOException {
        Files.writeString(file, code);
        IMAGE.matcher(code)
                .results()
                .map(image -> file.resolveSibling(image.group(1)))
                .forEach(image -> ImageFiles.write(new Pixels(new Size(12, 8), Pixels.Depth.BYTE), image));
        try (Workshop workshop = Workshop.quiet()) {
            Scene scene = workshop.run(Duration.ofMinutes(1), script -> script.load(file));
            List<Node> textures = new ArrayList<>(scene.shown().map(Node::in).orElse(List.of()));
            scene.outputs().values().forEach(output -> textures.addAll(Node.in(output)));
            List<Sheet> sheets = textures.stream()
                    .map(texture -> new Planner.Request(scene.view(texture, Fields.EMPTY), Size.square(16)))
                    .map(request -> new Sheet(request, Pixels.Depth.BYTE, (frame, pixels) -> {}))
                    .toList();
            Timeline twoFrames = Timeline.frames(0, 1, Timeline.DEFAULT_FPS);
            new Exporter(workshop.programs(), Strategy.ONCE, twoFrames, (done, total) -> {}).write(sheets);
        } catch (UserError mistake) {
            throw new AssertionError(mistake.report(), mistake);
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            String prose = BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\\n]*`", "");
            for (MatchResult link : LINK.matcher(prose).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
