package org.texgen.core.foreign;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.glsl.Token;
import org.texgen.core.glsl.Tokens;
import org.texgen.core.operator.Filter;
import org.texgen.core.source.Location;
import org.texgen.core.source.SourceText;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/** Translates a shader of gl-transitions: {@code vec4 transition(vec2)}, with its parameters' defaults in comments. */
final class TransitionReader {
    static final String ENTRY = "transition";

    private static final String PROGRESS = "progress";
    private static final String RATIO = "ratio";
    /** The two inputs, and the functions that read them. */
    private static final List<Map.Entry<String, String>> INPUTS =
            List.of(Map.entry("from", "getFromColor"), Map.entry("to", "getToColor"));

    private static final Map<String, String> WHOLE_VECTORS = Map.of("ivec2", "vec2", "ivec3", "vec3", "ivec4", "color");
    private static final Pattern AFTER_NAME = Pattern.compile("\\w++\\s*+/\\*+\\s*+=([^*;]*+(?:\\*(?!/)[^*;]*+){0,8})");
    private static final Pattern AFTER_DECLARATION = Pattern.compile(";\\s*+/[/*]++\\s*+=([^;]*+)");
    private static final int LONGEST_DEFAULT = 200;

    private final Translation translation;
    private final ForeignCode code;

    TransitionReader(Translation translation) {
        this.translation = translation;
        this.code = translation.code(translation.source, Translation.macros());
    }

    /** Whether the code leaves the reading of its pictures to a host. */
    static boolean fits(ForeignCode code) {
        boolean reads =
                INPUTS.stream().map(Map.Entry::getValue).anyMatch(name -> code.mentions(name) && !code.defines(name));
        return reads || Stream.of("main", "mainImage", "pixel").noneMatch(code::defines);
    }

    Filter read() {
        return translation.blaming(0, this::translate);
    }

    private Filter translate() {
        translation.clampByDefault();
        List<InterfaceVariable> variables = InterfaceVariable.allIn(code);
        StringBuilder readers = new StringBuilder();
        for (Map.Entry<String, String> input : INPUTS) {
            SampledImage image = SampledImage.of(input.getKey(), Set.of());
            translation.input(input.getKey(), "The picture at a progress of " + INPUTS.indexOf(input), false);
            // Transitions also give these names to variables of their own.
            translation.spelling.claim(input.getKey());
            if (variables.stream()
                    .anyMatch(
                            variable -> variable.isSampler() && variable.name().is(input.getKey()))) {
                translation.sampler(input.getKey(), List.of(image));
            }
            if (!code.defines(input.getValue())) {
                readers.append(
                        "vec4 " + input.getValue() + "(vec2 tg_at) { return " + image.sample("texture", "") + "; }\n");
            }
        }
        translation.positionalParam(
                PROGRESS,
                Translation.fields(
                        "value",
                        new Num(0.5),
                        "min",
                        Num.ZERO,
                        "max",
                        Num.ONE,
                        "doc",
                        "From the first picture to the second."));
        translation.provide("float", RATIO, "tg_resolution.x / tg_resolution.y");
        variables.forEach(this::adopt);
        String overrides = variables.stream()
                .map(variable -> variable.becomeOverridable(translation))
                .collect(Collectors.joining());
        translation.uniformsOf(translation.source).declareUnusedParameters(translation, RATIO::equals);

        SplicedText out = translation.begin(readers.toString(), false);
        code.writeTo(out, translation.spelling);
        out.add("vec4 pixel(vec2 tg_at) {\n" + overrides + "  return " + ENTRY
                + "(vec2(tg_at.x, 1.0 - tg_at.y));\n}\n");
        return translation.finish(out);
    }

    private void adopt(InterfaceVariable variable) {
        String name = variable.name().text();
        if (!variable.storage().is("uniform") || variable.isAggregate()) {
            variable.becomeGlobal(translation);
        } else if (name.equals(RATIO) || translation.declares(name)) {
            variable.remove();
        } else if (variable.isSampler()) {
            variable.remove();
            translation.input(name, "", false);
            translation.sampler(name, List.of(SampledImage.of(name, Set.of())));
        } else if (WHOLE_VECTORS.containsKey(variable.type()) && !variable.hasInitialiser()) {
            becomeRoundedParameter(variable, WHOLE_VECTORS.get(variable.type()));
        } else {
            variable.becomeParameter(translation, commentedDefault(variable));
        }
    }

    private void becomeRoundedParameter(InterfaceVariable variable, String parameterType) {
        String name = variable.name().text();
        variable.remove();
        Value initial = commentedDefault(variable).orElseGet(() -> {
            variable.noteIfUnset(translation);
            return Initialiser.value(code, 0, 0, variable.type()).orElseThrow();
        });
        translation.param(name, Translation.fields("type", parameterType, "value", initial, "perPixel", false));
        translation.spelling.claim(name);
        translation.provide(variable.type(), name, variable.type() + "(floor(" + name + " + 0.5))");
    }

    /** From {@code name /* = 1.0 *}{@code /}, or else from {@code ; // = 1.0} after the declaration. */
    private Optional<Value> commentedDefault(InterfaceVariable variable) {
        return textAt(variable.name(), AFTER_NAME)
                .or(() -> textAt(code.words().get(variable.declaration().end()), AFTER_DECLARATION))
                .flatMap(text -> leadingValue(text, variable.type()));
    }

    private static Optional<String> textAt(Token token, Pattern comment) {
        Location place = token.location();
        String line = place.lineText();
        Matcher found = comment.matcher(line).region(Math.min(place.column() - 1, line.length()), line.length());
        return found.lookingAt() ? Optional.of(found.group(1)) : Optional.empty();
    }

    /** Words may follow the value. */
    private static Optional<Value> leadingValue(String text, String type) {
        String expression =
                text.substring(0, Math.min(text.length(), LONGEST_DEFAULT)).split("//|/\\*|\\*/|#", -1)[0];
        ForeignCode words = new ForeignCode(Tokens.of(new SourceText("default", expression + "\n")));
        return IntStream.iterate(words.words().size(), end -> end > 0, end -> end - 1)
                .mapToObj(end -> Initialiser.value(words, 0, end, type))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
