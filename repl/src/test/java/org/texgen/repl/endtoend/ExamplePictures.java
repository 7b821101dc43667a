package org.texgen.repl.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.context.Driver;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.UserError;
import org.texgen.repl.export.FrameSequencer;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.script.Script;
import org.texgen.testing.Sweep;

/**
 * A program that draws the operators' examples and some of the gallery, all with one renderer. In the folder that it is
 * given, each gets a folder with a PNG for each way and output, or with the error that a user would see. Its second
 * argument is the {@link MesaDriver} that it runs on, and its third picks the operators of the {@link Sweep}.
 */
final class ExamplePictures {
    static final String RENDERER = "renderer.txt";
    static final String ERROR = "error.txt";

    /** Between them: feedback, derivatives, mipmaps and a volume.  */
    static final List<String> GALLERY =
            List.of("comets.js", "contour-map.js", "cumulus.js", "synthwave.js", "tunnel.js", "neon-maze.js");

    /** Those that softpipe refuses or draws otherwise, and one each with passes, instances and lighting. */
    static final List<String> ALWAYS = List.of(
            "noise",
            "sharpen",
            "blur",
            "rotozoom",
            "mapTo",
            "scatter",
            "litView",
            "atlas",
            "slice",
            "surfaceView",
            "volumeView",
            "materials.leather");

    private static final String FUSED = "fused";
    private static final String ALONE = "alone";
    private static final Size SIZE = new Size(64, 48);
    private static final int FRAMES = 3;

    private ExamplePictures() {}

    /**
     * How a driver draws an example, if it does. A material is dozens of operators, each of which has an example of its
     * own. So llvmpipe and just one of the other drivers draw it, and only as users get it.
     */
    static List<String> ways(String example, MesaDriver driver) {
        if (example.startsWith("materials.")) {
            MesaDriver inTurn = MesaDriver.OTHERS.get(Math.floorMod(example.hashCode(), MesaDriver.OTHERS.size()));
            return driver == MesaDriver.LLVMPIPE || driver == inTurn ? List.of(FUSED) : List.of();
        }
        return GALLERY.contains(example) ? List.of(FUSED) : List.of(FUSED, ALONE);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        MesaDriver driver = MesaDriver.valueOf(arguments[1]);
        System.setProperty(Sweep.PROPERTY, arguments[2]);
        try (HeadlessRunner runner = HeadlessRunner.quiet()) {
            Map<String, List<Node>> examples = runner.run(Duration.ofMinutes(5), ExamplePictures::load);
            Files.writeString(folder.resolve(RENDERER), Driver.current().renderer());
            try (Renderer renderer = new Renderer(runner.programs(), 0)) {
                for (Map.Entry<String, List<Node>> example : examples.entrySet()) {
                    draw(
                            renderer,
                            ways(example.getKey(), driver),
                            example.getValue(),
                            folder.resolve(example.getKey()));
                }
            }
        }
    }

    private static Map<String, List<Node>> load(Script script) {
        Map<String, List<Node>> examples = new LinkedHashMap<>();
        // The pool hands the texture in which the first leaves mipmaps to the second.
        examples.put("mipmaps", evaluate(script, "checker().colorize('fire').bloom()"));
        examples.put("after mipmaps", evaluate(script, "circle().colorize('#000', '#f28').blur(0.11)"));
        for (String name : script.builtInNames()) {
            String example = script.builtInSignature(name).example();
            if (!example.isEmpty() && (ALWAYS.contains(name) || Sweep.OTHER_DRIVERS.takes(name))) {
                // Many examples are a single operator, which needs a neighbour to be fused with.
                examples.put(name, evaluate(script, "(picture => picture.invert?.() ?? picture)(" + example + ")"));
            }
        }
        for (String name : GALLERY) {
            Path file = Path.of(System.getProperty("texgen.home"), "scripts", "examples", name);
            examples.put(name, List.of(script.load(file).picture().orElseThrow()));
        }
        return examples;
    }

    private static List<Node> evaluate(Script script, String code) {
        return Node.in(
                script.evaluate(code, "example").scene().orElseThrow().shown().orElseThrow());
    }

    private static void draw(Renderer renderer, List<String> ways, List<Node> textures, Path folder)
            throws IOException {
        Files.createDirectory(folder);
        Plan plan = Planner.plan(
                textures.stream().map(node -> new Planner.Request(node, SIZE)).toList(), Strategy.ONCE);
        try {
            for (String way : ways) {
                write(renderer, way.equals(FUSED) ? plan : plan.unfused(), folder, way);
            }
        } catch (UserError e) {
            Files.writeString(folder.resolve(ERROR), e.getMessage());
        }
    }

    private static void write(Renderer renderer, Plan plan, Path folder, String way) {
        int count = plan.remembers() ? FRAMES : 1;
        try (FrameSequencer frames = new FrameSequencer(renderer, plan, Timeline.frames(0, count - 1, 10))) {
            for (int i = 1; i < count; i++) {
                frames.next().close();
            }
            try (RenderedFrame last = frames.next()) {
                for (int i = 0; i < plan.outputs().size(); i++) {
                    Pixels pixels = renderer.read(last.output(i), Pixels.Depth.SHORT);
                    ImageFiles.write(pixels, folder.resolve(way + "-" + i + ".png"));
                }
            }
        }
    }
}
