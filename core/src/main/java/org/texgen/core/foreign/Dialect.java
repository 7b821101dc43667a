package org.texgen.core.foreign;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texgen.core.glsl.Tokens;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;

/** The kinds of shader file. */
enum Dialect {
    OWN,
    ISF,
    SHADERTOY_EXPORT,
    /** GLSL with {@code main} or {@code mainImage}, and no header. */
    PLAIN,
    /** One of gl-transitions. */
    TRANSITION,
    VERTEX,
    UNKNOWN;

    /** Longer texts are refused before they are cut into tokens. */
    static final int LONGEST = 1 << 19;

    private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"");
    private static final Pattern ISF_KEY =
            Pattern.compile("\"(ISFVSN|INPUTS|PASSES|DESCRIPTION|CREDIT|CATEGORIES|IMPORTED|PERSISTENT_BUFFERS)\"");

    static Dialect of(SourceText source) {
        requireModest(source);
        String text = source.text();
        if (JSON.matcher(text).lookingAt()) {
            return SHADERTOY_EXPORT;
        }
        int header = headerStart(text);
        if (header >= 0
                && ISF_KEY.matcher(text)
                        .region(header, text.indexOf("*/", header))
                        .find()) {
            return ISF;
        }
        ForeignCode code = new ForeignCode(Tokens.live(source, PlainReader.macros()));
        // A function is defined before it is called, so of several entry points the last one is the real one.
        int foreign = Math.max(code.definitionOf("main"), code.definitionOf("mainImage"));
        if (header < 0
                && code.definitionOf(TransitionReader.ENTRY) > Math.max(foreign, code.definitionOf("pixel"))
                && TransitionReader.fits(code)) {
            return TRANSITION;
        } else if (code.definitionOf("pixel") > foreign) {
            return OWN;
        } else if (foreign < 0) {
            return code.macrosMention("mainImage") ? PLAIN : UNKNOWN;
        } else if (Stream.of("gl_Position", "isf_vertShaderInit", "vv_vertShaderInit")
                        .anyMatch(code::mentions)
                && !code.mentions("gl_FragColor")) {
            return VERTEX;
        }
        return header >= 0 && code.defines("main") && !code.mentions("uniform") ? ISF : PLAIN;
    }

    static void requireModest(SourceText source) {
        if (source.text().length() > LONGEST) {
            throw new UserError(
                    "this shader has more than " + LONGEST + " characters, which is the limit", source.locate(0));
        }
    }

    /** Where the JSON starts in the first leading comment that holds an object, or -1. */
    static int headerStart(String text) {
        int at = skip(text, 0, "");
        while (text.startsWith("//", at) || text.startsWith("/*", at)) {
            boolean block = text.startsWith("/*", at);
            int end = text.indexOf(block ? "*/" : "\n", at + 2);
            if (end < 0) {
                return -1;
            }
            int first = skip(text, at + 2, "*");
            if (block && first < end && text.charAt(first) == '{') {
                return first;
            }
            at = skip(text, end + (block ? 2 : 1), "");
        }
        return -1;
    }

    private static int skip(String text, int from, String also) {
        int at = from;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || also.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }
}
