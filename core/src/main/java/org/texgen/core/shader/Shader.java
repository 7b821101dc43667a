package org.texgen.core.shader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.glsl.GlslCode;
import org.texgen.core.glsl.MappedSource;
import org.texgen.core.operator.Filter;
import org.texgen.core.plan.Draw;
import org.texgen.core.plan.Step;
import org.texgen.core.value.Digest;

/** The GLSL for one stage of a draw. Making one is cheap: the filters' own text is written only for compiling. */
public final class Shader {
    /** The vertex shader of every pass that covers the picture, with one triangle. */
    public static final String COVER = """
            #version 410 core
            void main() {
              gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);
            }
            """;

    private static final Pattern PREFIXED = Pattern.compile("tg(\\d+)[hsx]?_(.*)");

    private final Draw draw;
    private final Pipeline pipeline;
    private final boolean ownPipeline;
    private final boolean builtIn;
    private final boolean unboundedLoops;
    private final ShaderBuilder builder = new ShaderBuilder();
    private final List<GlslCode.Provided> provided = new ArrayList<>();
    private final String color;
    private final String statements;

    /** The functions of the composed steps. */
    private final StringBuilder composed = new StringBuilder();

    private final Digest key;

    public Shader(Draw draw, int stage) {
        this.draw = draw;
        Filter last = draw.result().filter();
        Optional<Pipeline> own =
                last.kind() instanceof ShaderKind kind ? kind.pipeline(draw.result(), stage) : Optional.empty();
        ownPipeline = own.isPresent();
        builtIn =
                draw.steps().stream().allMatch(step -> step.filter().signature().isBuiltIn());
        unboundedLoops = draw.steps().stream().anyMatch(Shader::limitsLoops);
        pipeline = own.orElseGet(() ->
                last.stages().get(stage).instances() == null ? new Pipeline.Cover() : Pipeline.instances(last.code()));
        String position = pipeline instanceof Pipeline.Geometry geometry ? geometry.position() : "tg_uv";
        builder.uniforms.add(
                "vec2",
                "tg_resolution",
                Dependency.PICTURE_SIZE,
                now -> Bindings.numbers(now.pass().size()));
        Digest.Builder digest = Digest.of("shader");
        Map<Step, Scope> scopes = Scope.of(draw, builder);
        String result = "";
        for (Step step : draw.steps()) {
            int index = provided.size();
            Scope scope = requireNonNull(scopes.get(step));
            Bindings names = new Bindings(step, prefixOf(index), builder, scope);
            new StepWriter(names, stage).write();
            provided.add(names.provided());
            digest.add(step.filter().code().digest()).add(limitsLoops(step));
            result = ownPrefix(index) + "pixel(" + (scope.isPixel() ? position : scope.uv()) + ")";
            result = step.filter().code().isGrey() ? "vec4(vec3(" + result + "), 1.0)" : result;
            // Storing the result would clamp it, and sharing a shader never changes that.
            String value = step.isHdr() ? result : "clamp(" + result + ", 0.0, 1.0)";
            if (step != scope.last) {
                scope.define(step, value);
            } else if (!scope.isPixel()) {
                composed.append(scope.definition(value));
            }
        }
        color = result;
        statements = requireNonNull(scopes.get(draw.result())).statements.toString();
        key = digest.add(pipeline.toString())
                .add(builder.uniforms.declaration())
                .add(builder.declarations.toString())
                .add(statements)
                .add(composed.toString())
                .build();
    }

    private static boolean limitsLoops(Step step) {
        return !step.filter().signature().isBuiltIn() && step.filter().code().hasUnboundedLoops();
    }

    /** A filter that is alone keeps its own names, so that even what the renaming would misread works. */
    private String ownPrefix(int index) {
        return draw.steps().size() == 1 ? "" : "tg" + index + "x_";
    }

    /** Equal for shaders with the same text, whatever their numbers are. */
    public Digest key() {
        return key;
    }

    public Draw draw() {
        return draw;
    }

    public Uniforms uniforms() {
        return builder.uniforms;
    }

    public List<Sampler> samplers() {
        return Collections.unmodifiableList(builder.samplers);
    }

    /** Whether all of its GLSL is texgen's own, so that the declared cost tells its time. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    /** Whether a user's loop in it may take much longer in one frame than in another. */
    public boolean hasUnboundedLoops() {
        return unboundedLoops;
    }

