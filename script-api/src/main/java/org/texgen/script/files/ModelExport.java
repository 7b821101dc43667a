package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import org.texgen.core.graph.Node;
import org.texgen.core.solid.GltfAsset;
import org.texgen.core.solid.MappedMesh;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Covering;
import org.texgen.script.binding.Solids;

/** Writes a mesh, or a material on a square, as glTF or OBJ. */
final class ModelExport {
    private final ExportRun run;
    private final ExportOptions options;

    ModelExport(ExportRun run) {
        this.run = run;
        this.options = run.options;
    }

    void write() {
        Value picture = run.subject.picture();
        boolean gltf = options.destination().kind() == Destination.Kind.GLTF;
        Optional<Node> solid = Material.is(picture) ? Optional.empty() : Solids.meshIn(picture);
        if (solid.isEmpty() && !(gltf && Material.is(picture))) {
            throw new UserError(options.destination() + " needs " + (gltf ? "a material, " : "")
                    + "a surface or a terrain, and the picture is " + picture.describe()
                    + (options.prefix().isEmpty() ? "" : ". Pick one with --output")
                    + (gltf ? ". material({ albedo: texture }) makes a material" : ""));
        }
        run.noteEqualVariations(options.destination().toString(), picture);
        Optional<Covering> covering = gltf ? Covering.of(picture) : Optional.empty();
        if (solid.isEmpty()) {
            writeSquare(picture);
        } else if (covering.isPresent()) {
            writeCoveredMesh(solid.get(), covering.get());
        } else {
            run.choice.checkNames();
            run.forEachSeed(seed -> Map.entry(seed, run.names.only(seed)))
                    .forEach(mesh -> run.drawer.mesh(
                            run.varied(solid.get(), mesh.getKey()),
                            (triangles, frame) -> run.files.mesh(mesh.getValue().apply(frame), triangles)));
        }
    }

    private List<MapFile> gltfMaps(Value material) {
        List<MapFile> maps = new ArrayList<>(run.choice.of("", material, GameEngine.GLTF));
        run.choice.checkNames();
        for (MapFile map : maps) {
            if (!GameEngine.GLTF.refersTo(map) && options.namesMaps()) {
                throw new UserError("glTF has no place for the map '" + map.key() + "'; write a folder");
            }
        }
        maps.removeIf(map -> !GameEngine.GLTF.refersTo(map));
        return maps;
    }

    private void writeSquare(Value material) {
        List<MapFile> maps = gltfMaps(material);
        run.drawer.draw(run.forEachSeed(seed -> {
            LongFunction<Path> file = run.names.only(seed);
            return run.pictures(
                    "",
                    material,
                    maps,
                    GameEngine.GLTF,
                    seed,
                    (stored, frame) -> writeGltf(file.apply(frame), stored, MappedMesh.square()));
        }));
    }

    private void writeCoveredMesh(Node solid, Covering covering) {
        if (covering.hasLayers()) {
            run.warn("the mesh carries the view's material alone, without steep and peak");
        }
        Fields material = covering.material();
        List<MapFile> maps = gltfMaps(material);
        // The images wait for their frame's mesh. Those inside the file are kept only once if they don't move.
        boolean perFrame = material.moves()
                || !GltfAsset.isBinary(options.destination().path().at(0));
        run.forEachSeed(seed -> Map.entry(seed, run.names.only(seed))).forEach(variation -> {
            Map<Long, Map<String, StoredMap>> images = new ConcurrentHashMap<>();
            run.drawer.draw(List.of(run.pictures(
                    "",
                    material,
                    maps,
                    GameEngine.GLTF,
                    variation.getKey(),
                    (stored, frame) -> images.put(perFrame ? frame : 0, stored))));
            run.drawer.mesh(
                    run.varied(solid, variation.getKey()),
                    (mesh, frame) -> writeGltf(
                            variation.getValue().apply(frame),
                            requireNonNull(images.get(perFrame ? frame : 0)),
                            MappedMesh.boxMapped(mesh, covering.tileSize())));
        });
    }

    private void writeGltf(Path file, Map<String, StoredMap> maps, MappedMesh mesh) {
        run.files.bytes(file, GltfMaterial.content(BundledFiles.stem(file), maps, mesh, file));
    }
}
