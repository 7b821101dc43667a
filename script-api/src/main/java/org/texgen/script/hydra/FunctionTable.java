package org.texgen.script.hydra;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.source.SourceFiles;

/** The functions that a sketch can call: the files in {@code shaders/hydra/functions/}, and those that it has set. */
public final class FunctionTable {
    static final Path FOLDER = FilterReader.BUILT_IN_FOLDER.resolve("hydra/functions");
    /** Known without reading their files, so that a sketch reads only those that it calls. */
    private static final Set<String> SOURCES = Set.of("osc", "noise", "voronoi", "shape", "gradient", "solid", "src");

    private final FilterLibrary files;
    private final Map<String, HydraFunction> own = new ConcurrentHashMap<>();

    FunctionTable(SourceFiles read) {
        files = new FilterLibrary(read, FOLDER);
    }

    /** The names of the sources, or else those of the methods. */
    public Set<String> names(boolean sources) {
        return Stream.concat(files.names().stream(), own.keySet().stream())
                .filter(name -> has(name, sources))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    boolean has(String name, boolean asSource) {
        HydraFunction set = own.get(name);
        return (set != null && set.startsChain() == asSource)
                || (files.names().contains(name) && SOURCES.contains(name) == asSource);
    }

    public Optional<HydraFunction> find(String name, boolean asSource) {
        return Optional.ofNullable(own.get(name))
                .filter(set -> set.startsChain() == asSource)
                .or(() -> has(name, asSource) ? Optional.of(HydraFunction.of(files.get(name))) : Optional.empty());
    }

    /** Hydra's own, also where a sketch has replaced it. */
    HydraFunction src() {
        return HydraFunction.of(files.get("src"));
    }

    void set(HydraFunction function) {
        own.put(function.name(), function);
    }
}
