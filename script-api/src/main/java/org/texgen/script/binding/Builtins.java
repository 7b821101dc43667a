package org.texgen.script.binding;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Subroutine;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;
import org.texgen.script.module.Modules;
import org.texgen.script.runtime.JsFunction;
import org.texgen.script.runtime.Realm;

/** The built-in operators of one script: the filters in {@code shaders/} and the subroutines in {@code scripts/lib/}. */
public final class Builtins {
    /** The library's folder whose subroutines are members of a global of that name. */
    static final String MATERIALS = "materials";

    /** The library's folder that holds the subroutine of that name, and the methods of materials. */
    private static final String MATERIAL = "material";

    private final ScriptEnvironment environment;
    private final FilterLibrary filters;
    private final Map<String, Path> subroutines = new TreeMap<>();
    private final Set<String> names = new TreeSet<>();
    private final Map<String, Operator> loaded = new ConcurrentHashMap<>();

    Builtins(ScriptEnvironment environment, SourceFiles files) {
        this.environment = environment;
        filters = new FilterLibrary(files);
        for (Path file : BundledFiles.files(Modules.libraryFolder(), ".js")) {
            if (!BundledFiles.stem(file).startsWith("_")) {
                subroutines.put(nameOf(file), file);
            }
        }
        names.addAll(filters.names());
        names.addAll(subroutines.keySet());
    }

    /** The full name of the subroutine in a library file. */
    static String nameOf(Path file) {
        String folder = BundledFiles.category(file);
        String stem = BundledFiles.stem(file);
        boolean qualified = folder.equals(MATERIALS) || (folder.equals(MATERIAL) && !stem.equals(MATERIAL));
        return qualified ? folder + "." + stem : stem;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    Operator get(String name) {
        Operator operator = loaded.get(name);
        if (operator == null) {
            operator = read(name);
            loaded.put(name, operator);
        }
        return operator;
    }

    /** A built-in's signature. The first call for one reads its file. */
    public Signature signature(String name) {
        return get(name).signature();
    }

    /** Each built-in under its global name. None of their files is read yet. */
    Map<String, Value> globals() {
        Map<String, Value> globals = new HashMap<>();
        Map<String, Value> materials = new TreeMap<>();
        for (String name : names) {
            String last = name.substring(name.indexOf('.') + 1);
            if (name.startsWith(MATERIALS + ".")) {
                materials.put(last, new Operator.Lazy(name, this));
            } else if (name.equals(last) || !names.contains(last)) {
                globals.put(last, new Operator.Lazy(name, this));
            }
        }
        globals.put(MATERIALS, new Namespace(MATERIALS, materials));
        return globals;
    }

    /** Calls a built-in that names no file, and gives a single texture. */
    Node texture(String name, Value... arguments) {
        return (Node) call(name, arguments);
    }

    /** Calls a built-in that names no file. */
    Value call(String name, Value... arguments) {
        return get(name).call(List.of(arguments), Assets.NONE, () -> null);
    }

    private Operator read(String name) {
        Path file = subroutines.get(name);
        if (!filters.names().contains(name)) {
            return load(requireNonNull(file, name));
        }
        Operator.OfFilter filter = new Operator.OfFilter(filters.get(name));
        return Move.around(file == null ? filter : new Operator.Extended(filter, Move.without(load(file))), this);
    }

    private Operator load(Path file) {
        if (export(file, "default").orElse(null) instanceof Operator operator) {
            return operator;
        }
        throw new UserError(SourceFiles.display(file) + " must export a subroutine as its default");
    }

    /** The body of a subroutine, which a function that a file of the library exports makes of {@code arguments}. */
    Subroutine.Body body(String name, String file, String function, Value... arguments) {
        String need = file + " must export " + function + ", a function that gives a function";
        JsFunction factory = JsFunction.of(
                export(Modules.libraryFolder().resolve(file), function).orElse(Nullish.UNDEFINED), need);
        return new SubroutineBody(
                environment.libraryRealm(), name, JsFunction.of(factory.apply(List.of(arguments)), need));
    }

    private Optional<Value> export(Path file, String name) {
        Realm library = environment.libraryRealm();
        return library.enter(() -> Optional.ofNullable(
                        library.exportsOf(environment.runtime().modules().library(file))
                                .get(name))
                .flatMap(library::tryToJava));
    }
}
