package org.texgen.core.foreign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.texgen.core.value.Num;

/** What Bonzomatic gives a shader, which is otherwise a plain one. */
final class Bonzomatic {
    static final String PREVIOUS_FRAME = "texPreviousFrame";
    /** A window shows no alpha, and many shaders leave anything there. */
    static final String OPAQUE = "  $gl_FragColor.a = 1.0;\n";

    private static final Map<String, String> UNIFORMS = Map.of(
            "fGlobalTime", "tg_time", "fFrameTime", "tg_timeDelta", "v2Resolution", "vec4(tg_resolution, 1.0, 1.0)");

    private static final int BINS = 1024;
    private static final String STAGE = "tg_spectra";
    /** Each spectrum at the position {@code tg_at}. They repeat. */
    private static final Map<String, String> SPECTRA = Map.of(
            "texFFT", "tg_amplitudes(fract(tg_at.x))",
            "texFFTSmoothed", STAGE + "(vec2(tg_at.x, 0.5)).r",
            "texFFTIntegrated", STAGE + "(vec2(tg_at.x, 0.5)).b");

    /** In each frame: the smoothed spectrum, a less smoothed one, and the sum of that, which wraps. */
    private static final String NEXT_SPECTRA = """
              vec4 tg_last = tg_spectra();
              vec2 tg_smoothed = mix(vec2(tg_amplitudes(tg_at.x)), tg_last.rg, vec2(0.9, 0.6));
              float tg_sum = tg_last.b + tg_smoothed.y;
              return vec4(tg_smoothed, tg_sum > 1024.0 ? tg_sum - 1024.0 : tg_sum, 1.0);
            """;

    /** The texture functions for a sampler with one dimension. */
    private static final Map<String, String> LOOKUPS = new TreeMap<>(Map.of(
            "texture", """
            vec4 $texture($sampler2D tg_image, float tg_x) { return $texture(tg_image, vec2(tg_x, 0.5)); }
            vec4 $texture($sampler2D tg_image, float tg_x, float tg_bias) { return $texture(tg_image, tg_x); }
            """,
            "textureLod", """
            vec4 $textureLod($sampler2D tg_image, float tg_x, float tg_level) { return $texture(tg_image, vec2(tg_x, 0.5)); }
            """,
            "texelFetch", """
            vec4 $texelFetch($sampler2D tg_image, int tg_x, int tg_level) { return $texelFetch(tg_image, ivec2(tg_x, 0), 0); }
            """));

    private static final Map<String, StandIn> TEXTURES = Map.of(
            "texChecker", StandIn.builtIn("", 256, "checker", ""),
            "texNoise", StandIn.builtIn("", 512, "noise", ""),
            "texTex1", StandIn.builtIn("", 1024, "materials.bricks", "albedo"),
            "texTex2", StandIn.builtIn("", 1024, "materials.rock", "albedo"),
            "texTex3", StandIn.builtIn("", 1024, "materials.wood", "albedo"),
            "texTex4", StandIn.builtIn("", 1024, "materials.cobblestone", "normal"));

    private final Translation translation;
    private final ForeignCode code;

    private Bonzomatic(Translation translation, ForeignCode code) {
        this.translation = translation;
        this.code = code;
    }

    /** Present if the shader declares one of its uniforms. */
    static Optional<Bonzomatic> of(Translation translation, ForeignCode code, List<InterfaceVariable> variables) {
        return variables.stream()
                .filter(variable -> variable.storage().is("uniform"))
                .map(variable -> variable.name().text())
                .filter(name -> UNIFORMS.containsKey(name) || SPECTRA.containsKey(name) || name.equals(PREVIOUS_FRAME))
                .findFirst()
                .map(any -> new Bonzomatic(translation, code));
    }

    /** Its template declares everything, and what is only declared must cost nothing. */
    private boolean uses(String name) {
        return code.mentions(name) && !code.isNamedOnce(name);
    }

    boolean needsSpectraStage() {
        return uses("texFFTSmoothed") || uses("texFFTIntegrated");
    }

    /** Declares the stage, and gives the statements that draw it. */
    String declareSpectraStage() {
        int number = translation.stageCount();
        translation.stage(Translation.fields(
                "name", STAGE, "persistent", true, "float", true, "width", new Num(BINS), "height", Num.ONE));
        return "#if tg_stage == " + number + "\n" + NEXT_SPECTRA + "#endif\n";
    }

    /** Takes over a uniform if it is one of its own. */
    boolean adopt(InterfaceVariable variable) {
        String name = variable.name().text();
        if (!variable.storage().is("uniform") || variable.isAggregate() || translation.declares(name)) {
            return false;
        } else if (SPECTRA.containsKey(name) && variable.type().equals("sampler1D")) {
            variable.remove();
            translation.spelling.alias("sampler1D", NameEscaping.PREFIX + "sampler2D");
            if (uses(name)) {
                String color = "vec4(" + SPECTRA.get(name) + ", 0.0, 0.0, 1.0)";
                translation.sampler(name, List.of(SampledImage.computed(color, "vec2(" + BINS + ".0, 1.0)")));
            }
            return true;
        }
        return UNIFORMS.containsKey(name) && variable.becomeHostParameter(translation, UNIFORMS.get(name));
    }

    static StandIn standInFor(String sampler) {
        return TEXTURES.getOrDefault(sampler, StandIn.testCard(""));
    }

    /** GLSL that goes before the shader's own. */
    String lookups() {
        return LOOKUPS.entrySet().stream()
                .filter(lookup -> code.mentions(lookup.getKey()) && code.mentions("sampler1D"))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
    }
}
