package org.texgen.core.export.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.export.translate.Declarations.Function;
import org.texgen.core.export.translate.Declarations.Variable;
import org.texgen.core.glsl.LexemeCursor;
import org.texgen.core.source.SourceText;

/**
 * Writes one function of some desktop GLSL with all that it uses and nothing else, each part before its first use. The
 * result has no macros, overloads, prototypes, implicit conversions or samplers as arguments.
 */
public final class Translation {
    /** The entry calls this to give the global variables their first values. */
    public static final String INITIALISE = "tg_initialise";

    private static final String STATE = "tg_state";
    private static final String STATE_TYPE = "tg_State";

    /**
     * How to write.
     *
     * @param outside for the entry and the uniforms, the names that the text around the result has for them
     * @param withoutGlobals whether global variables go into a struct that functions pass on, as Godot has none
     * @param spelling a better name for each name at the top level
     * @param comment what to write above a function, or an empty text
     */
    public record Options(
            Map<String, String> outside,
            boolean withoutGlobals,
            UnaryOperator<String> spelling,
            UnaryOperator<String> comment) {}

    private record Written(String name, boolean usesState) {}

    final Declarations declarations;
    final Names names;

    private final Options options;
    private final Map<String, String> spellings = new HashMap<>();
    private final IdentityHashMap<Function, Map<List<String>, Written>> written = new IdentityHashMap<>();
    private final Set<Function> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final StringBuilder constants = new StringBuilder();
    private final StringBuilder variables = new StringBuilder();
    private final StringBuilder functions = new StringBuilder();
    private String lastComment = "";

    public Translation(SourceText source, String entry, Options options) {
        List<Word> words = Preprocessor.words(source);
        this.options = options;
        declarations = new Declarations(words);
        Set<String> taken = new HashSet<>(options.outside.values());
        taken.addAll(List.of(STATE, STATE_TYPE));
        names = new Names(words.stream().map(Word::text).collect(Collectors.toSet()), declarations::declares, taken);
        Function main = declarations.functions.getOrDefault(entry, List.of()).get(0);
        Word start = main.head().name();
        Variable head = new Variable(Set.of(), "void", start.saying(INITIALISE), List.of(), List.of());
        declarations.functions.put(INITIALISE, List.of(new Function(head, List.of(), declarations.initialisers)));
        write(main, List.of());
    }

    public String text() {
        String state = options.withoutGlobals
                ? "struct " + STATE_TYPE + " {\n" + variables.toString().indent(2) + "};\n"
                : variables.toString();
        return constants + "\n" + state + functions;
    }

    /** Whether the result reads a uniform of the source. */
    public boolean reads(String uniform) {
        return spellings.containsKey(uniform);
    }

    boolean isType(String name) {
        return Types.isBasic(name) || declarations.structs.containsKey(name);
    }

    /** The spelling of a type that is no array. */
    String type(String type, Word place) {
        List<Variable> members = declarations.structs.get(type);
        if (members == null) {
            if (!Types.isBasic(type)) {
                throw place.mistake("the type '" + type + "' is not among those that can be exported");
            }
            return type;
        }
        String spelling = spellings.get(type);
        if (spelling == null) {
            spelling = spell(type);
            String inside = members.stream()
                    .map(member -> "  "
                            + declaration(member, Names.member(member.name().text()), null, new Locals()))
                    .collect(Collectors.joining(";\n", "", ";\n"));
            constants.append("struct " + spelling + " {\n" + inside + "};\n");
        }
        return spelling;
    }

    /** A function that picks one of two structs, which {@code ?:} can't in WebGL or Godot. */
    String choice(String struct) {
        String name = "tg_either" + struct;
        if (!spellings.containsKey(name)) {
            functions.append("""

                    %1$s %2$s(bool tg_test, %1$s tg_yes, %1$s tg_no) {
                      if (tg_test) {
                        return tg_yes;
                      }
                      return tg_no;
                    }
                    """.formatted(spellings.get(struct), spell(name)));
        }
        return requireNonNull(spellings.get(name));
    }

    private String spell(String name) {
        String spelling = newName(name);
        spellings.put(name, spelling);
        return spelling;
    }

    private String newName(String name) {
        String outside = options.outside.get(name);
        return outside != null ? outside : names.global(name, options.spelling.apply(name));
    }

    @Nullable
    Expression valueOf(Variable variable, Locals locals) {
        return variable.value().isEmpty()
                ? null
                : expression(variable.value(), locals).widenedTo(variable.type());
    }

    private Expression expression(List<Word> words, Locals locals) {
        LexemeCursor<Word> cursor = Word.cursor(words);
        Expression result = new ExpressionWriter(this, locals, cursor).sequence();
        cursor.expect("");
        return result;
    }

