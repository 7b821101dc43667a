package org.texgen.repl.conformance;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.UserError;
import org.texgen.repl.export.FrameSequencer;
import org.texgen.repl.export.Timeline;
import org.texgen.repl.phoenix.Conformance;
import org.texgen.script.Host;
import org.texgen.script.Language;
import org.texgen.script.Script;

/** Draws a folder of Hydra sketches, and compares with pictures of what Hydra drew. See docs/hydra.md. */
public final class HydraSet {
    private static final double GOOD_DECIBELS = 30;
    private static final double GOOD_SHARE = 0.98;
    private static final Timeline FRAME = Timeline.frames(30, 30, Timeline.DEFAULT_FPS);

    private HydraSet() {}

    public static void main(String[] arguments) throws IOException {
        Path drawn = arguments.length > 2 ? Path.of(arguments[2]) : null;
        System.exit(run(Path.of(arguments[0]), Path.of(arguments[1]), drawn, System.out) ? 0 : 1);
    }

    /** Says whether enough match. What texgen drew goes into {@code drawn}, unless that is null. */
    static boolean run(Path sketches, Path pictures, Path drawn, PrintStream out) throws IOException {
        List<Path> references = BundledFiles.files(pictures, ".png");
        int good = 0;
        try (HeadlessContext context = HeadlessContext.open();
                ProgramCache programs = new ProgramCache();
                Renderer renderer = new Renderer(programs, 0)) {
            for (Path reference : references) {
                Path name = pictures.relativize(reference).resolveSibling(BundledFiles.stem(reference));
                try {
                    Pixels wanted = ImageDecoder.decode(Files.readAllBytes(reference));
                    Pixels pixels = draw(sketchFile(sketches.resolve(name)), wanted.size(), renderer);
                    if (drawn != null) {
                        ImageFiles.write(pixels, drawn.resolve(name + ".png"));
                    }
                    double score = Conformance.psnr(pixels, wanted, 3);
                    if (score >= GOOD_DECIBELS) {
                        good++;
                    } else {
                        out.printf(Locale.ROOT, "%s: %.1f dB%n", name, score);
                    }
                } catch (UserError e) {
                    out.println(name + ": " + e.report());
                }
            }
        }
        out.printf(Locale.ROOT, "%d of %d pictures at %.0f dB or better%n", good, references.size(), GOOD_DECIBELS);
        return !references.isEmpty() && good >= GOOD_SHARE * references.size();
    }

    private static Path sketchFile(Path stem) {
        return Stream.of(".js", ".hydra", ".hydra.js")
                .map(ending -> Path.of(stem + ending))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new UserError("there is no sketch for this picture"));
    }

    private static Pixels draw(Path file, Size size, Renderer renderer) {
        try (Script script = new Script(new SizedHost(size), Script.DEFAULT_TIME_LIMIT)) {
            Node picture =
                    script.load(file, Language.HYDRA).picture().orElseThrow(() -> new UserError("it has no picture"));
            try (FrameSequencer frames =
                    new FrameSequencer(renderer, Planner.plan(picture, size, Strategy.ONCE), FRAME)) {
                frames.preRoll(() -> {});
                try (RenderedFrame frame = frames.next()) {
                    return renderer.read(frame.output(0), Pixels.Depth.BYTE);
                }
            }
        }
    }

    /** Drops the warnings, since public sketches have many harmless slips. */
    public record SizedHost(Size pictureSize) implements Host {
        @Override
        public Pixels read(Node texture, Pixels.Depth depth) {
            throw new UserError("a sketch in this set reads no pixels");
        }

        @Override
        public void log(String line, boolean problem) {}
    }
}
