package org.texgen.core.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.texgen.core.glsl.Tokens;
import org.texgen.core.operator.Filter;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;

/**
 * A filter that was read from a file in any of the formats.
 *
 * @param foreign whether it was translated from another tool's format
 */
public record ShaderFile(Filter filter, boolean foreign, Omissions omissions) {
    private static final Pattern SCRIPT_ENDING = Pattern.compile("(?is).*\\.m?js");
    private static final Pattern SHADER_ENDING = Pattern.compile("(?is).*\\.(fs|frag|fsh|glsl|isf|json|vs|vert)");

    /** Tells the format by the file's content. */
    public static ShaderFile load(SourceFiles files, Path file) {
        return read(files, file, files.text(file));
    }

    /** Reads a text as if it lay at {@code file}. */
    public static ShaderFile read(SourceFiles files, Path file, SourceText source) {
        Translation translation = new Translation(files, file, source);
        Dialect dialect = Dialect.of(source);
        Filter filter =
                switch (dialect) {
                    case ISF -> new IsfReader(translation).read();
                    case SHADERTOY_EXPORT -> new ShadertoyExportReader(translation).read();
                    case PLAIN -> new PlainReader(translation).read();
                    case TRANSITION -> new TransitionReader(translation).read();
                    case OWN, UNKNOWN -> translation.asOwn();
                    case VERTEX ->
                        throw new UserError(
                                "this is a vertex shader: open the fragment shader beside it", source.locate(0));
                };
        return new ShaderFile(filter, dialect != Dialect.OWN && dialect != Dialect.UNKNOWN, translation.omissions());
    }

    /** Whether a file that was given in the place of a script is a shader. Only the usual endings overrule the content. */
    public static boolean isShader(Path file, SourceText source) {
        if (SCRIPT_ENDING.matcher(file.toString()).matches()) {
            return false;
        }
        try {
            // A script may hold GLSL in a template string.
            return SHADER_ENDING.matcher(file.toString()).matches()
                    || (Dialect.of(source) != Dialect.UNKNOWN
                            && Tokens.of(source).stream().flatMap(List::stream).noneMatch(token -> token.is("`")));
        } catch (UserError notGlsl) {
            return false;
        }
    }
}
