package org.texgen.script.hydra;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texgen.core.foreign.WebGlFunction;
import org.texgen.core.glsl.SourceLocator;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.module.CallSite;
import org.texgen.script.module.GlslLocator;
import org.texgen.script.module.Modules;
import org.texgen.script.runtime.Realm;

/** Makes filters of a sketch's own GLSL: the bodies in {@code setFunction}, and the strings that stand for numbers. */
final class SketchGlsl {
    /** Stands before an input's name in the filter's declaration. */
    static final String ESCAPE = "in_";

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w{0,59}");
    private static final Pattern NO_EXPRESSION = Pattern.compile("(?s).*([;{}#]|//|/\\*).*|\\s*");

    /**
     * What a type of function gets and gives.
     *
     * @param call the statement of {@code pixel}, around the call of the function
     */
    private record Form(
            String result,
            Map<String, String> parameters,
            String call,
            @Nullable String texture) {}

    private static final Map<String, Form> FORMS = Map.of(
            "src", new Form("vec4", Map.of("vec2 _st", "at"), "%s", null),
            "coord", new Form("vec2", Map.of("vec2 _st", "at"), "source(%s)", null),
            "color", new Form("vec4", Map.of("vec4 _c0", "source()"), "%s", null),
            "combine", new Form("vec4", Map.of("vec4 _c0", "source()"), "%s", "_c1"),
            "combineCoord", new Form("vec2", Map.of("vec2 _st", "at"), "source(%s)", "_c0"));
    private static final Form EXPRESSION = new Form("float", Map.of("vec2 st", "at"), "%s", null);

    /** What any GLSL may read, and how the filter comes by it. */
    private static final Map<String, String> AMBIENT = new TreeMap<>(Map.of(
            "float time", HydraFunction.TIME,
            "vec2 resolution", "resolution",
            "vec2 uv", "tg_pixelUv",
            "vec4 gl_FragCoord", "vec4(tg_pixelUv * resolution, 0.5, 1.0)"));

    private record Input(String name, String type, double fallback) {}

    private final Realm realm;

    SketchGlsl(Realm realm) {
        this.realm = realm;
    }

