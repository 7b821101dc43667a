package org.texgen.script.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Seeds;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.solid.GltfAsset;
import org.texgen.core.solid.MappedMesh;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Covering;
import org.texgen.script.binding.Solids;

/** Turns pictures into the files that a path and its options ask for. Every way of saving ends here. */
public final class Export {
    private final ExportOptions options;
    private final Exportable subject;
    private final ExportDrawer drawer;

    /** Gathered from the encoders' threads, to be told once each at the end. */
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    private final FileWriter files;
    private final FileNames names;
    private final MapChoice choice;
    private final Map<Integer, Seeds> variations = new HashMap<>();

    private Export(ExportOptions options, Exportable subject, ExportDrawer drawer, FileGate gate) {
        this.options = options;
        this.subject = subject;
        this.drawer = drawer;
        this.files = new FileWriter(options, gate, warnings::add);
        this.names = new FileNames(options);
        this.choice = new MapChoice(options, warnings::add);
    }

    /** Writes the files. {@code warn} then hears what they could not hold, on this thread. */
    public static void write(
            ExportOptions options, Exportable subject, ExportDrawer drawer, FileGate gate, Consumer<String> warn) {
        Export export = new Export(options, subject, drawer, gate);
        try {
            export.write();
        } finally {
            export.warnings.forEach(warn);
        }
    }

    /** The textures that an export would draw. */
    public static Value drawn(ExportOptions options, Exportable subject) {
        return switch (options.destination().kind()) {
            case IMAGE, VIDEO -> options.namesMaps() ? subject.picture() : subject.view(subject.picture());
            case GLTF, OBJ -> subject.picture();
            case FOLDER -> new Fields(outputs(subject));
        };
    }

    /** What a folder gets, with each solid as its view. */
    public static Map<String, Value> outputs(Exportable subject) {
        Map<String, Value> outputs = new LinkedHashMap<>(subject.outputs());
        outputs.replaceAll((name, output) ->
                Texture.replace(output, Node.class, node -> Solids.isSolid(node) ? subject.view(node) : node));
        return outputs;
    }

    /** A texture of an output at its size. One that has none takes that of the first of its siblings that has. */
    public static Planner.Request request(Node texture, Value output, @Nullable Size asked) {
        Size siblings = Node.in(output).stream()
                .map(Node::naturalSize)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(Planner.FILE_SIZE);
        return new Planner.Request(texture, Planner.sizeOf(texture, asked, siblings));
    }

    private void write() {
        switch (options.destination().kind()) {
            case IMAGE -> {
                if (Solids.isVolume(subject.picture()) && options.format() == ImageFormat.DDS) {
                    writeVolume();
                } else {
                    writeImage();
                }
            }
            case VIDEO -> writeVideo();
            case GLTF, OBJ -> writeModel();
            case FOLDER -> writeFolder();
        }
    }

    /** Has every variation's files named, and so any clash found, before the first is drawn. */
    private <T> List<T> forEachSeed(IntFunction<T> variation) {
        return (options.seeds().isEmpty() ? List.of(0) : options.seeds())
                .stream().map(variation::apply).toList();
    }

    private Planner.Request request(Node texture, Value output, int seed) {
        return new Planner.Request(
                varied(texture, seed), request(texture, output, options.size()).size());
    }

    private Node varied(Node texture, int seed) {
        return variations.computeIfAbsent(seed, Seeds::new).vary(texture);
    }

    private void noteEqualVariations(String name, Value output) {
        if (options.seeds().size() > 1 && !Seeds.matterTo(output)) {
            warnings.add("the variations of " + name + " are all alike, as nothing in it depends on a seed");
        }
    }

    /** What one image or a video shows: the map that the options name, or else the picture. */
    private MapFile onlyMap() {
        Value picture = subject.picture();
        MapFile map;
        if (options.namesMaps()) {
            List<MapFile> maps = choice.of("", picture, null);
            choice.checkNames();
            map = maps.get(maps.size() - 1);
        } else {
            map = asMapOfNeighbour(subject.view(picture));
        }
        noteEqualVariations(options.destination().toString(), map.node());
        return map;
    }

