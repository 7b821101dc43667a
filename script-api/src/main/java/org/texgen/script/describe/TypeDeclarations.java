package org.texgen.script.describe;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.Palettes;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import org.texgen.script.binding.SignalSignatures;

/** Writes {@code texgen.d.ts}: the language's own names, then all that has a signature. */
public final class TypeDeclarations {
    public static final String FILE_NAME = "texgen.d.ts";

    private static final String TEXTURE = "Texture";
    private static final String MATERIAL = "Material";
    private static final String OWN_OPERATORS = "interface OwnOperators<Result>";
    private static final String GLOBALS = "";

    /** The members of each interface or namespace, by its head. */
    private final Map<String, List<String>> blocks = new LinkedHashMap<>();

    private final Set<String> optionTypes = new HashSet<>(Set.of("CommonOptions"));
    private final Set<Signature> ownSeen = new HashSet<>();

    /** Declares the built-in names. {@code library} is any script; code is run in it to see what subroutines give. */
    public TypeDeclarations(Script library) {
        members(OWN_OPERATORS);
        members("interface CommonOptions<S = never>")
                .addAll(SignatureFormatter.COMMON.stream()
                        .map(TypeDeclarations::option)
                        .toList());
        Set<String> filters = new FilterLibrary(new SourceFiles()).names();
        for (String name : library.builtInNames()) {
            Signature signature = library.builtInSignature(name);
            declareBuiltIn(signature, filters.contains(name) ? TEXTURE : resultOf(signature, library));
        }
        SignalSignatures.names().forEach(name -> declareBuiltIn(SignalSignatures.get(name), "Signal"));
    }

    /** Adds the filters and subroutines that a loaded script and its imports define. */
    public void addOwn(Script script) {
        for (Signature signature : script.ownSignatures()) {
            if (ownSeen.add(signature)) {
                TypeScriptSignature call = new TypeScriptSignature(signature, declareOptions(signature));
                String name = quoted(signature.callName());
                members(OWN_OPERATORS).add(call.declare(name, 0, "Result"));
                if (signature.isMethod()) {
                    // Ahead of a built-in one of that name, which it replaces.
                    members("interface Texture").add(0, call.declare(name, 1, resultOf(signature, script)));
                }
                if (signature.moves()) {
                    TypeScriptSignature move = materialForm(signature);
                    members(OWN_OPERATORS).add(move.declare(name, 0, MATERIAL));
                    members("interface Material").add(0, move.declare(name, 1, MATERIAL));
                } else if (signature.isMaterialMethod()) {
                    members("interface Material").add(0, call.declare(name, 1, resultOf(signature, script)));
                }
            }
        }
    }

    public String text() {
        StringBuilder text = new StringBuilder(LanguageTopics.TYPES);
        List<String> paramTypes = Arrays.stream(ParamType.values())
                .filter(type -> type != ParamType.INPUT && type != ParamType.MATERIAL)
                .map(ParamType::label)
                .toList();
        text.append("\ntype Palette = ").append(union(Palettes.names())).append(";\n");
        text.append("type ParamType = ").append(union(paramTypes)).append(";\n");
        blocks.forEach((head, members) -> {
            String body = members.stream().map(member -> member + "\n").collect(Collectors.joining());
            text.append('\n').append(head.equals(GLOBALS) ? body : head + " {\n" + body.indent(2) + "}\n");
        });
        return text.toString();
    }

