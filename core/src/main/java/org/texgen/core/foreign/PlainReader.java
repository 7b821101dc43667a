package org.texgen.core.foreign;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.glsl.Macros;
import org.texgen.core.operator.Filter;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** Translates a shader that is only GLSL: in the style of glslViewer and The Book of Shaders, of Shadertoy or of Bonzomatic. */
final class PlainReader {
    private static final String MOUSE = "vec2(tg_mouse.x, 1.0 - tg_mouse.y)";
    private static final String RESOLUTION = "vec4(tg_resolution, 1.0, 1.0)";

    /** The uniforms that hosts set. Each value is cut to the type that the shader declares. */
    private static final Map<String, String> UNIFORMS = Map.of(
            "u_time", "tg_time",
            "u_delta", "tg_timeDelta",
            "u_frame", "tg_frame",
            "u_date", "tg_date - vec4(0.0, 1.0, 0.0, 0.0)",
            "u_resolution", RESOLUTION,
            "u_mouse", "vec4(" + MOUSE + " * tg_outputSize, 0.0, 0.0)",
            "u_pixelDensity", "1.0",
            "time", "tg_time",
            "resolution", RESOLUTION,
            "mouse", "vec4(" + MOUSE + ", 0.0, 0.0)");

    private static final Map<String, String> VARYINGS = Map.of(
            "v_position", "vec4(" + Translation.POSITION + " * 2.0 - 1.0, 0.0, 1.0)",
            "v_color", "vec4(1.0)",
            "v_normal", "vec4(0.0, 0.0, 1.0, 0.0)",
            "surfacePosition", "($gl_FragCoord.xy - 0.5 * tg_resolution) / tg_resolution.y");

    private static final Pattern BUFFER = Pattern.compile("u_(buffer|doubleBuffer)(\\d{1,2})");
    private static final Pattern BUFFER_MACRO = Pattern.compile("(DOUBLE_)?BUFFER_\\d{1,2}");
    private static final Pattern LAST_FRAME = Pattern.compile("(u_)?back[bB]uffer|" + Bonzomatic.PREVIOUS_FRAME);
    private static final String SHOWN = "tg_shown";

    private final Translation translation;
    private final ForeignCode code;
    private final List<InterfaceVariable> variables;
    private final Set<SampledImage.Trait> traits;
    private final Optional<Bonzomatic> bonzomatic;

    PlainReader(Translation translation) {
        this.translation = translation;
        code = translation.code(translation.source, macros());
        variables = InterfaceVariable.allIn(code);
        bonzomatic = Bonzomatic.of(translation, code, variables);
        boolean levels = code.names().stream().anyMatch(name -> name.matches("texture\\w*(Lod|Grad)\\w*"));
        traits = levels ? Set.of(SampledImage.Trait.MIPMAPS) : Set.of();
    }

    /** A buffer's macro is defined in one of the passes. */
    static Macros macros() {
        return Shadertoy.macros().undecided(BUFFER_MACRO.asMatchPredicate());
    }

    Filter read() {
        return translation.blaming(0, this::translate);
    }

    private Filter translate() {
        Shadertoy.provideVariables(translation);
        declareChannels();
        String macros = declareBuffers();
        String spectra = bonzomatic
                .filter(Bonzomatic::needsSpectraStage)
                .map(Bonzomatic::declareSpectraStage)
                .orElse("");
        boolean readsLastFrame = variables.stream().anyMatch(this::readsLastFrame);
        if (readsLastFrame || translation.stageCount() > 0) {
            translation.stage(Translation.fields("name", SHOWN, "persistent", readsLastFrame));
        }
        // Sizes refer to samplers, wherever those are declared.
        variables.stream().filter(InterfaceVariable::isSampler).forEach(this::sampler);
        variables.stream().filter(variable -> !variable.isSampler()).forEach(this::adopt);
        DeclaredUniforms uniforms = translation.uniformsOf(translation.source);
        translation.orderInputs(inputsOf(uniforms));
        String overrides = variables.stream()
                .map(variable -> variable.becomeOverridable(translation))
                .collect(Collectors.joining());
        Set<String> sizes =
                uniforms.samplers().stream().map(name -> name + "Resolution").collect(Collectors.toSet());
        uniforms.declareUnusedParameters(
                translation, name -> UNIFORMS.containsKey(name) || Shadertoy.provides(name) || sizes.contains(name));
        SplicedText out = translation.begin(macros + Shadertoy.MACROS, false);
        out.add(bonzomatic.map(Bonzomatic::lookups).orElse(""));
        code.writeTo(out, translation.spelling);
        out.add(
                code.defines("main")
                        ? Translation.entry(spectra + overrides, bonzomatic.isPresent() ? Bonzomatic.OPAQUE : "")
                        : Shadertoy.entry(spectra + overrides, Shadertoy.OPAQUE));
        return translation.finish(out);
    }

    /** The inputs in their places, whichever branches are taken. */
    private static List<String> inputsOf(DeclaredUniforms uniforms) {
        Stream<String> samplers = uniforms.samplers().stream().filter(name -> {
            Matcher buffer = BUFFER.matcher(name);
            return !LAST_FRAME.matcher(name).matches() && !(buffer.matches() && uniforms.mentions(macroOf(buffer)));
        });
        return Stream.concat(
                        IntStream.rangeClosed(0, lastChannel(uniforms::mentions))
                                .mapToObj(Shadertoy::channel),
                        samplers)
                .toList();
    }