    private MapFile asMapOfNeighbour(Node texture) {
        Node bare = texture instanceof Exact exact ? exact.inner() : texture;
        return subject.neighbours().stream()
                .filter(Material::is)
                .flatMap(material -> ((Fields) material).entries().entrySet().stream())
                .filter(map -> map.getValue() == texture || map.getValue() == bare)
                .map(map -> new MapFile(map.getKey(), "", texture, MapRole.of(map.getKey())))
                .findFirst()
                .orElse(new MapFile("", "", texture, MapRole.TEXTURE));
    }

    private Planner.Request request(MapFile only, int seed) {
        return request(only.node(), options.namesMaps() ? subject.picture() : only.node(), seed);
    }

    private void writeImage() {
        MapFile map = onlyMap();
        drawer.draw(forEachSeed(seed -> {
            LongFunction<Path> file = names.only(seed);
            return List.of(
                    new ExportedPicture(request(map, seed), options.format().depth(options.bits()), (frame, pixels) -> {
                        Path path = file.apply(frame);
                        files.image(path, pixels, map, BundledFiles.stem(path), options.alpha(), false);
                        if (!options.format().hasAlpha()) {
                            noteDroppedAlpha(pixels);
                        }
                    }));
        }));
    }

    private void writeVideo() {
        MapFile map = onlyMap();
        boolean hasAlpha = VideoFormat.find(options.destination().path().at(0)).orElseThrow() == VideoFormat.GIF;
        UnaryOperator<Pixels> convert = pixels -> {
            if (!hasAlpha) {
                noteDroppedAlpha(pixels);
            }
            return options.alpha().store(pixels);
        };
        forEachSeed(seed -> Map.entry(names.only(seed).apply(0), request(map, seed)))
                .forEach(video -> {
                    Planner.Request request = video.getValue();
                    files.gate()
                            .pass(
                                    video.getKey(),
                                    () -> Digest.of(request.size().toString())
                                            .add(request.node().digest())
                                            .build(),
                                    () -> drawer.video(request, convert, video.getKey()));
                });
    }

    /** Premultiplying lays the picture over black, so then the alpha has had its effect. */
    private void noteDroppedAlpha(Pixels pixels) {
        if (options.alpha() == AlphaMode.STRAIGHT && pixels.hasTransparency()) {
            warnings.add(ImageFormat.droppedAlphaWarning(
                    SourceFiles.display(Path.of(options.destination().toString()))));
        }
    }

    private void writeVolume() {
        if (options.compress() || options.namesMaps()) {
            throw new UserError(
                    "a volume is written whole and uncompressed; for a picture of it, write v.atlas() or v.view()");
        }
        Node atlas = subject.atlas((Node) subject.picture());
        noteEqualVariations(options.destination().toString(), atlas);
        drawer.draw(forEachSeed(seed -> {
            LongFunction<Path> file = names.only(seed);
            return List.of(new ExportedPicture(
                    request(varied(atlas, seed), atlas, null),
                    ImageFormat.DDS.depth(options.bits()),
                    (frame, slices) -> files.volume(file.apply(frame), atlas, slices)));
        }));
    }

    private void writeFolder() {
        Map<String, Value> outputs = outputs(subject);
        GameEngine engine = options.target();
        if (engine != null && outputs.values().stream().noneMatch(Material::is)) {
            throw new UserError(options.prefix() + "target needs a material, and none is among the outputs ("
                    + String.join(", ", outputs.keySet()) + "). Export one, as in material({ albedo: texture })");
        }
        Map<String, List<MapFile>> maps = new LinkedHashMap<>();
        outputs.forEach((name, output) -> maps.put(name, choice.of(name, output, engine)));
        choice.checkNames();
        outputs.forEach((name, output) -> noteEqualVariations("'" + name + "'", output));
        drawer.draw(forEachSeed(seed -> outputs.keySet().stream()
                .flatMap(name ->
                        pictures(name, requireNonNull(outputs.get(name)), requireNonNull(maps.get(name)), seed)
                                .stream())
                .toList()));
    }

    /** The images of one output of a folder. The last of a material's to be written also writes the material's file. */
    private List<ExportedPicture> pictures(String name, Value output, List<MapFile> maps, int seed) {
        GameEngine engine = options.target();
        if (engine == null || maps.stream().noneMatch(engine::refersTo)) {
            return pictures(name, output, maps, engine, seed, (stored, frame) -> {});
        }
        LongFunction<Path> file = names.material(name, seed, engine.materialEnding());
        String title = options.seeds().isEmpty() ? name : name + "_" + seed;
        return pictures(
                name,
                output,
                maps,
                engine,
                seed,
                (stored, frame) -> files.bytes(file.apply(frame), engine.describe(title, stored, file.apply(frame))));
    }

