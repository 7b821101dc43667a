package org.texgen.core.foreign;

import java.util.List;
import org.texgen.core.glsl.SourceLocator;
import org.texgen.core.glsl.Tokens;

/** A function in the GLSL of WebGL 1, rewritten to stand in a filter. It must get all that it reads as arguments. */
public record WebGlFunction(String text, SourceLocator origin) {

    /** Gives the function, followed by {@code caller}, which is generated. */
    public static WebGlFunction translate(String function, SourceLocator origin, String caller) {
        ForeignCode code = new ForeignCode(Tokens.of(function, origin));
        NameEscaping spelling = new NameEscaping();
        spelling.alias("sampler2D", "sampler2D");
        spelling.alias("texture2D", "texture");
        spelling.alias("texture2DProj", "textureProj");
        SplicedText out = new SplicedText(origin.locate(0));
        out.add(PortabilityFixes.rewrite(List.of(code)));
        code.writeTo(out, spelling);
        out.add(caller);
        return new WebGlFunction(out.text(), out);
    }
}
