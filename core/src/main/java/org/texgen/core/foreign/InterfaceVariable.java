package org.texgen.core.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.texgen.core.glsl.Token;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Value;

/** A uniform, or a variable that comes into a shader or goes out of it. A filter has none, so each becomes something else. */
record InterfaceVariable(Token storage, VariableDeclaration declaration, VariableDeclaration.Declarator declarator) {
    private static final Map<String, String> PARAMETER_TYPES =
            Map.of("float", "float", "int", "int", "bool", "bool", "vec2", "vec2", "vec3", "vec3", "vec4", "color");
    private static final Pattern NUMERIC =
            Pattern.compile("bool|u?int|float|double|[biud]?vec[234]|d?mat[234](x[234])?");
    private static final Pattern SAMPLER = Pattern.compile("sampler(2D|2DRect|Cube)");
    private static final Pattern OTHER_OPAQUE = Pattern.compile("[iu]?(sampler|image)([123]D|Cube|Buffer)\\w*");
    private static final Set<String> BEFORE_STATEMENT = Set.of("", ";", "}", ")");
    private static final int MOST = 1024;

    static List<InterfaceVariable> allIn(ForeignCode code) {
        List<InterfaceVariable> found = new ArrayList<>();
        for (int at = 0, depth = 0; at < code.words().size(); depth += code.nesting(at++)) {
            if (depth != 0 || !VariableDeclaration.STORAGE.contains(code.word(at))) {
                continue;
            }
            int start = VariableDeclaration.startOf(code, at);
            // A macro may hold the bracket before a function's parameters.
            boolean mayBeParameter = code.word(at).equals("in") || code.word(at).equals("out");
            if (mayBeParameter && !BEFORE_STATEMENT.contains(code.word(start - 1))) {
                continue;
            }
            VariableDeclaration declaration = VariableDeclaration.at(code, start);
            if (!declaration.isComplete()) {
                throw new UserError(
                        "this '" + code.word(at) + "' starts no declaration that ends in ';'",
                        code.words().get(at).location());
            }
            read(code.words().get(at), declaration, found);
            at = declaration.end();
        }
        return found;
    }

    private static void read(Token storage, VariableDeclaration declaration, List<InterfaceVariable> found) {
        ForeignCode code = declaration.code();
        List<Token> words = code.words();
        if (declaration.isBlock() && declaration.declarators().isEmpty()) {
            // The fields of a block without a name are variables of their own.
            code.remove(words.subList(declaration.start(), declaration.body() + 1));
            code.remove(words.subList(declaration.end() - 1, declaration.end() + 1));
            declaration.fields().stream()
                    .filter(field -> !field.isBlock())
                    .forEach(field -> read(storage, field, found));
        } else if (declaration.declarators().isEmpty()) {
            declaration.removeQualifiers();
            if (declaration.body() < 0) {
                declaration.remove();
            }
        }
        for (VariableDeclaration.Declarator declarator : declaration.declarators()) {
            if (found.size() == MOST) {
                throw new UserError("a shader has at most " + MOST + " uniforms and varyings", storage.location());
            }
            found.add(new InterfaceVariable(storage, declaration, declarator));
        }
    }

    static boolean isNumeric(String type) {
        return NUMERIC.matcher(type).matches();
    }

    static boolean isSampler(String type) {
        return SAMPLER.matcher(type).matches();
    }

    static boolean mayBeArgument(String type) {
        return isSampler(type) || PARAMETER_TYPES.containsKey(type);
    }

    private ForeignCode code() {
        return declaration.code();
    }

    String type() {
        return declaration.typeName();
    }

    Token name() {
        return code().words().get(declarator.name());
    }

    boolean isArray() {
        return declarator.dimensions() > 0;
    }

    /** Whether it is an array, a struct or a block. */
    boolean isAggregate() {
        return isArray() || declaration.body() >= 0 || code().definesStruct(type());
    }

    boolean isSampler() {
        return isSampler(type()) && !isArray();
    }

    boolean hasInitialiser() {
        return declarator.value() != declarator.end();
    }

    void noteIfUnset(Translation translation) {
        if (storage.is("uniform") && !hasInitialiser()) {
            translation.noteUnset(name().text());
        }
    }

    /** Takes it out of its declaration, for a variable that the translation declares. */
    void remove() {
        declaration.remove(declarator);
    }

