package org.texgen.core.glsl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;

/** Cuts a text into lines of tokens, for code that rewrites GLSL before it becomes a filter. */
public final class Tokens {
    private Tokens() {}

    public static List<List<Token>> of(SourceText source) {
        return Lexer.lines(source.text(), source::locate);
    }

    /** The lines with all that they include, led by their {@code #extension} lines, and with no {@code #version}. */
    public static List<List<Token>> withIncludes(SourceText source, Path folder, Path library, SourceFiles files) {
        Includes includes = new Includes(files, library);
        List<List<Token>> own = includes.expand(of(source), folder);
        List<List<Token>> all = new ArrayList<>(includes.extensions);
        includes.libraries.forEach(file -> all.addAll(file.lines()));
        all.addAll(own);
        return all;
    }
}
