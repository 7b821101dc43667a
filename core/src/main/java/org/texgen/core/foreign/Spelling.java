package org.texgen.core.foreign;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives other names to those of a shader's that mean something else in a filter. Errors drop the prefix again. */
final class Spelling {
    static final String PREFIX = "tgu_";

    private static final String SAMPLING = "texture(Lod|Grad|Size|Offset|LodOffset|Proj|2DRect)?|texelFetch(Offset)?";

    /** What the translation stands in for. */
    private static final Pattern REPLACED =
            Pattern.compile("main|gl_FragCoord|gl_FragColor|dFdy|ftransform|sampler2D|" + SAMPLING);

    /** The translation's functions whose names are free for a variable in some version of GLSL. */
    private static final Pattern FUNCTION = Pattern.compile("IMG_\\w+|" + SAMPLING);

    /** What the engine gives a meaning to. */
    private static final Pattern TAKEN = Pattern.compile("pixel|place|VERTEX|time|resolution|outputSize|seed|hdr"
            + "|(wrap|filter)(_\\w+)?|pass(Count|Random)?|stage(Pass)?|instance|(previous|lookup)(Sampler|Size)?");

    /** Names in WebGL or GLSL 1.20 that GLSL 4.10 has as keywords. */
    private static final Pattern KEYWORD = Pattern.compile(
            "sample|patch|subroutine|smooth|flat|noperspective|centroid|input|output|active|common|partition"
                    + "|buffer|shared|precise|resource|superp|half|fixed|packed|long|short|image[123]D");

    private static final Pattern COMPANION = Pattern.compile("(\\w+)(Given|Size|Sampler)");
    private static final Pattern COMPONENTS = Pattern.compile("[xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4}|length");

    private final Map<String, String> aliases = new HashMap<>(Map.ofEntries(
            Map.entry("texture2D", PREFIX + "texture"),
            Map.entry("textureCube", PREFIX + "texture"),
            Map.entry("texture2DProj", PREFIX + "textureProj"),
            Map.entry("texture2DLod", PREFIX + "textureLod"),
            Map.entry("texture2DLodEXT", PREFIX + "textureLod"),
            Map.entry("textureCubeLod", PREFIX + "textureLod"),
            Map.entry("textureCubeLodEXT", PREFIX + "textureLod"),
            Map.entry("texture2DGradEXT", PREFIX + "textureGrad"),
            Map.entry("samplerCube", PREFIX + "sampler2D"),
            Map.entry("sampler2DRect", PREFIX + "sampler2D")));

    private final Set<String> parameters = new HashSet<>();

    /** Notes an input or parameter of the filter. */
    void declare(String parameter) {
        parameters.add(parameter);
    }

    void alias(String name, String spelling) {
        aliases.put(name, spelling);
    }

    /** Notes a variable at the shader's top level, which must not have the name of one of the translation's functions. */
    void declareGlobal(String name) {
        if (FUNCTION.matcher(name).matches()) {
            aliases.put(name, PREFIX + PREFIX + name);
        }
    }

    /** Takes a name for a variable of the translation's, and gives its spelling. */
    String claim(String name) {
        declareGlobal(name);
        return aliases.computeIfAbsent(name, own -> PREFIX + own);
    }

    String of(String name) {
        return of(name, false, false);
    }

    /** {@code mayQualify} says that it stands where a keyword such as {@code flat} is meant as one. */
    String of(String name, boolean afterDot, boolean mayQualify) {
        if (afterDot && COMPONENTS.matcher(name).matches()) {
            return name;
        } else if (aliases.containsKey(name)) {
            return aliases.get(name);
        } else if (parameters.contains(name)) {
            return name;
        }
        Matcher companion = COMPANION.matcher(name);
        boolean clashes = REPLACED.matcher(name).matches()
                || TAKEN.matcher(name).matches()
                || (!mayQualify && KEYWORD.matcher(name).matches())
                || (companion.matches() && parameters.contains(companion.group(1)))
                || name.startsWith("tg_");
        return clashes ? PREFIX + name : name;
    }
}
