package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texgen.core.glsl.Token;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Flag;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/**
 * A uniform, or a variable that comes into a shader or goes out of it. A filter has none, so each becomes something else.
 *
 * @param value the words of its initialiser
 * @param lead the words of its statement before the type
 * @param statement all words of that statement
 */
record InterfaceVariable(
        ForeignCode code,
        Token storage,
        String type,
        Token name,
        boolean array,
        List<Token> value,
        List<Token> lead,
        List<Token> statement) {
    private static final Set<String> STORAGE = Set.of("uniform", "varying", "in", "out");
    private static final Set<String> QUALIFIERS = Set.of("flat", "smooth", "noperspective", "centroid", "invariant");
    private static final Map<String, String> PARAMETER_TYPES =
            Map.of("float", "float", "int", "int", "bool", "bool", "vec2", "vec2", "vec3", "vec3", "vec4", "color");
    private static final int MOST = 1024;

    static List<InterfaceVariable> allIn(ForeignCode code) {
        List<InterfaceVariable> found = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int at = 0; at < code.words().size(); at++) {
            depth += code.nesting(at);
            if (depth == 0 && (code.word(at).equals(";") || code.word(at).equals("}"))) {
                readStatement(code, start, at, found);
                start = at + 1;
            }
        }
        return found;
    }

    private static void readStatement(ForeignCode code, int start, int end, List<InterfaceVariable> found) {
        int at = start;
        if (code.word(at).equals("layout")) {
            while (at < end && !code.word(at - 1).equals(")")) {
                at++;
            }
        }
        while (QUALIFIERS.contains(code.word(at))) {
            at++;
        }
        if (at >= end || !STORAGE.contains(code.word(at)) || !code.word(end).equals(";")) {
            return;
        }
        List<Token> words = code.words();
        Token storage = words.get(at);
        int type = ForeignCode.PRECISIONS.contains(code.word(at + 1)) ? at + 2 : at + 1;
        for (int name = type + 1; name < end; name = code.declaratorEnd(name) + 1) {
            if (found.size() == MOST) {
                throw new UserError("a shader has at most " + MOST + " uniforms and varyings", storage.location());
            }
            if (words.get(name).isName()) {
                found.add(new InterfaceVariable(
                        code,
                        storage,
                        code.word(type),
                        words.get(name),
                        code.word(name + 1).equals("["),
                        code.word(name + 1).equals("=") ? words.subList(name + 2, code.declaratorEnd(name)) : List.of(),
                        words.subList(start, type),
                        words.subList(start, end + 1)));
            }
        }
    }

    boolean isSampler() {
        return type.matches("sampler(2D|2DRect|Cube)") && !array;
    }

    /** Takes the declaration out, for a variable that the translation declares. */
    void remove() {
        code.remove(statement);
    }

    /** Leaves a plain variable, which starts at zero. */
    void becomeGlobal() {
        code.remove(lead);
    }

    /** For a uniform that no host sets. One of a type that parameters lack stays at zero. */
    void becomeParameter(Translation translation) {
        String parameterType = PARAMETER_TYPES.get(type);
        if (parameterType == null || array) {
            becomeGlobal();
            return;
        }
        remove();
        if (!translation.declares(name.text())) {
            try {
                translation.param(name.text(), Translation.fields("type", parameterType, "value", initialValue()));
            } catch (UserError e) {
                throw e.orAt(name.location());
            }
        }
    }

    /** The numbers of an initialiser such as {@code vec2(0.5, 1.0)}. Without one, a uniform is zero. */
    private Value initialValue() {
        String text = value.stream().map(Token::text).collect(Collectors.joining());
        if (type.equals("bool")) {
            return new Flag(text.equals("true"));
        }
        String[] parts = (text.isEmpty() ? "0" : text.replaceFirst("^\\w+\\((.*)\\)$", "$1")).split(",", -1);
        int length = type.startsWith("vec") ? type.charAt(3) - '0' : 1;
        double[] numbers = new double[length];
        for (int i = 0; i < length; i++) {
            String part = parts[i % parts.length];
            if (!part.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?[fF]?")
                    || (parts.length != 1 && parts.length != length)) {
                throw new UserError("the default of the uniform '" + name.text() + "' must be plain numbers");
            }
            numbers[i] = Double.parseDouble(part);
        }
        return length == 1 ? new Num(numbers[0]) : Tuple.ofNumbers(numbers);
    }

    /** Makes {@code out vec4 name} another name for {@code gl_FragColor}. */
    void becomeOutput(Translation translation) {
        if (!type.equals("vec4") || array) {
            throw new UserError("a shader's output must be a vec4", name.location());
        }
        remove();
        translation.spelling.alias(name.text(), Spelling.PREFIX + "gl_FragColor");
    }
}