    private void declareBuiltIn(Signature signature, String result) {
        TypeScriptSignature call = new TypeScriptSignature(signature, declareOptions(signature));
        int dot = signature.name().indexOf('.');
        String owner = signature.name().substring(0, Math.max(0, dot));
        String name = signature.name().substring(dot + 1);
        if (owner.equals(HelpTopic.SIGNAL)) {
            members("interface SignalMethods").add(call.declare(name, 0, result));
        } else if (owner.isEmpty() || signature.isMaterialMethod()) {
            members(GLOBALS).add(call.declare("declare function " + name, 0, result));
            if (signature.isMethod()) {
                members("interface Texture").add(call.declare(name, 1, result));
            }
            if (signature.moves()) {
                TypeScriptSignature move = materialForm(signature);
                members(GLOBALS).add(move.declare("declare function " + name, 0, MATERIAL));
                members("interface Material").add(move.declare(name, 1, MATERIAL));
            } else if (signature.isMaterialMethod()) {
                members("interface Material").add(call.declare(name, 1, result));
            }
        } else {
            members("declare namespace " + owner).add(call.declare("function " + name, 0, result));
        }
        if (ApiCatalog.OF_AUDIO.contains(signature.name())) {
            members("declare namespace audio").add(call.declare("function " + name, 0, result));
        }
    }

    private TypeScriptSignature materialForm(Signature move) {
        Signature form = move.forMaterials();
        return new TypeScriptSignature(form, declareOptions(form));
    }

    /** Declares the object of named arguments, and gives its type's name. */
    private String declareOptions(Signature signature) {
        String stem = Arrays.stream(signature.name().split("\\.", -1))
                .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
                .collect(Collectors.joining("", "", "Options"));
        String name = stem;
        for (int number = 2; !optionTypes.add(name); number++) {
            name = stem + number;
        }
        boolean plain = signature.params().containsAll(SignatureFormatter.COMMON);
        members("interface " + name + "<S = never>" + (plain ? " extends CommonOptions<S>" : ""))
                .addAll(signature.params().stream()
                        .filter(param -> !plain || !SignatureFormatter.COMMON.contains(param))
                        .map(TypeDeclarations::option)
                        .toList());
        return name + "<S>";
    }

    private static String option(Param param) {
        String fallback = SignatureFormatter.fallback(param);
        String doc = (param.doc() + (fallback.isEmpty() ? "" : " Default: " + fallback + ".")).strip();
        return comment(doc.isEmpty() ? List.of() : List.of(doc)) + param.name() + "?: "
                + TypeScriptSignature.type(param) + ";";
    }

    /** A declaration does not say whether a body gives one texture or several, so it is called to see. */
    private static String resultOf(Signature signature, Script script) {
        List<String> inputs = signature.inputs().stream()
                .filter(Param::isRequired)
                .map(input -> input.type() == ParamType.MATERIAL ? "material()" : "gradient()")
                .collect(Collectors.toCollection(ArrayList::new));
        String receiver = (signature.isMethod() || signature.isMaterialMethod()) && !inputs.isEmpty()
                ? inputs.remove(0) + "."
                : "";
        try {
            Value result = script.evaluate(
                            receiver + signature.callName() + "(" + String.join(", ", inputs) + ")", FILE_NAME)
                    .scene()
                    .flatMap(Scene::shown)
                    .orElse(Fields.EMPTY);
            if (result instanceof Fields group) {
                boolean material = group.keys().equals(Set.copyOf(Material.MAPS));
                return material ? MATERIAL : group.keys().isEmpty() ? "any" : "Group<" + union(group.keys()) + ">";
            }
            return TEXTURE;
        } catch (UserError needsMore) {
            return "any";
        }
    }

    private List<String> members(String head) {
        return blocks.computeIfAbsent(head, first -> new ArrayList<>());
    }

    static String union(Collection<String> words) {
        return words.stream().map(TypeDeclarations::quoted).collect(Collectors.joining(" | "));
    }

    private static String quoted(String text) {
        return new JsonPrimitive(text).toString();
    }

    /** A doc comment with its line break. Nothing in the text can end it. */
    static String comment(List<String> paragraphs) {
        List<String> lines =
                String.join("\n", paragraphs).replace("*/", "*\\/").lines().toList();
        if (lines.size() < 2) {
            return lines.isEmpty() ? "" : "/** " + lines.get(0) + " */\n";
        }
        return lines.stream()
                .map(line -> (" * " + line).stripTrailing())
                .collect(Collectors.joining("\n", "/**\n", "\n */\n"));
    }
}
