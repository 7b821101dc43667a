package org.texgen.core.operator;

import java.nio.file.Path;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;

/** The two filters that the engine itself puts into graphs. */
public final class Primitives {
    /** A colour as a texture. It is not clamped, yet does not make its readers HDR. */
    public static final Filter CONSTANT = define("constant", """
            /*{ "params": { "color": "#000" }, "cost": 0, "keepsGrey": true }*/
            vec4 pixel(vec2 uv) { return color; }
            """);

    /** Its input at another size or range. */
    public static final Filter COPY = define("copy", """
            /*{ "inputs": ["source"], "cost": 0, "keepsGrey": true }*/
            vec4 pixel(vec2 uv) { return source(); }
            """);

    private Primitives() {}

    private static Filter define(String name, String text) {
        return new FilterReader(new SourceFiles(), Path.of(""), "engine").parse(name, new SourceText(name, text));
    }
}
