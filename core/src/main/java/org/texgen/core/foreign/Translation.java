package org.texgen.core.foreign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.texgen.core.glsl.AllBranches;
import org.texgen.core.glsl.Macros;
import org.texgen.core.glsl.Tokens;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.operator.Signature;
import org.texgen.core.operator.SignatureReader;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** The filter that one file is becoming: its declaration, and its GLSL around the shader's own. */
final class Translation {
    /** The position of the pixel that is being drawn, from 0 to 1 and from the bottom left. */
    static final String POSITION = "($gl_FragCoord.xy / tg_resolution)";

    static final String UNUSED = "No effect: an #if switches it off.";

    private static final String FRAGMENT = """
            vec4 $gl_FragCoord = vec4(gl_FragCoord.x, tg_resolution.y - gl_FragCoord.y, gl_FragCoord.zw);
            vec4 $gl_FragColor = vec4(0.0);
            """;

    /** A function and no macro, since shaders also give its name to variables. */
    private static final String UPWARD_SLOPE = "TYPE $dFdy(TYPE tg_v) { return -dFdy(tg_v); }\n";

    private static final int LONGEST_NAME = 64;
    private static final int MOST_NAMES = 256;
    private static final int MOST_STAGES = 32;

    /** A variable that the shader's host would set. Its value is GLSL, and its type may be an array's. */
    private record Provided(String type, String name, String value) {}

    final SourceFiles files;
    final Path file;
    final SourceText source;
    final NameEscaping spelling = new NameEscaping();
    final ZeroInitialisation zeroing = new ZeroInitialisation();

    private final SamplerEmulation sampling = new SamplerEmulation();
    private final Map<String, Value> declaration = new LinkedHashMap<>();
    private final Map<String, Value> inputs = new LinkedHashMap<>();
    private final Map<String, Value> params = new LinkedHashMap<>();
    private final List<Value> stages = new ArrayList<>();
    private final Map<String, Provided> provided = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private final List<ForeignCode> codes = new ArrayList<>();
    private final Map<String, StandIn> standIns = new HashMap<>();
    private final List<String> builtInStandIns = new ArrayList<>();
    private final Set<String> unsetUniforms = new LinkedHashSet<>();

    Translation(SourceFiles files, Path file, SourceText source) {
        this.files = files;
        this.file = file.toAbsolutePath();
        this.source = source;
    }