    String declaration(Variable variable, String name, @Nullable Expression value, Locals locals) {
        String type = variable.type();
        String length = "";
        if (Types.isArray(type)) {
            length = "["
                    + (variable.length().isEmpty()
                            ? ""
                            : expression(variable.length(), locals).text()) + "]";
            type = Types.element(type);
        }
        return (variable.qualifiers().contains("const") && value != null ? "const " : "") + type(type, variable.name())
                + " " + name + length + (value == null ? "" : " = " + value.text());
    }

    Expression global(Word name, Locals locals) {
        Variable variable = declarations.variables.get(name.text());
        if (variable == null) {
            throw name.mistake("there is no '" + name.text() + "' in an exported shader");
        }
        boolean constant = variable.qualifiers().contains("const");
        boolean changes = !constant && !variable.qualifiers().contains("uniform");
        String spelling = spellings.get(name.text());
        if (spelling == null) {
            if (!constant && !changes && !options.outside.containsKey(name.text())) {
                throw name.mistake("nothing sets the uniform '" + name.text() + "'");
            }
            spelling = spell(name.text());
            if (constant || changes) {
                Locals none = new Locals();
                String declaration = declaration(variable, spelling, constant ? valueOf(variable, none) : null, none);
                (constant ? constants : variables).append(declaration).append(";\n");
            }
        }
        boolean inState = changes && options.withoutGlobals;
        locals.usesState |= inState;
        return new Expression(inState ? STATE + "." + spelling : spelling, variable.type());
    }

    /** Each function is written once for each set of samplers, as Godot can't pass it samplers of different kinds. */
    Expression call(Function function, List<Expression> arguments, Locals locals) {
        List<String> samplers = arguments.stream()
                .filter(Translation::isSampler)
                .map(Expression::text)
                .toList();
        Map<List<String>, Written> forms = written.computeIfAbsent(function, key -> new HashMap<>());
        Written form = forms.get(samplers);
        if (form == null) {
            form = write(function, samplers);
            forms.put(samplers, form);
        }
        List<Expression> passed = new ArrayList<>(arguments);
        passed.removeIf(Translation::isSampler);
        if (form.usesState) {
            locals.usesState = true;
            passed.add(new Expression(STATE, STATE_TYPE));
        }
        return BuiltIns.written(form.name, passed, function.head().type());
    }

    private static boolean isSampler(Expression argument) {
        return argument.type().equals("sampler2D");
    }

    private Written write(Function function, List<String> samplers) {
        Variable head = function.head();
        boolean isEntry = open.isEmpty();
        if (!open.add(function)) {
            throw head.name().mistake("this function calls itself");
        }
        Locals locals = new Locals();
        List<String> parameters = parameters(function, samplers, locals);
        String body = new StatementWriter(this, locals, function.body(), head.type()).body();
        if (declarations.initialisers.isEmpty() && head.name().is(INITIALISE)) {
            open.remove(function);
            return new Written(INITIALISE, false);
        } else if (declarations.initialisers.isEmpty()) {
            body = body.replace("  " + INITIALISE + "();\n", "");
        }
        if (locals.usesState && isEntry) {
            body = "  " + STATE_TYPE + " " + STATE + ";\n" + body;
        } else if (locals.usesState) {
            parameters.add("inout " + STATE_TYPE + " " + STATE);
        }
        String name = newName(head.name().text());
        String comment = options.comment.apply(head.name().text());
        functions.append("\n" + (comment.equals(lastComment) ? "" : comment));
        lastComment = comment;
        // An array's length follows its type here, and not the name.
        String result = declaration(head, "", null, locals).replaceFirst(" ", "");
        functions.append(result + " " + name + "(" + String.join(", ", parameters) + ") {\n" + body + "}\n");
        open.remove(function);
        return new Written(name, locals.usesState);
    }

    private List<String> parameters(Function function, List<String> samplers, Locals locals) {
        List<String> parameters = new ArrayList<>();
        int sampler = 0;
        for (Variable parameter : function.parameters()) {
            String name = parameter.name().text();
            if (parameter.type().equals("sampler2D")) {
                locals.put(name, new Expression(samplers.get(sampler++), parameter.type()));
            } else {
                String spelling = names.local(name, locals);
                Set<String> qualifiers = parameter.qualifiers();
                String direction = qualifiers.contains("inout") ? "inout " : qualifiers.contains("out") ? "out " : "";
                parameters.add(direction + declaration(parameter, spelling, null, locals));
                locals.put(name, new Expression(spelling, parameter.type()));
            }
        }
        return parameters;
    }
}
