package org.texgen.script.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Nullish;

/**
 * A signature in TypeScript. The object of named arguments may follow any number of positional ones, so each of those
 * admits it too: one overload for each length would make a mistake's message unreadable.
 *
 * @param options the name of that object's type
 */
record TypeScriptSignature(Signature signature, String options) {
    /** Valid as an object's key, but not as a parameter's name. */
    private static final Set<String> RESERVED = Set.of(("break case catch class const continue debugger default delete"
                    + " do else enum export extends false finally for function if import in instanceof new null return"
                    + " super switch this throw true try typeof var void while with")
            .split(" "));

    /** The declaration of the call without its first {@code skipped} arguments, led by {@code head}. */
    String declare(String head, int skipped, String result) {
        List<Param> positional = signature.positional().stream().skip(skipped).toList();
        List<String> arguments = new ArrayList<>();
        for (Param param : positional) {
            if (param.is(Param.Trait.REST)) {
                arguments.add("..." + name(param) + ": (" + type(param) + " | " + options + ")[]");
                break;
            }
            // Only the first is enforced, as any later one may come by name in an object before it.
            boolean needed = param.isRequired() && arguments.isEmpty();
            arguments.add(name(param) + (needed ? "" : "?") + ": " + type(param) + " | " + options);
        }
        if (!signature.params().isEmpty() && positional.stream().noneMatch(param -> param.is(Param.Trait.REST))) {
            arguments.add((signature.param("named").isEmpty() ? "named" : "$named") + "?: " + options);
        }
        return doc(positional) + head + "<S extends string = never>(" + String.join(", ", arguments) + "): " + result
                + ";";
    }

    private String doc(List<Param> positional) {
        List<String> lines =
                new ArrayList<>(List.of("`" + SignatureFormatter.usage(signature) + "`", "", signature.doc()));
        positional.stream()
                .filter(param -> !param.doc().isEmpty())
                .forEach(param -> lines.add("@param " + name(param) + " " + param.doc()));
        if (!signature.example().isEmpty()) {
            lines.add("@example " + signature.example());
        }
        return TypeDeclarations.comment(lines);
    }

    private static String name(Param param) {
        return RESERVED.contains(param.name()) ? "$" + param.name() : param.name();
    }

    static String type(Param param) {
        boolean varies = param.is(Param.Trait.PER_PIXEL);
        String scalar = varies ? "Varying" : "Moving";
        String moving = param.is(Param.Trait.FIXED) ? " | Signal" : " | Signal | ((time: number) => number | boolean)";
        String type =
                switch (param.type()) {
                    case INPUT -> "Input";
                    case MATERIAL -> param.is(Param.Trait.LIST) ? "Maps | readonly Maps[]" : "Maps";
                    case FLOAT, INT -> scalar;
                    case BOOL -> "boolean | 0 | 1" + moving;
                    case VEC2, COUNT -> varies ? "Vector<Varying>" : "Vector";
                    case VEC3, COLOR -> varies ? "Input" : "Color";
                    case ENUM ->
                        TypeDeclarations.union(param.options()) + " | Unchecked<S>" + numbersAmong(param) + moving;
                    case GRADIENT -> "Stop | readonly Stop[]";
                    case CURVE -> "Point | readonly Point[]";
                    case IMAGE, FONT, LUT -> "string | Signal";
                    case STRING -> "string | number";
                    case ANY -> "any";
                };
        boolean listed = param.is(Param.Trait.REST)
                && !Set.of(ParamType.GRADIENT, ParamType.CURVE, ParamType.ANY).contains(param.type());
        return type
                + (listed ? " | readonly (" + type + ")[]" : "")
                + (param.fallback() == Nullish.NULL ? " | null" : "");
    }

    private static String numbersAmong(Param param) {
        return param.options().stream().anyMatch(option -> option.matches("-?[\\d.]+")) ? " | number" : "";
    }
}
