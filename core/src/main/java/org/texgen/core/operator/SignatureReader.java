package org.texgen.core.operator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/** Reads the keys of a declaration that filters, subroutines and signals share. */
public final class SignatureReader {
    static final List<String> KEYS =
            List.of("doc", "example", "inputs", "params", "defaults", "tiles", "perPixel", "moves");

    public static final int MOST_INPUTS = 8;
    public static final int MOST_PARAMS = 128;

    private SignatureReader() {}

    /** The signature of a subroutine. */
    public static Signature read(String name, String category, Value declared, Assets assets) {
        Signature signature =
                read(name, category, new Declaration(declared, "the declaration", KEYS), assets, CommonParams.ALL);
        return signature.isMaterialMethod() && !signature.moves() ? signature.forMaterials() : signature;
    }

    /** The signature of a function that makes no texture, and so has no common parameters. */
    public static Signature readPlain(String name, String category, Value declared) {
        return read(name, category, new Declaration(declared, "the declaration", KEYS), Assets.NONE, List.of());
    }

    static Signature read(String name, String category, Declaration keys, Assets assets, List<Param> common) {
        if (keys.list("inputs").size() > MOST_INPUTS || keys.entries("params").size() > MOST_PARAMS) {
            throw new UserError("the limits are " + MOST_INPUTS + " inputs and " + MOST_PARAMS + " parameters");
        }
        Map<String, Param> params = new LinkedHashMap<>();
        keys.list("inputs").forEach(input -> add(params, ParamReader.input(input)));
        keys.entries("params")
                .forEach((key, value) -> add(params, ParamReader.param(Declaration.identifier(key), value, assets)));
        Declaration defaults = new Declaration(
                new Fields(keys.entries("defaults")),
                "'defaults'",
                common.stream().map(Param::name).toList());
        for (Param param : common) {
            Value fallback = defaults.value(param.name()).orElse(param.fallback());
            Coercion.check(param, fallback);
            params.putIfAbsent(param.name(), param.withFallback(fallback));
        }
        Signature signature = new Signature(
                name,
                category,
                keys.text("doc").orElse(""),
                keys.text("example").orElse(""),
                List.copyOf(params.values()),
                keys.says("tiles"),
                keys.says("perPixel"),
                keys.says("moves"));
        if (signature.moves() && (!signature.isMethod() || params.containsKey(CommonParams.NORMALS.name()))) {
            throw new UserError("'moves' needs a texture as the first input, and no parameter named 'normals'");
        }
        return signature;
    }

    private static void add(Map<String, Param> params, Param param) {
        if (param.follows() != null && !params.containsKey(param.follows())) {
            throw new UserError("'" + param.name() + "' follows '" + param.follows()
                    + "', which is not declared before it" + NameHints.suggestion(param.follows(), params.keySet()));
        }
        if (params.put(param.name(), param) != null) {
            throw new UserError("'" + param.name() + "' is declared twice");
        }
    }

    /** The text, if it can be the name of a filter or a subroutine. */
    public static String name(Value value) {
        if (!(value instanceof Str word)) {
            throw new UserError("the first argument must be a name, not " + value.describe());
        }
        return Declaration.identifier(word.text());
    }
}