    private static int lastChannel(Predicate<String> mentioned) {
        return IntStream.range(0, Shadertoy.CHANNELS)
                .filter(number -> mentioned.test(Shadertoy.channel(number)))
                .max()
                .orElse(-1);
    }

    /** Every channel up to the last in use is an input, so that a channel's number is its place in a call. */
    private void declareChannels() {
        int last = lastChannel(code::mentions);
        for (int number = 0; number < Shadertoy.CHANNELS; number++) {
            String name = Shadertoy.channel(number);
            if (number <= last) {
                translation.input(name, "", !traits.isEmpty());
            }
            Shadertoy.declareChannel(
                    translation, number, List.of(number <= last ? SampledImage.of(name, traits) : SampledImage.NONE));
        }
    }

    /** glslViewer draws each buffer with the same text, under a macro of the buffer's. Gives those macros. */
    private String declareBuffers() {
        List<MatchResult> buffers = variables.stream()
                .map(variable -> variable.name().text())
                .distinct()
                .map(BUFFER::matcher)
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .filter(buffer -> code.mentions(macroOf(buffer)))
                .sorted(Comparator.<MatchResult, String>comparing(buffer -> buffer.group(1))
                        .thenComparingInt(buffer -> Integer.parseInt(buffer.group(2))))
                .toList();
        StringBuilder macros = new StringBuilder();
        for (int stage = 0; stage < buffers.size(); stage++) {
            String name = "tg_" + buffers.get(stage).group();
            Map<String, Value> keys = Translation.fields("name", name, "persistent", true, "float", true);
            keys.putAll(sizeOf(buffers.get(stage).group()));
            translation.stage(keys);
            translation.sampler(
                    buffers.get(stage).group(), List.of(SampledImage.of(name, Set.of(SampledImage.Trait.CLAMPED))));
            macros.append("#if tg_stage == " + stage + "\n#define " + macroOf(buffers.get(stage)) + "\n#endif\n");
        }
        return macros.toString();
    }

    private Map<String, Value> sizeOf(String buffer) {
        return variables.stream()
                .filter(variable -> variable.name().is(buffer))
                .map(BufferSize::of)
                .filter(size -> !size.isEmpty())
                .findFirst()
                .orElse(Map.of());
    }

    private static String macroOf(MatchResult buffer) {
        return (buffer.group(1).equals("buffer") ? "BUFFER_" : "DOUBLE_BUFFER_") + buffer.group(2);
    }

    /** A frame that depends on the last one is slower to render, so a declaration alone does not count. */
    private boolean readsLastFrame(InterfaceVariable variable) {
        String name = variable.name().text();
        return variable.isSampler()
                && LAST_FRAME.matcher(name).matches()
                && (!code.isNamedOnce(name) || code.mentions(name + "Resolution"));
    }

    private void sampler(InterfaceVariable variable) {
        String name = variable.name().text();
        variable.remove();
        // Bonzomatic's template declares every picture of a party, which are often more than a filter can have.
        if (translation.declares(name) || (bonzomatic.isPresent() && code.isNamedOnce(name))) {
            return;
        }
        try {
            if (readsLastFrame(variable)) {
                boolean repeats = name.equals(Bonzomatic.PREVIOUS_FRAME);
                translation.sampler(
                        name, List.of(SampledImage.of(SHOWN, repeats ? Set.of() : Set.of(SampledImage.Trait.CLAMPED))));
            } else if (!LAST_FRAME.matcher(name).matches()) {
                translation.input(name, "", !traits.isEmpty());
                translation.sampler(name, List.of(SampledImage.of(name, traits)));
                bonzomatic.ifPresent(host -> translation.standIn(name, Bonzomatic.standInFor(name)));
            }
        } catch (UserError e) {
            throw e.orAt(variable.name().location());
        }
    }

    private void adopt(InterfaceVariable variable) {
        String name = variable.name().text();
        if (variable.storage().is("out")) {
            variable.becomeOutput(translation);
            return;
        } else if (bonzomatic.isPresent() && bonzomatic.get().adopt(variable)) {
            return;
        }
        Optional<String> value = variable.storage().is("uniform") ? uniform(name) : varying(variable);
        if (variable.isArray() && Shadertoy.providesArray(name)) {
            variable.remove();
        } else if (value.isPresent() && !variable.isAggregate()) {
            variable.remove();
            translation.provide(variable.type(), name, variable.type() + "(" + value.get() + ")");
        } else if (variable.storage().is("uniform")) {
            variable.becomeParameter(translation);
        } else {
            variable.becomeGlobal(translation);
        }
    }

    private Optional<String> uniform(String name) {
        String sized = name.replaceFirst("Resolution$", "");
        if (!sized.equals(name)
                && variables.stream().anyMatch(v -> v.isSampler() && v.name().is(sized))) {
            return Optional.of("vec4(tg_sizeOf(" + translation.spelling.of(sized) + "), 1.0, 1.0)");
        }
        return Optional.ofNullable(UNIFORMS.get(name)).or(() -> Shadertoy.valueOf(name));
    }

    /** Hosts give the texture coordinate many names. */
    private static Optional<String> varying(InterfaceVariable variable) {
        return Optional.ofNullable(VARYINGS.get(variable.name().text()))
                .or(() -> Optional.of(Translation.POSITION)
                        .filter(any -> variable.type().equals("vec2")));
    }
}
