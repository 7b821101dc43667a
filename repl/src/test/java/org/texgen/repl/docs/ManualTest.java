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
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.script.Scene;
import org.texgen.script.files.ExportedPicture;

/** Draws every script and shader in the manual, and follows its links. The images that a sample loads are supplied. */
class ManualTest {
    private static final Pattern IMAGE = Pattern.compile("'([\\w./-]+\\.(?:png|jpg|tga|hdr|exr))'");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @TestFactory
    List<DynamicTest> everySampleRuns(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Sample sample : Sample.in("js|glsl|cube")) {
            Path file = sample.saveIn(scratch);
            // A shader or a table with a name is there for the script that follows it.
            if (sample.language().equals("js") || sample.name().isEmpty()) {
                tests.add(dynamicTest(sample.toString(), () -> run(file, sample.text())));
            }
        }
        return tests;
    }

    private static void run(Path file, String code) {
        IMAGE.matcher(code)
                .results()
                .map(image -> file.resolveSibling(image.group(1)))
                .forEach(image -> ImageFiles.write(new Pixels(new Size(12, 8), Pixels.Depth.BYTE), image));
        try (HeadlessRunner runner = HeadlessRunner.quiet()) {
            Scene scene = runner.run(Duration.ofMinutes(1), script -> script.load(file));
            List<Node> textures = new ArrayList<>(scene.shown().map(Node::in).orElse(List.of()));
            scene.outputs().values().forEach(output -> textures.addAll(Node.in(output)));
            List<ExportedPicture> pictures = textures.stream()
                    .map(texture -> new Planner.Request(scene.view(texture, Fields.EMPTY), Size.square(16)))
                    .map(request -> new ExportedPicture(request, Pixels.Depth.BYTE, (frame, pixels) -> {}))
                    .toList();
            Timeline twoFrames = Timeline.frames(0, 1, Timeline.DEFAULT_FPS);
            runner.drawer(twoFrames, (done, total) -> {}).draw(List.of(pictures));
        } catch (UserError mistake) {
            throw new AssertionError(mistake.report(), mistake);
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Sample.pages()) {
            String prose =
                    Sample.BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\\n]*`", "");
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