    private List<ExportedPicture> pictures(
            String name,
            Value output,
            List<MapFile> maps,
            @Nullable GameEngine engine,
            int seed,
            ObjLongConsumer<Map<String, StoredMap>> whenWritten) {
        List<MapFile> referredTo = engine == null
                ? List.of()
                : maps.stream().filter(engine::refersTo).toList();
        MaterialAssembly assembly =
                new MaterialAssembly(referredTo.stream().map(MapFile::key).toList(), whenWritten);
        boolean embedded = options.destination().kind() == Destination.Kind.GLTF
                && GltfAsset.isBinary(options.destination().path().at(0));
        return maps.stream()
                .map(map -> {
                    MapWriter writer = new MapWriter(
                            files, engine, name, map, embedded ? null : names.image(name, seed, map.suffix()));
                    return new ExportedPicture(request(map.node(), output, seed), writer.depth(), (frame, pixels) -> {
                        StoredMap stored = writer.write(frame, pixels);
                        if (referredTo.contains(map)) {
                            assembly.add(frame, map.key(), stored);
                        }
                    });
                })
                .toList();
    }

    private void writeModel() {
        Value picture = subject.picture();
        boolean gltf = options.destination().kind() == Destination.Kind.GLTF;
        Optional<Node> solid = Material.is(picture) ? Optional.empty() : Solids.meshIn(picture);
        if (solid.isEmpty() && !(gltf && Material.is(picture))) {
            throw new UserError(options.destination() + " needs " + (gltf ? "a material, " : "")
                    + "a surface or a terrain, and the picture is " + picture.describe()
                    + (options.prefix().isEmpty() ? "" : ". Pick one with --output")
                    + (gltf ? ". material({ albedo: texture }) makes a material" : ""));
        }
        noteEqualVariations(options.destination().toString(), picture);
        Optional<Covering> covering = gltf ? Covering.of(picture) : Optional.empty();
        if (solid.isEmpty()) {
            writeSquare(picture);
        } else if (covering.isPresent()) {
            writeCoveredMesh(solid.get(), covering.get());
        } else {
            choice.checkNames();
            forEachSeed(seed -> Map.entry(seed, names.only(seed)))
                    .forEach(mesh -> drawer.mesh(
                            varied(solid.get(), mesh.getKey()),
                            (triangles, frame) -> files.mesh(mesh.getValue().apply(frame), triangles)));
        }
    }

    private List<MapFile> gltfMaps(Value material) {
        List<MapFile> maps = new ArrayList<>(choice.of("", material, GameEngine.GLTF));
        choice.checkNames();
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
        drawer.draw(forEachSeed(seed -> {
            LongFunction<Path> file = names.only(seed);
            return pictures(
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
            warnings.add("the mesh carries the view's material alone, without steep and peak");
        }
        Fields material = covering.material();
        List<MapFile> maps = gltfMaps(material);
        // The images wait for their frame's mesh. Those inside the file are kept only once if they don't move.
        boolean perFrame = material.moves()
                || !GltfAsset.isBinary(options.destination().path().at(0));
        forEachSeed(seed -> Map.entry(seed, names.only(seed))).forEach(variation -> {
            Map<Long, Map<String, StoredMap>> images = new ConcurrentHashMap<>();
            drawer.draw(List.of(pictures(
                    "",
                    material,
                    maps,
                    GameEngine.GLTF,
                    variation.getKey(),
                    (stored, frame) -> images.put(perFrame ? frame : 0, stored))));
            drawer.mesh(
                    varied(solid, variation.getKey()),
                    (mesh, frame) -> writeGltf(
                            variation.getValue().apply(frame),
                            requireNonNull(images.get(perFrame ? frame : 0)),
                            MappedMesh.boxMapped(mesh, covering.tileSize())));
        });
    }

    private void writeGltf(Path file, Map<String, StoredMap> maps, MappedMesh mesh) {
        files.bytes(file, GltfMaterial.content(BundledFiles.stem(file), maps, mesh, file));
    }
}
