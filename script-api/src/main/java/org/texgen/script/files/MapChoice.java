package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;

/** Decides which images an output becomes, by its target, the chosen maps and the packs. */
final class MapChoice {
    private final FilterLibrary filters = new FilterLibrary(new SourceFiles());
    private final ExportOptions options;
    private final Consumer<String> warn;

    /** Whatever could have been chosen of the outputs so far. */
    private final Set<String> choosable = new LinkedHashSet<>();

    private final Set<String> packable = new LinkedHashSet<>();
    private final Set<ChannelPack> made = new HashSet<>();

    MapChoice(ExportOptions options, Consumer<String> warn) {
        this.options = options;
        this.warn = warn;
    }

    List<MapFile> of(String name, Value output, @Nullable GameEngine engine) {
        if (!(output instanceof Fields group)) {
            return List.of(new MapFile("", "", (Node) output, MapRole.TEXTURE));
        }
        MaterialMaps maps = new MaterialMaps(group, filters);
        boolean packs = engine != null && Material.is(group);
        List<MapFile> files = new ArrayList<>(packs ? requireNonNull(engine).files(maps) : List.of());
        group.keys().stream()
                .filter(key -> !packs || !Material.MAPS.contains(key))
                .forEach(key -> files.add(maps.file(key)));
        if (!options.maps().isEmpty()) {
            // A map that the engine has no use for is written if it is asked for.
            maps.names().stream()
                    .filter(key -> files.stream().noneMatch(file -> file.isCalled(key)))
                    .toList()
                    .forEach(key -> files.add(maps.file(key)));
            files.forEach(file -> choosable.addAll(file.names()));
            files.removeIf(file -> options.maps().stream().noneMatch(file::isCalled));
        }
        packable.addAll(maps.names());
        for (ChannelPack pack : options.packs()) {
            choosable.add(pack.name());
            if (maps.names().containsAll(pack.maps())) {
                files.add(maps.packed(pack));
                made.add(pack);
            } else if (Material.is(group)) {
                warn.accept("'" + name + "' gets no " + pack.name() + ", as it lacks a map for that");
            }
        }
        return files;
    }

    /** Refuses a name that none of the outputs has had. */
    void checkNames() {
        if (options.namesMaps() && packable.isEmpty()) {
            throw new UserError(options.prefix() + (options.maps().isEmpty() ? "pack" : "maps")
                    + " needs a material, and there is none. Make one, as in material({ albedo: texture })");
        }
        for (String name : options.maps()) {
            if (choosable.stream().noneMatch(name::equalsIgnoreCase)) {
                throw unknown("maps", name, choosable);
            }
        }
        for (ChannelPack pack : options.packs()) {
            if (!made.contains(pack)) {
                throw pack.maps().stream()
                        .filter(name -> !packable.contains(name))
                        .findFirst()
                        .map(name -> unknown("pack", name, packable))
                        .orElseGet(() -> new UserError(
                                options.prefix() + "pack: no one output has all of " + NameHints.list(pack.maps())));
            }
        }
    }

    private UserError unknown(String option, String name, Set<String> valid) {
        return new UserError(
                options.prefix() + option + ": there is no map '" + name + "'" + NameHints.choices(name, valid));
    }
}