    /** Leaves a plain variable, which starts at its initialiser or at zero. */
    void becomeGlobal(Translation translation) {
        if (!isSampler(type()) && OTHER_OPAQUE.matcher(type()).matches()) {
            // Only a uniform can have such a type. The driver refuses it, since it knows which branches are taken.
            remove();
            if (!code().isNamedOnce(name().text())) {
                code().addAfter(code().words().get(declaration.end()), "\n#error a " + type() + " is not supported\n");
            }
            return;
        }
        noteIfUnset(translation);
        declaration.removeQualifiers();
        if (declaration.isBlock()) {
            code().replace(storage, "struct");
            declaration.fields().forEach(VariableDeclaration::removeQualifiers);
        }
        if (!hasInitialiser() && (isArray() || !code().isValueType(declaration.type()))) {
            translation.zeroing.add(this);
        }
    }

    /** For a uniform that no host sets. One of a type that parameters lack stays as it is. */
    void becomeParameter(Translation translation) {
        becomeParameter(translation, Optional.empty());
    }

    /** The same, with a default for one that has no initialiser. */
    void becomeParameter(Translation translation, Optional<Value> fallback) {
        String parameterType = PARAMETER_TYPES.get(type());
        Optional<Value> initial = parameterType == null || isArray()
                ? Optional.empty()
                : fallback.filter(any -> !hasInitialiser())
                        .or(() -> Initialiser.value(code(), declarator.value(), declarator.end(), type()));
        if (parameterType == null || initial.isEmpty()) {
            becomeGlobal(translation);
            return;
        }
        remove();
        if (!translation.declares(name().text())) {
            if (fallback.isEmpty()) {
                noteIfUnset(translation);
            }
            try {
                translation.param(name().text(), Translation.fields("type", parameterType, "value", initial.get()));
            } catch (UserError e) {
                throw e.orAt(name().location());
            }
        }
    }

    /**
     * Lets a call override a uniform that has become a global because only the driver can work out its initialiser.
     * Gives the statements that must run before the shader's own.
     */
    String becomeOverridable(Translation translation) {
        String name = name().text();
        String parameterType = PARAMETER_TYPES.get(type());
        if (!storage.is("uniform")
                || parameterType == null
                || isArray()
                || !hasInitialiser()
                || code().isRemoved(declarator.name())
                || !translation.hasRoomForParam(name)) {
            return "";
        }
        translation.param(name, optionalKeys(parameterType, "The shader's own value if left out."));
        String variable = translation.spelling.claim(name);
        String override = name + "Given ? " + name + " : ";
        code().addAfter(code().words().get(declarator.value() - 1), " " + override + type() + "(");
        code().addAfter(code().words().get(declarator.end() - 1), ")");
        // A texture's value is known only after the globals have theirs, and the driver may skip the declaration.
        String declared = "tg_declared_" + name;
        code().addAfter(code().words().get(declaration.end()), "\n#define " + declared + "\n");
        return "#ifdef " + declared + "\n  " + variable + " = " + override + variable + ";\n#endif\n";
    }

    /** For a uniform that has the host's value, which is GLSL, unless a call gives it another. Says whether its type allows that. */
    boolean becomeHostParameter(Translation translation, String value) {
        String name = name().text();
        String parameterType = PARAMETER_TYPES.get(type());
        if (parameterType == null || !translation.hasRoomForParam(name)) {
            return false;
        }
        remove();
        Map<String, Value> keys = optionalKeys(parameterType, "Set by texgen if left out.");
        keys.put("perPixel", new Bool(false));
        translation.param(name, keys);
        translation.spelling.claim(name);
        translation.provide(type(), name, name + "Given ? " + name + " : " + type() + "(" + value + ")");
        return true;
    }

    /** For a uniform in a branch that is switched off. */
    void becomeUnusedParameter(Translation translation) {
        String parameterType = PARAMETER_TYPES.get(type());
        if (parameterType != null && !isArray() && translation.hasRoomForParam(name().text())) {
            translation.unusedParam(name().text(), optionalKeys(parameterType, Translation.UNUSED));
        }
    }

    private Map<String, Value> optionalKeys(String parameterType, String doc) {
        Value initial = Initialiser.value(code(), declarator.value(), declarator.end(), type())
                .or(() -> Initialiser.value(code(), 0, 0, type()))
                .orElseThrow();
        return Translation.fields("type", parameterType, "value", initial, "doc", doc);
    }

    /** Makes {@code out vec4 name} another name for {@code gl_FragColor}. */
    void becomeOutput(Translation translation) {
        if (!type().equals("vec4") || isArray()) {
            throw new UserError("a shader's output must be a vec4", name().location());
        }
        remove();
        translation.spelling.alias(name().text(), NameEscaping.PREFIX + "gl_FragColor");
    }
}
