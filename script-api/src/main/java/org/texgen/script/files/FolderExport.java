package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;

/** Writes every output into a folder. */
final class FolderExport {
    private final ExportRun run;
    private final ExportOptions options;

    FolderExport(ExportRun run) {
        this.run = run;
        this.options = run.options;
    }

    void write() {
        Map<String, Value> outputs = Export.outputs(run.subject);
        GameEngine engine = options.target();
        if (engine != null && outputs.values().stream().noneMatch(Material::is)) {
            throw new UserError(options.prefix() + "target needs a material, and none is among the outputs ("
                    + String.join(", ", outputs.keySet()) + "). Export one, as in material({ albedo: texture })");
        }
        Map<String, List<MapFile>> maps = new LinkedHashMap<>();
        outputs.forEach((name, output) -> maps.put(name, run.choice.of(name, output, engine)));
        run.choice.checkNames();
        outputs.forEach((name, output) -> run.noteEqualVariations("'" + name + "'", output));
        run.drawer.draw(run.forEachSeed(seed -> outputs.keySet().stream()
                .flatMap(name ->
                        pictures(name, requireNonNull(outputs.get(name)), requireNonNull(maps.get(name)), seed)
                                .stream())
                .toList()));
    }

    /** The images of one output of a folder. The last of a material's to be written also writes the material's file. */
    private List<ExportedPicture> pictures(String name, Value output, List<MapFile> maps, int seed) {
        GameEngine engine = options.target();
        if (engine == null || maps.stream().noneMatch(engine::refersTo)) {
            return run.pictures(name, output, maps, engine, seed, (stored, frame) -> {});
        }
        LongFunction<Path> file = run.names.material(name, seed, engine.materialEnding());
        String title = options.seeds().isEmpty() ? name : name + "_" + seed;
        return run.pictures(
                name,
                output,
                maps,
                engine,
                seed,
                (stored, frame) ->
                        run.files.bytes(file.apply(frame), engine.describe(title, stored, file.apply(frame))));
    }
}
