package org.texgen.operators;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Moment;
import org.texgen.script.Script;
import org.texgen.script.TestRendering;

/** A built-in operator, called with nothing but what its declaration says. */
record BuiltInOperator(String name, Signature signature) {
    /** A lopsided picture that tiles, with slopes, edges, black and white. */
    private static final String INPUT = """
            const input = filter('input', { glsl: `
              vec4 pixel(vec2 uv) {
                vec2 turn = 6.2831853 * uv + float(seed);
                vec3 wave = sin(turn.x + sin(turn.y + 1.0) + vec3(0.3, 0.9, 1.4)) + sin(2.0 * turn.y + turn.x + vec3(0.7, 0.2, 1.3));
                return vec4(clamp(0.35 + 0.3 * wave + 0.3 * smoothstep(0.2, 0.4, wave), 0.0, 1.0), 1.0);
              }` });
            """;

    /** Filters to fuse an operator with: one that leaves 0..1 in every channel, and one that would show such values. */
    private static final String NEIGHBOURS = """
            const overshoot = filter('overshoot', { glsl: `
              vec4 pixel(vec2 uv) {
                return vec4(0.5, 0.5, 0.5, 0.8) + 0.7 * sin(uv.x * vec4(5, 7, 3, 4) + uv.y * vec4(3, -4, 8, 5) + float(seed));
              }` });
            const squeeze = filter('squeeze', { inputs: ['source'], glsl: 'vec4 pixel(vec2 uv) { return 0.25 + 0.5 * source(); }' });
            """;

    private static final ThreadLocal<Script> SCRIPT = ThreadLocal.withInitial(() -> {
        Script script = TestRendering.script();
        script.evaluate(INPUT + NEIGHBOURS, "input");
        return script;
    });
    private static final ThreadLocal<Supplier<Renderer>> RENDERER =
            ThreadLocal.withInitial(() -> TestRendering::renderer);
    private static final Path IMAGE = writeImage();
    private static final Path TABLE = writeTable();

    /** Starts work that draws on a thread and a context of its own, since a driver compiles on only one core. */
    static Thread drawAside(Runnable work) {
        HeadlessContext context = HeadlessContext.open();
        context.release();
        Thread thread = new Thread(() -> {
            context.makeCurrent();
            try (context;
                    ProgramCache programs = new ProgramCache();
                    Renderer renderer = new Renderer(programs, 0)) {
                RENDERER.set(() -> renderer);
                work.run();
            }
        });
        thread.start();
        return thread;
    }

    static List<BuiltInOperator> all() {
        return SCRIPT.get().builtInNames().stream()
                .map(name -> new BuiltInOperator(name, SCRIPT.get().builtInSignature(name)))
                .toList();
    }

    private static Path writeTable() {
        try {
            Path file = Files.createTempFile("subject", ".cube");
            file.toFile().deleteOnExit();
            return Files.writeString(file, "LUT_1D_SIZE 3\n0.1 0 0.2\n0.6 0.4 0.5\n1 0.9 0.8\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path writeImage() {
        try {
            Path file = Files.createTempFile("subject", ".png");
            file.toFile().deleteOnExit();
            ImageFiles.write(TestRendering.draw(INPUT + "input()", 64, 64), file);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isMaterial() {
        return signature.category().equals("materials") || name.startsWith(Signature.OF_MATERIALS);
    }

    /** Whether it takes a surface or a volume. */
    boolean isSolid() {
        return signature.category().equals("solid");
    }

    /** Its own parameters, without the inputs and those that every operator has. */
    List<Param> params() {
        return signature.params().stream()
                .filter(param -> !param.isInput() && !param.is(Param.Trait.COMMON))
                .toList();
    }

    /** As {@link #exactCall}, but in floats unless the arguments say otherwise. */
    String call(Map<String, String> arguments) {
        // Only floats can hold a NaN or an infinity. A material counts on the clamps between its steps.
        Map<String, String> all = new LinkedHashMap<>(arguments);
        all.putIfAbsent("hdr", String.valueOf(!isMaterial()));
        return exactCall(all);
    }

    /** The call with these arguments, which are JavaScript, and with a stand-in for each that is required. */
    String exactCall(Map<String, String> arguments) {
        Map<String, String> all = new LinkedHashMap<>();
        for (Param param : signature.params()) {
            if (param.isRequired() && param.isInput()) {
                all.put(param.name(), standIn(param, all.size()));
            } else if (param.isRequired() && param.type().isFile()) {
                Path file = param.type() == ParamType.LUT ? TABLE : IMAGE;
                all.put(param.name(), "'" + file.toString().replace('\\', '/') + "'");
            }
        }
        all.putAll(arguments);
        return all.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", signature.callName() + "({ ", " })"));
    }

    /** What to write after a call to get one texture, for those that give several. */
    String selector() {
        return Map.of("split", ".g", "material", ".albedo").getOrDefault(name, "");
    }

    private String standIn(Param input, int seed) {
        if (input.type() == ParamType.MATERIAL) {
            return "material({ albedo: input({ seed: %d }), height: input({ seed: %d }).grey().remap(0.4, 0.6) })"
                    .formatted(seed, seed);
        }
        if (!isSolid()) {
            return "input({ seed: " + seed + " })";
        }
        return input.name().equals("solid")
                ? "surface({ cells: 12, glsl: 'float sdf(vec3 p) { return length(p) - 0.8; }' })"
                : "volume({ size: 16, glsl: 'float voxel(vec3 p) { return 1.0 - 2.0 * length(p - 0.5); }' })";
    }

    /** The textures that some code gives: one, or all of a material's maps. */
    static List<Node> textures(String code) {
        return Node.in(SCRIPT.get()
                .evaluate(code, "sweep")
                .scene()
                .orElseThrow()
                .shown()
                .orElseThrow());
    }

    static Plan plan(String code, Size size) {
        return Planner.plan(
                textures(code).stream()
                        .map(node -> new Planner.Request(node, size))
                        .toList(),
                Strategy.ONCE);
    }

    /** Draws without fusion, so that each operator is compiled once for all who use it. */
    static List<Pixels> draw(String code, Size size, Pixels.Depth depth) {
        Plan plan = plan(code, size).unfused();
        Renderer renderer = RENDERER.get().get();
        List<Pixels> pictures = new ArrayList<>();
        try (RenderedFrame drawn = renderer.draw(plan, Moment.start())) {
            for (int i = 0; i < plan.outputs().size(); i++) {
                pictures.add(renderer.read(drawn.output(i), depth));
            }
        }
        return pictures;
    }

    @Override
    public String toString() {
        return name;
    }
}
