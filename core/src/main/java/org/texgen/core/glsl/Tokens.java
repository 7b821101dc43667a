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
        return of(source.text(), source::locate);
    }

    public static List<List<Token>> of(String text, SourceLocator origin) {
        return Lexer.lines(text, origin);
    }

    /** The lines without the branches that are switched off whatever the includes hold. */
    public static List<List<Token>> live(SourceText source, Macros macros) {
        ConditionalBlocks branches = new ConditionalBlocks(macros);
        List<List<Token>> live = new ArrayList<>();
        for (List<Token> line : of(source)) {
            Directive directive = Directive.of(line);
            if (branches.admit(directive)) {
                live.add(line);
                if (directive.is("include")) {
                    macros.forget();
                }
            }
        }
        return live;
    }

    /**
     * The lines with all that they include, led by their {@code #extension} lines, and with no {@code #version} and no
     * branch that is switched off. {@code macros} learns what they define.
     */
    public static List<List<Token>> withIncludes(
            SourceText source, Path folder, Path library, SourceFiles files, Macros macros) {
        Includes includes = new Includes(files, library, macros);
        List<List<Token>> own = includes.expandAll(of(source), folder);
        List<List<Token>> all = new ArrayList<>(includes.extensions);
        includes.libraries.forEach(file -> all.addAll(file.lines()));
        all.addAll(own);
        return all;
    }
}
