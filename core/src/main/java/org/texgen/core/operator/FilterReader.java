package org.texgen.core.operator;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.glsl.GlslCode;
import org.texgen.core.glsl.SourceLocator;
import org.texgen.core.lookup.Lookup;
import org.texgen.core.lookup.Lookups;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Colors;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Json;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** Makes a filter of a declaration and its GLSL. Built-in and custom filters both come this way. */
public final class FilterReader {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "glsl",
                            "name",
                            "passes",
                            "lets",
                            "lookup",
                            "size",
                            "keepsGrey",
                            "grey",
                            "alpha",
                            "resample",
                            "rigid",
                            "eightBits",
                            "cost"),
                    SignatureReader.KEYS.stream())
            .toList();
    /** Holds the built-in filters. */
    public static final Path BUILT_IN_FOLDER =
            BundledFiles.folder(FilterReader.class, "shaders").normalize();

    private static final int MOST_STAGES = 32;
    private static final double DEFAULT_COST = 4;

    private final SourceFiles files;
    private final Path folder;
    private final String category;
    private final FilterKind kind;

    /** Makes a reader for filters whose includes and images lie in {@code folder}. */
    public FilterReader(SourceFiles files, Path folder, String category) {
        this(files, folder, category, FilterKind.TEXTURE);
    }

    public FilterReader(SourceFiles files, Path folder, String category, FilterKind kind) {
        this.kind = kind;
        this.files = files;
        this.folder = folder;
        this.category = category;
    }

    /** Where {@code #include} looks after a file's own folder. */
    public static Path includeFolder() {
        return BUILT_IN_FOLDER.resolve("lib");
    }

    /** The name that a filter takes from its file. Accents are dropped, however the file system stores them. */
    public static String nameOf(Path file) {
        String plain = Normalizer.normalize(BundledFiles.stem(file), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String joined = Pattern.compile("\\W+(\\w?)")
                .matcher(plain)
                .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
        String name = joined.matches("\\D.*") ? joined : "_" + joined;
        return name.substring(0, Math.min(name.length(), Declaration.LONGEST_NAME));
    }

    /** Reads a file that has the declaration as JSON in a leading comment. Without one, the filter has no arguments. */
    public Filter parse(String defaultName, SourceText source) {
        String text = source.text();
        Matcher header = Pattern.compile("\\A\\s*+(?://.*+\\s*+){0,100}+/\\*+\\s*(?=\\{)")
                .matcher(text);
        boolean declares = header.find() && text.indexOf("*/", header.end()) > 0;
        Value declared = declares ? Json.parse(source, header.end(), text.indexOf("*/", header.end())) : Fields.EMPTY;
        try {
            Value name = ((Fields) declared).entries().getOrDefault("name", new Str(defaultName));
            return read(SignatureReader.name(name), declared, text, source::locate);
        } catch (UserError e) {
            throw e.orAt(source.locate(declares ? blame(e, text, header.end()) : 0));
        }
    }

    /** The offset in a header of the last name that a message quotes and the header has. */
    public static int blame(UserError error, String text, int start) {
        int at = start;
        Matcher quoted =
                Pattern.compile("(?<!\\w)'([^']+)'").matcher(error.getMessage().split("; did you|\\. Valid", 2)[0]);
        while (quoted.find()) {
            at = Math.max(at, text.indexOf('"' + quoted.group(1) + '"', at));
        }
        return at;
    }

    /** Reads a declaration whose GLSL is given apart, with its place in the user's file. */
    public Filter read(String name, Value declared, String glsl, SourceLocator origin) {

        Declaration keys = new Declaration(declared, "the declaration", KEYS);
        Signature signature =
                SignatureReader.read(name, category, keys, FileAssets.from(files, () -> folder), CommonParams.ALL);
        GlslCode code = new GlslCode(glsl, origin, folder, includeFolder(), files, kind.entryPoint());
        List<Stage> stages = stages(keys);
        Map<String, Formula> lets = new LinkedHashMap<>();
        keys.entries("lets").forEach((key, value) -> lets.put(Declaration.identifier(key), new Formula(value)));
        Formula grey = keys.value("grey").map(Formula::new).orElse(null);
        Set<String> counted = new FormulaNames(signature)
                .check(lets, Stream.concat(stages.stream().flatMap(Stage::formulas), Stream.ofNullable(grey)));
        new FormulaNames(signature)
                .check(lets, signature.params().stream().map(Param::period).filter(Objects::nonNull));
        List<Param> params = new ArrayList<>();
        for (Param param : signature.params()) {
            if (param.type() == ParamType.MATERIAL) {
                throw new UserError(
                        "the input '" + param.name() + "' can't be a material: only a subroutine takes one");
            }
            check(param, signature, code);
            boolean insists =
                    keys.entries("params").get(param.name()) instanceof Fields own && own.get("perPixel") != null;
            boolean uniform = kind.makesTexture() ? counted.contains(param.name()) && !insists : !param.isInput();
            params.add(uniform ? param.without(Param.Trait.PER_PIXEL) : param);
        }
        if (stages.stream().anyMatch(stage -> stage.instances() != null)
                && !code.defines("place")
                && !code.defines("tg_vertex")) {
            throw new UserError("a stage with 'instances' needs mat3x2 place(int instance) in the GLSL");
        }
        return new Filter(
                signature.withParams(params),
                kind,
                code,
                stages,
                keys.value("passes").filter(passes -> !passes.equals(Num.ONE)).isPresent(),
                lets,
                lookup(keys, signature),
                keys.choice("size", namesOfType(signature, ParamType.IMAGE)).orElse(null),
                keys.says("keepsGrey"),
                grey,
                AlphaRule.read(keys, signature),
                keys.flag("resample").orElse(signature.isBuiltIn()),
                keys.says("rigid"),
                keys.says("eightBits"),
                keys.number("cost").orElse(DEFAULT_COST),
                (Fields) declared,
                Digest.of(name).add(declared.digest()).add(code.digest()).build());
    }

    private static List<Stage> stages(Declaration keys) {
        Value passes = keys.value("passes").orElse(Num.ONE);
        if (!(passes instanceof Tuple list)) {
            if (!(passes instanceof Num || passes instanceof Str)) {
                throw new UserError(
                        "'passes' needs a number, a parameter's name or a list of stages, not " + passes.describe());
            }
            return List.of(Stage.read(new Fields(Map.of("repeat", passes))));
        }
        if (list.size() < 1 || list.size() > MOST_STAGES) {
            throw new UserError("'passes' lists " + list.size() + " stages; a filter has 1 to " + MOST_STAGES);
        }
        return list.items().stream().map(Stage::read).toList();
    }

    private static @Nullable Lookup lookup(Declaration keys, Signature signature) {
        Lookup lookup =
                keys.choice("lookup", Lookups.names()).map(Lookups::named).orElse(null);
        if (lookup != null
                && lookup.needs().contains(Lookup.Need.TEXT)
                && namesOfType(signature, ParamType.STRING).isEmpty()) {
            throw new UserError("the lookup '" + lookup.name() + "' needs a parameter of type 'string'");
        }
        return lookup;
    }

    private static List<String> namesOfType(Signature signature, ParamType type) {
        return signature.params().stream()
                .filter(param -> param.type() == type)
                .map(Param::name)
                .toList();
    }

    private static void check(Param param, Signature signature, GlslCode code) {
        String name = "'" + param.name() + "'";
        if (param.is(Param.Trait.COMMON)) {
            return;
        }
        if (param.type() == ParamType.ANY || param.fallback() == Nullish.NULL) {
            throw new UserError(
                    name + " has no type that GLSL knows: give it a 'value' and a 'type', such as 'gradient'");
        }
        if (param.type() == ParamType.STRING && code.mentions(param.name()) && param.fallback() instanceof Str word) {
            throw new UserError(name + " is read by the GLSL, but " + word.describe() + " is no colour"
                    + NameHints.suggestion(word.text(), Colors.names())
                    + (param.options().isEmpty() ? " (an enum needs 'options')" : ""));
        }
        if (param.mode() != null && !namesOfType(signature, ParamType.ENUM).contains(param.mode())) {
            throw new UserError("the mode of " + name + " must name an enum parameter, not '" + param.mode() + "'");
        }
        code.declarationOf(param.name()).ifPresent(place -> {
            throw new UserError(name + " is in the declaration, so the GLSL has it already", place);
        });
    }
}
