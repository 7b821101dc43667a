package org.texgen.script.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.operator.Palettes;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Colors;
import org.texgen.script.syntax.JsLexer;
import org.texgen.script.syntax.JsToken;

/** Hints for errors that come from the ways of Hydra, Python, Node and CSS. Each is a message's ending, or empty. */
public final class ErrorHints {
    private static final Map<String, String> GLOBALS =
            pairs("osc=waves voronoi=cells shape=polygon src=feedback o0=feedback print=console.log require=import");
    private static final Map<String, String> METHODS =
            pairs("out=show modulate=warp modulateScale=zoom modulateRotate=rotate scale=zoom scroll=translate"
                    + " scrollX=translate scrollY=translate color=multiply mult=multiply sub=subtract diff=blend"
                    + " layer=blend thresh=threshold luma=lumaKey hue=hsl saturate=hsl colorama=cosinePalette");
    private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{3,8}\\b");
    private static final Pattern NAMED = Pattern.compile("[(,]\\s*(\\w+)\\s*$");

    private ErrorHints() {}

    private static Map<String, String> pairs(String text) {
        return Stream.of(text.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
    }

    private static String instead(Map<String, String> names, String name) {
        return names.containsKey(name) ? "; here that is done with " + names.get(name) : "";
    }

    public static String forGlobal(String name) {
        boolean word = Colors.names().contains(name) || Palettes.names().contains(name);
        return word ? "; a colour or a palette goes in quotes, as '" + name + "'" : instead(GLOBALS, name);
    }

    public static String forMethod(String name) {
        return instead(METHODS, name);
    }

    /** For a syntax error at a place, or for an unknown name there. */
    static String at(Location place) {
        int at = Math.min(place.column() - 1, place.lineText().length());
        String rest = place.lineText().substring(at);
        Matcher hex = HEX.matcher(rest);
        Matcher key = NAMED.matcher(place.lineText().substring(0, at));
        if (hex.lookingAt()) {
            return "; a colour goes in quotes, as '" + hex.group() + "'";
        } else if (rest.matches("[\u2018\u2019\u201C\u201D].*")) {
            return "; strings need straight quotes, ' or \"";
        } else if (rest.startsWith(":") && key.find()) {
            return inBraces(key.group(1));
        }
        return "";
    }

    private static String inBraces(String parameter) {
        return "; named arguments go in braces, as { " + parameter + ": ... }";
    }

    /**
     * The error for {@code noise(octaves = 2)}. A module fails on that too, but a REPL would make a variable and pass
     * the 2 as the first argument.
     */
    public static Optional<UserError> assignmentAsArgument(
            SourceText text, Function<String, Optional<Signature>> signatures) {
        List<JsToken> tokens = JsLexer.code(text.text());
        for (int at = 2; at + 2 < tokens.size(); at++) {
            JsToken name = tokens.get(at);
            boolean leads = tokens.get(at - 1).is("(") || tokens.get(at - 1).is(",");
            if (!leads
                    || !name.isName()
                    || !tokens.get(at + 1).is("=")
                    || tokens.get(at + 2).is("=")) {
                continue;
            }
            int open = at - 1;
            while (open > 0 && tokens.get(open).depth() >= name.depth()) {
                open--;
            }
            boolean called = open > 0
                    && tokens.get(open).is("(")
                    && (open < 2 || !tokens.get(open - 2).is("function"));
            if (called
                    && signatures
                            .apply(tokens.get(open - 1).text())
                            .flatMap(signature -> signature.param(name.text()))
                            .isPresent()) {
                return Optional.of(new UserError(
                        "this assigns to a variable '" + name.text() + "'" + inBraces(name.text()),
                        text.locate(name.start())));
            }
        }
        return Optional.empty();
    }
}
