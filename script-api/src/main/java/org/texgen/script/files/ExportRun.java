package org.texgen.script.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Seeds;
import org.texgen.core.plan.Planner;
import org.texgen.core.solid.GltfAsset;
import org.texgen.core.value.Value;

/** What the kinds of export share while one is under way: its names, its variations and its warnings. */
final class ExportRun {
    final ExportOptions options;
    final Exportable subject;
    final ExportDrawer drawer;

    /** Gathered from the encoders' threads, to be told once each at the end. */
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    final ExportFiles files;
    final FileNames names;
    final MapChoice choice;
    private final Map<Integer, Seeds> variations = new HashMap<>();

    ExportRun(ExportOptions options, Exportable subject, ExportDrawer drawer, FileGate gate) {
        this.options = options;
        this.subject = subject;
        this.drawer = drawer;
        this.files = new ExportFiles(options, gate, warnings::add);
        this.names = new FileNames(options);
        this.choice = new MapChoice(options, warnings::add);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Set<String> warnings() {
        return warnings;
    }

    /** Has every variation's files named, and so any clash found, before the first is drawn. */
    <T> List<T> forEachSeed(IntFunction<T> variation) {
        return (options.seeds().isEmpty() ? List.of(0) : options.seeds())
                .stream().map(variation::apply).toList();
    }

    Planner.Request request(Node texture, Value output, int seed) {
        return new Planner.Request(
                varied(texture, seed),
                Export.request(texture, output, options.size()).size());
    }

    Node varied(Node texture, int seed) {
        return variations.computeIfAbsent(seed, Seeds::new).vary(texture);
    }

    void noteEqualVariations(String name, Value output) {
        if (options.seeds().size() > 1 && !Seeds.matterTo(output)) {
            warnings.add("the variations of " + name + " are all alike, as nothing in it depends on a seed");
        }
    }

    /** The images of one output. {@code whenWritten} gets those that the material's file refers to, in each frame. */
    List<ExportedPicture> pictures(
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
}