    HydraFunction expression(String text) {
        int depth = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
        }
        if (depth != 0 || NO_EXPRESSION.matcher(text).matches()) {
            throw new UserError(
                    "a string must be one expression of GLSL, which " + new Str(text).describe() + " is not");
        }
        return make("expression", EXPRESSION, List.of(), "return float(", text, ");");
    }

    HydraFunction function(Value declared) {
        if (!(declared instanceof Fields fields)) {
            throw new UserError("it needs { name, type, inputs, glsl }, not " + declared.describe());
        }
        String type = text(fields, "type");
        Form form = FORMS.get(type);
        if (form == null) {
            throw new UserError("'type' can't be " + new Str(type).describe()
                    + NameHints.choices(type, new TreeSet<>(FORMS.keySet())));
        } else if (!(fields.get("inputs") instanceof Tuple)) {
            throw new UserError("'inputs' needs a list, which may be empty");
        }
        List<Input> inputs = new ArrayList<>();
        Optional.ofNullable(form.texture).ifPresent(name -> inputs.add(new Input(name, "vec4", 0)));
        requireNonNull(fields.get("inputs")).parts().forEach(input -> inputs.add(input(input)));
        return make(name(fields), form, inputs, "", text(fields, "glsl"), "");
    }

    private static Input input(Value declared) {
        if (!(declared instanceof Fields fields)) {
            throw new UserError("an input needs { name, type, default }, not " + declared.describe());
        }
        String type = text(fields, "type");
        List<String> types = List.of("float", "vec4", "sampler2D");
        if (!types.contains(type)) {
            throw new UserError(
                    "an input's type can't be " + new Str(type).describe() + NameHints.choices(type, types));
        }
        Value fallback = fields.entries().getOrDefault("default", Num.ZERO);
        if (type.equals("float") && !(fallback instanceof Num)) {
            throw new UserError("the default of '" + name(fields) + "' needs a number, not " + fallback.describe());
        }
        return new Input(
                name(fields),
                type,
                fallback instanceof Num number && Double.isFinite(number.value()) ? number.value() : 0);
    }

    private static String text(Fields fields, String key) {
        if (fields.get(key) instanceof Str word) {
            return word.text();
        }
        throw new UserError("'" + key + "' needs a string, not "
                + fields.entries().getOrDefault(key, Nullish.UNDEFINED).describe());
    }

    private static String name(Fields fields) {
        String name = text(fields, "name");
        if (!NAME.matcher(name).matches()) {
            throw new UserError(new Str(name).describe()
                    + " can't be a name: use up to 60 letters, digits and _, and no digit first");
        }
        return name;
    }

    private HydraFunction make(
            String name, Form form, List<Input> inputs, String before, String written, String after) {
        String body = written.replace("\r\n", "\n").replace('\r', '\n');
        Set<String> words = Set.copyOf(Pattern.compile("\\w+")
                .matcher(body)
                .results()
                .map(MatchResult::group)
                .toList());
        Map<String, String> passed = new LinkedHashMap<>(form.parameters);
        inputs.forEach(input -> passed.put(
                input.type + " " + input.name,
                ESCAPE
                        + input.name
                        + switch (input.type) {
                            case "vec4" -> "()";
                            case "sampler2D" -> "Sampler";
                            default -> "";
                        }));
        AMBIENT.forEach((parameter, argument) -> {
            String variable = parameter.substring(parameter.indexOf(' ') + 1);
            if (words.contains(variable) && inputs.stream().noneMatch(input -> input.name.equals(variable))) {
                passed.put(parameter, argument);
            }
        });
        // The inner block lets the body declare a variable that has a parameter's name.
        String head = form.result + " sketchFunction(" + String.join(", ", passed.keySet()) + ") { { " + before + "\n";
        String caller = "%s pixel(vec2 at) { return %s; }\n"
                .formatted(
                        form.equals(EXPRESSION) ? "float" : "vec4",
                        form.call.formatted("sketchFunction(" + String.join(", ", passed.values()) + ")"));
        SourceLocator inSketch = locator(body);
        WebGlFunction function = WebGlFunction.translate(
                head + body + "\n" + after + " } }\n",
                offset -> inSketch.locate(Math.max(0, offset - head.length())),
                caller);
        String includes = (words.contains("_noise") ? "#include \"_noise.glsl\"\n" : "") + "#include \"_color.glsl\"\n";
        Filter filter = new FilterReader(realm.runtime().files(), FunctionTable.FOLDER, Signature.CUSTOM)
                .read(
                        name,
                        declaration(inputs, caller.contains("source("), passed.containsValue(HydraFunction.TIME)),
                        includes + function.text(),
                        offset -> function.origin().locate(Math.max(0, offset - includes.length())));
        return new HydraFunction(
                name,
                filter,
                inputs.stream()
                        .map(input -> filter.signature()
                                .param(ESCAPE + input.name)
                                .orElseThrow()
                                .withName(input.name))
                        .toList());
    }

    private SourceLocator locator(String body) {
        CallSite site = realm.stack().stream()
                .findFirst()
                .orElseThrow(() -> new UserError("GLSL can come only from a sketch's own text"));
        return new GlslLocator(
                body,
                site,
                realm.runtime().modules().all().stream()
                        .map(Modules.Module::text)
                        .toList());
    }

    private static Fields declaration(List<Input> inputs, boolean isMethod, boolean readsClock) {
        List<Value> textures = new ArrayList<>(isMethod ? List.of(new Str(HydraFunction.CHAIN)) : List.of());
        Map<String, Value> numbers = new LinkedHashMap<>(readsClock ? Map.of(HydraFunction.TIME, Num.ZERO) : Map.of());
        for (Input input : inputs) {
            if (input.type.equals("float")) {
                numbers.put(ESCAPE + input.name, new Num(input.fallback));
            } else {
                textures.add(new Str(ESCAPE + input.name));
            }
        }
        Map<String, Value> keys = new TreeMap<>(Map.of(
                "inputs", new Tuple(textures),
                "params", new Fields(numbers),
                "defaults",
                        new Fields(new TreeMap<>(
                                Map.of("hdr", new Bool(true), "wrap", new Str("none"), "filter", new Str("nearest")))),
                "rigid", new Bool(true)));
        return new Fields(keys);
    }
}