    /** An object of a declaration, from keys and their values. */
    static Map<String, Value> fields(Object... keysAndValues) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            fields.put(
                    (String) keysAndValues[i],
                    value instanceof String text
                            ? new Str(text)
                            : value instanceof Boolean flag ? new Bool(flag) : (Value) value);
        }
        return fields;
    }

    private Path folder() {
        return file.resolveSibling("");
    }

    private FilterReader reader() {
        return new FilterReader(files, folder(), Signature.CUSTOM);
    }

    /** Reads the file as one that needs no translating. */
    Filter asOwn() {
        try {
            return reader().parse(FilterReader.nameOf(file), source);
        } catch (UserError e) {
            if (e.getMessage().startsWith("the GLSL must define") && Dialect.headerStart(source.text()) < 0) {
                throw new UserError(
                        "a shader must define vec4 pixel(vec2 uv), void main() or void mainImage(out vec4, vec2),"
                                + " or else vec4 transition(vec2 uv)",
                        e.location());
            }
            throw e;
        }
    }

    /** The macros at the start of a translated shader. */
    static Macros macros() {
        return Macros.ofVersion(410);
    }

    /** Reads one of the shader's texts. */
    ForeignCode code(SourceText text, Macros macros) {
        Dialect.requireModest(text);
        ForeignCode code =
                new ForeignCode(Tokens.withIncludes(text, folder(), FilterReader.includeFolder(), files, macros));
        codes.add(code);
        return code;
    }

    DeclaredUniforms uniformsOf(SourceText text) {
        return new DeclaredUniforms(new ForeignCode(AllBranches.of(text, folder(), files)));
    }

    private boolean mentions(String name) {
        return codes.stream().anyMatch(code -> code.mentions(name));
    }

    void describe(String doc) {
        declaration.put("doc", new Str(doc.strip()));
    }

    void clampByDefault() {
        declaration.put("defaults", new Fields(fields("wrap", "clamp")));
    }

    /** Whether the name is that of an input, a parameter or a sampler. */
    boolean declares(String name) {
        return declared.contains(name);
    }

    private void declare(String name) {
        SignatureReader.name(new Str(name));
        if (declared.add(name) && declared.size() > MOST_NAMES) {
            throw new UserError("'" + name + "' is one name too many: the limit is " + MOST_NAMES);
        }
    }

    private void declareArgument(String name) {
        if (declares(name)) {
            throw new UserError("'" + name + "' is declared twice");
        }
        declare(name);
        spelling.declare(name);
    }

    void input(String name, String doc, boolean mipmaps) {
        declareArgument(name);
        String help = (doc.isBlank() ? "" : doc.strip() + ". ") + "A test card if left out.";
        inputs.put(name, inputKeys(name, help, mipmaps));
    }

    private static Fields inputKeys(String name, String doc, boolean mipmaps) {
        return new Fields(fields("name", name, "doc", doc, "value", Num.ZERO, "named", false, "mipmaps", mipmaps));
    }

    /** Puts these inputs first, and adds those that are missing as unused ones, unless a filter can't have so many. */
    void orderInputs(List<String> names) {
        Map<String, Value> ordered = new LinkedHashMap<>();
        names.stream()
                .filter(name -> !params.containsKey(name) && name.length() <= LONGEST_NAME)
                .forEach(name -> ordered.put(name, inputKeys(name, UNUSED, false)));
        ordered.putAll(inputs);
        if (ordered.size() <= SignatureReader.MOST_INPUTS) {
            ordered.keySet().stream().filter(name -> !inputs.containsKey(name)).forEach(this::hideFromShader);
            inputs.clear();
            inputs.putAll(ordered);
        }
    }

    boolean hasRoomForParam(String name) {
        return !declares(name)
                && name.length() <= LONGEST_NAME
                && declared.size() < MOST_NAMES
                && params.size() < SignatureReader.MOST_PARAMS;
    }

    void unusedParam(String name, Map<String, Value> keys) {
        hideFromShader(name);
        keys.put("named", new Bool(true));
        params.put(name, new Fields(keys));
    }

    /** The live branch often has a constant of the same name, which the argument must not clash with. */
    private void hideFromShader(String argument) {
        declared.add(argument);
        if (codes.stream().anyMatch(code -> code.declaresGlobal(argument))) {
            spelling.claim(argument);
        }
    }

    void param(String name, Map<String, Value> keys) {
        keys.put("named", new Bool(true));
        positionalParam(name, keys);
    }

    void positionalParam(String name, Map<String, Value> keys) {
        declareArgument(name);
        params.put(name, new Fields(keys));
    }

    /** Gives an input something better than a test card. */
    void standIn(String name, StandIn standIn) {
        if (inputs.containsKey(name)) {
            standIns.put(name, standIn);
            inputs.put(name, new Fields(withDoc((Fields) inputs.get(name), standIn)));
        }
    }

    private static Map<String, Value> withDoc(Fields input, StandIn standIn) {
        Map<String, Value> keys = new LinkedHashMap<>(input.entries());
        String original = standIn.original().isEmpty() ? "" : "In the place of " + standIn.original() + ". ";
        keys.put("doc", new Str(original + "If it is left out, " + standIn.title() + " stands in."));
        return keys;
    }

    void noteStandIn(String description) {
        builtInStandIns.add(description);
    }

    /** Notes a uniform that starts at zero, if the shader does more than declare it. */
    void noteUnset(String uniform) {
        if (codes.stream().mapToInt(code -> code.timesNamed(uniform)).sum() > 1) {
            unsetUniforms.add(uniform);
        }
    }

    Omissions omissions() {
        return new Omissions(Map.copyOf(standIns), List.copyOf(builtInStandIns), List.copyOf(unsetUniforms));
    }

    /**
     * Declares a sampler, with what it reads in each stage. It costs nothing unless the GLSL names it, or one of the
     * variables that hold its size.
     */
    void sampler(String name, List<SampledImage> byStage, String... sizes) {
        declare(name);
        if (mentions(name) || Stream.of(sizes).anyMatch(this::mentions)) {
            sampling.declare(spelling.claim(name), byStage);
        }
    }

    int stageCount() {
        return stages.size();
    }

    void stage(Map<String, Value> keys) {
        if (stages.size() == MOST_STAGES) {
            throw new UserError("the shader needs more than " + MOST_STAGES + " passes, which is the limit");
        }
        stages.add(new Fields(keys));
    }

    /** Offers a variable, which is declared only if the shader uses it: a shader that reads no clock is still. */
    void provide(String type, String name, String value) {
        provided.put(name, new Provided(type, name, value));
    }

    /** What comes before the shader's own code. {@code helpers} are GLSL that its samplers call. */
    SplicedText begin(String helpers, boolean vertexShader) {
        SplicedText out = new SplicedText(source.locate(0));
        out.add(PortabilityFixes.rewrite(codes));
        Set<String> own = new HashSet<>();
        codes.forEach(code -> own.addAll(code.globals()));
        own.forEach(spelling::declareVariable);
        declareOwnNames();
        zeroing.apply(codes, spelling);
        Set<String> used = new HashSet<>();
        codes.forEach(code -> code.names().forEach(name -> used.add(spelling.of(name))));
        out.add(vertexShader ? "#ifndef VERTEX\n" + FRAGMENT : FRAGMENT);
        if (mentions("dFdy")) {
            Stream.of("float", "vec2", "vec3", "vec4").forEach(type -> out.add(UPWARD_SLOPE.replace("TYPE", type)));
        }
        out.add(vertexShader ? "#endif\n" : "");
        out.add(helpers);
        out.add(sampling.glsl(used::contains, vertexShader ? "isf_FragNormCoord" : POSITION, vertexShader));
        List<String> unused = new ArrayList<>();
        for (Provided variable : provided.values()) {
            String name = spelling.of(variable.name);
            boolean shadowed = own.contains(variable.name) || (params.containsKey(name) && name.equals(variable.name));
            if (used.contains(name) && !shadowed) {
                out.add(variable.type + " " + name + " = " + variable.value + ";\n");
            } else if (!shadowed && !name.startsWith("_")) {
                unused.add(name);
            }
        }
        // An error offers the nearest declared name for a mistyped one. Under #if 0 these would be dropped.
        out.add(unused.isEmpty() ? "" : "#if tg_stage < 0\nint " + String.join(", ", unused) + ";\n#endif\n");
        return out;
    }

    /** An older GLSL leaves names such as {@code texture} free for functions and for variables in any scope. */
    private void declareOwnNames() {
        Set<String> variables = new HashSet<>();
        codes.forEach(code -> variables.addAll(code.typedNames()));
        codes.forEach(code -> variables.removeAll(code.called()));
        variables.stream().filter(name -> !declares(name)).forEach(spelling::declareVariable);
        codes.forEach(code -> code.functions().forEach(spelling::declareFunction));
    }

    /** The filter's entry point for a shader that has {@code main}, with some statements before the call. */
    static String entry(String first) {
        return entry(first, "");
    }

    /** The same, with some after it too. */
    static String entry(String first, String last) {
        return "vec4 pixel(vec2 tg_at) {\n" + first + "  $main();\n" + last + "  return $gl_FragColor;\n}\n";
    }

    Filter finish(SplicedText glsl) {
        declaration.put("inputs", new Tuple(List.copyOf(inputs.values())));
        declaration.put("params", new Fields(params));
        if (!stages.isEmpty()) {
            declaration.put("passes", new Tuple(stages));
        }
        // The work is unknown, and often great: this makes a live session draw it in bands, and cache it.
        declaration.put("cost", new Num(glsl.text().length() < 4000 ? 8 : 100));
        return reader().read(FilterReader.nameOf(file), new Fields(declaration), glsl.text(), glsl);
    }

    /** Runs a reader, and places its errors at the name that they quote. */
    Filter blaming(int from, Supplier<Filter> reading) {
        try {
            return reading.get();
        } catch (UserError e) {
            throw e.orAt(source.locate(FilterReader.blame(e, source.text(), from)));
        }
    }
}
