package org.texgen.core.foreign;

import java.util.Map;
import java.util.stream.Collectors;
import org.texgen.core.glsl.Token;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Flag;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Takes the uniforms and the other interface variables out of a shader, and finds something for each to be. */
final class Uniforms {
    private static final Map<String, String> PARAMETER_TYPES =
            Map.of("float", "float", "int", "int", "bool", "bool", "vec2", "vec2", "vec3", "vec3", "vec4", "color");

    private Uniforms() {}

    static boolean isSampler(Code.Variable variable) {
        return variable.type().matches("sampler(2D|2DRect|Cube)") && !variable.array();
    }

    /** Makes a uniform that no host sets a parameter. One of a type that parameters lack stays at zero. */
    static void adopt(Translation translation, Code code, Code.Variable uniform) {
        String type = PARAMETER_TYPES.get(uniform.type());
        String name = uniform.name().text();
        if (type == null || uniform.array()) {
            code.remove(uniform.lead());
            return;
        }
        code.remove(uniform.statement());
        if (!translation.declares(name)) {
            try {
                translation.param(name, Translation.fields("type", type, "value", initialValue(uniform)));
            } catch (UserError e) {
                throw e.orAt(uniform.name().location());
            }
        }
    }

    /** The numbers of an initialiser such as {@code vec2(0.5, 1.0)}. Without one, a uniform is zero. */
    private static Value initialValue(Code.Variable uniform) {
        String text = uniform.value().stream().map(Token::text).collect(Collectors.joining());
        if (uniform.type().equals("bool")) {
            return new Flag(text.equals("true"));
        }
        String[] parts = (text.isEmpty() ? "0" : text.replaceFirst("^\\w+\\((.*)\\)$", "$1")).split(",", -1);
        int length = uniform.type().startsWith("vec") ? uniform.type().charAt(3) - '0' : 1;
        double[] numbers = new double[length];
        for (int i = 0; i < length; i++) {
            String part = parts[i % parts.length];
            if (!part.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?[fF]?")
                    || (parts.length != 1 && parts.length != length)) {
                throw new UserError(
                        "the default of the uniform '" + uniform.name().text() + "' must be plain numbers");
            }
            numbers[i] = Double.parseDouble(part);
        }
        return length == 1 ? new Num(numbers[0]) : Tuple.ofNumbers(numbers);
    }

    /** Makes {@code out vec4 name} another name for {@code gl_FragColor}. */
    static void adoptOutput(Translation translation, Code code, Code.Variable output) {
        if (!output.type().equals("vec4") || output.array()) {
            throw new UserError(
                    "a shader's output must be a vec4", output.name().location());
        }
        code.remove(output.statement());
        translation.spelling.alias(output.name().text(), Spelling.PREFIX + "gl_FragColor");
    }
}
