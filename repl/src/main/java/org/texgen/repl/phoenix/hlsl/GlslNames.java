package org.texgen.repl.phoenix.hlsl;

import java.util.regex.Pattern;

/** Knows which names a filter's GLSL can't have for its own. */
public final class GlslNames {
    private static final Pattern TAKEN = Pattern.compile(
            String.join(
                    "|",
                    // Keywords, and words kept for later versions.
                    "attribute|const|uniform|varying|buffer|shared|coherent|volatile|restrict|readonly|writeonly|layout",
                    "centroid|flat|smooth|noperspective|patch|sample|break|continue|do|for|while|switch|case|default|if|else",
                    "subroutine|in|out|inout|true|false|invariant|precise|discard|return|lowp|mediump|highp|precision|struct",
                    "common|partition|active|asm|class|union|enum|typedef|template|this|packed|resource|goto|inline|noinline",
                    "public|static|extern|external|interface|long|short|half|fixed|unsigned|superp|input|output|filter",
                    "sizeof|cast|namespace|using|row_major|atomic_uint|main|defined|VERTEX",
                    "void|bool|u?int|float|double|[biudhf]?vec[234]|d?mat[234](x[234])?|[iu]?(sampler|image)([123]D|Cube|Buffer).*",
                    // Functions that a translation calls, or that a script's function would overload.
                    "a?(sin|cos|tan)h?|radians|degrees|pow|exp2?|log2?|sqrt|inversesqrt|abs|sign|floor|trunc|round(Even)?|ceil",
                    "fract|modf?|min|max|clamp|mix|step|smoothstep|isnan|isinf|fma|frexp|ldexp|floatBitsTo.*|u?intBitsToFloat",
                    "length|distance|dot|cross|normalize|faceforward|reflect|refract|matrixCompMult|outerProduct|transpose",
                    "determinant|inverse|(less|greater)Than(Equal)?|equal|notEqual|any|all|not|bitCount|bitfield.*|find[LM]SB",
                    "texture(Lod|Grad|Size|QueryLod|Offset|Proj|Gather|[123]D)?|texelFetch|dFd[xy]|fwidth|noise[1-4]",
                    "fmod|pow[234]|log10Of|ldexpOf|loadTexel|clampedLevel|clampedTexture",
                    // What every filter is given.
                    "pixel|place|uv|resolution|outputSize|seed|time|hdr|wrap|pass|passCount|stage|stagePass|instance",
                    "passRandom|phoenixRandom|(previous|lookup)(Sampler|Size)?|(wrap|filter)_[a-z]+|(seed|hdr|wrap|filter)Given"));
    private static final Pattern BARRED = Pattern.compile("(gl|GL|tg\\d*[hx]?)_.*|.*__.*");

    private GlslNames() {}

    public static boolean isTaken(String name) {
        return TAKEN.matcher(name).matches() || isBarred(name);
    }

    /** Whether no ending can make the name legal. */
    static boolean isBarred(String name) {
        return BARRED.matcher(name).matches();
    }
}