    /** Whether a user's GLSL in it has any loop. One with a constant bound may be left early in some frames only. */
    public boolean hasUsersLoops() {
        return unboundedLoops
                || draw.steps().stream()
                        .map(Step::filter)
                        .anyMatch(filter ->
                                !filter.signature().isBuiltIn() && filter.code().mentions("for"));
    }

    /** Whether the filter's kind draws this stage in a way of its own. */
    public boolean hasOwnPipeline() {
        return ownPipeline;
    }

    /** The shader that does the work for each pixel or sample. */
    public MappedSource main() {
        return sources(false).values().iterator().next();
    }

    /**
     * The text of each of the program's shaders.
     *
     * @param relayed whether a pass that covers the picture gets its numbers as flat inputs, and not as uniforms
     */
    public Map<ShaderType, MappedSource> sources(boolean relayed) {
        Uniforms uniforms = builder.uniforms;
        Map<ShaderType, MappedSource> sources = new EnumMap<>(ShaderType.class);
        if (pipeline instanceof Pipeline.Compute compute) {
            sources.put(
                    ShaderType.COMPUTE,
                    body(compute.head(), uniforms.declaration()).add(compute.main()));
        } else if (pipeline instanceof Pipeline.Geometry geometry) {
            sources.put(ShaderType.FRAGMENT, fragment(geometry.varyings().replace("@", "in"), uniforms.declaration()));
            sources.put(
                    ShaderType.VERTEX,
                    body("#define VERTEX\n" + geometry.varyings().replace("@", "out"), uniforms.declaration())
                            .add(geometry.vertexMain().replace("TG_STATEMENTS", statements)));
        } else {
            String relay = uniforms.relayedDeclaration("out") + "void main() {\n" + uniforms.relay();
            sources.put(
                    ShaderType.FRAGMENT,
                    fragment("", relayed ? uniforms.relayedDeclaration("in") : uniforms.declaration()));
            sources.put(
                    ShaderType.VERTEX,
                    new MappedSource().add(relayed ? COVER.replace("void main() {\n", relay) : COVER));
        }
        return sources;
    }

    /**
     * The fragment shader with a function {@code vec4 name()} for its {@code main}. It does not declare the {@link
     * #uniforms}, and its caller sets {@code tg_uv} and {@code tg_texel}.
     */
    public MappedSource asFunction(String name) {
        return body("", "").add("vec4 " + name + "() {\n" + statements + "  return " + color + ";\n}\n");
    }

    /** What stands before the names that the draw's step of that index is given. */
    public static String prefixOf(int index) {
        return "tg" + index + "_";
    }

    /** The step for which a name of this shader is declared, and the name without that step's prefix. */
    public Optional<Map.Entry<Step, String>> ownerOf(String name) {
        Matcher parts = PREFIXED.matcher(name);
        return parts.matches()
                ? Optional.of(Map.entry(draw.steps().get(Integer.parseInt(parts.group(1))), parts.group(2)))
                : Optional.empty();
    }

    private MappedSource fragment(String varyings, String numbers) {
        return body(varyings + "out vec4 tg_color;\n", numbers)
                .add(
                        "void main() {\n  tg_texel = ivec2(gl_FragCoord.xy);\n  tg_uv = gl_FragCoord.xy / tg_resolution;\n")
                .add(statements)
                .add("  tg_color = " + color + ";\n}\n");
    }

    private MappedSource body(String varyings, String numbers) {
        MappedSource source = new MappedSource()
                .add("#version " + draw.result().filter().kind().entryPoint().version() + " core\n");
        List<GlslCode> codes =
                draw.steps().stream().map(step -> step.filter().code()).toList();
        codes.forEach(code -> code.writeExtensions(source));
        source.add(varyings).add("vec2 tg_uv;\nivec2 tg_texel;\n").add(numbers).add(builder.declarations);
        Set<Digest> written = new HashSet<>();
        codes.forEach(code -> code.writeLibraries(source, written));
        for (int i = 0; i < codes.size(); i++) {
            codes.get(i)
                    .write(
                            source,
                            provided.get(i),
                            ownPrefix(i),
                            limitsLoops(draw.steps().get(i)));
        }
        return source.add(composed);
    }
}
