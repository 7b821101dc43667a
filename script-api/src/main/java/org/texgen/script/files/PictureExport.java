package org.texgen.script.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.Node;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Planner;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Material;
import org.texgen.core.value.Value;

/** Writes one image, video or volume for each variation. */
final class PictureExport {
    private final ExportRun run;
    private final ExportOptions options;

    PictureExport(ExportRun run) {
        this.run = run;
        this.options = run.options;
    }

    /** What one image or a video shows: the map that the options name, or else the picture. */
    private MapFile onlyMap() {
        Value picture = run.subject.picture();
        MapFile map;
        if (options.namesMaps()) {
            List<MapFile> maps = run.choice.of("", picture, null);
            run.choice.checkNames();
            map = maps.get(maps.size() - 1);
        } else {
            map = asMapOfNeighbour(run.subject.view(picture));
        }
        run.noteEqualVariations(options.destination().toString(), map.node());
        return map;
    }

    private MapFile asMapOfNeighbour(Node texture) {
        Node bare = texture instanceof Exact exact ? exact.inner() : texture;
        return run.subject.neighbours().stream()
                .filter(Material::is)
                .flatMap(material -> ((Fields) material).entries().entrySet().stream())
                .filter(map -> map.getValue() == texture || map.getValue() == bare)
                .map(map -> new MapFile(map.getKey(), "", texture, MapRole.of(map.getKey())))
                .findFirst()
                .orElse(new MapFile("", "", texture, MapRole.TEXTURE));
    }

    private Planner.Request request(MapFile only, int seed) {
        return run.request(only.node(), options.namesMaps() ? run.subject.picture() : only.node(), seed);
    }

    void writeImage() {
        MapFile map = onlyMap();
        run.drawer.draw(run.forEachSeed(seed -> {
            LongFunction<Path> file = run.names.only(seed);
            return List.of(
                    new ExportedPicture(request(map, seed), options.format().depth(options.bits()), (frame, pixels) -> {
                        Path path = file.apply(frame);
                        run.files.image(path, pixels, map, BundledFiles.stem(path), options.alpha(), false);
                        if (!options.format().hasAlpha()) {
                            noteDroppedAlpha(pixels);
                        }
                    }));
        }));
    }

    void writeVideo() {
        MapFile map = onlyMap();
        boolean hasAlpha = VideoFormat.find(options.destination().path().at(0)).orElseThrow() == VideoFormat.GIF;
        UnaryOperator<Pixels> convert = pixels -> {
            if (!hasAlpha) {
                noteDroppedAlpha(pixels);
            }
            return options.alpha().store(pixels);
        };
        run.forEachSeed(seed -> Map.entry(run.names.only(seed).apply(0), request(map, seed)))
                .forEach(video -> {
                    Planner.Request request = video.getValue();
                    run.files
                            .gate()
                            .pass(
                                    video.getKey(),
                                    () -> Digest.of(request.size().toString())
                                            .add(request.node().digest())
                                            .build(),
                                    () -> run.drawer.video(request, convert, video.getKey()));
                });
    }

    /** Premultiplying lays the picture over black, so then the alpha has had its effect. */
    private void noteDroppedAlpha(Pixels pixels) {
        if (options.alpha() == AlphaMode.STRAIGHT && pixels.hasTransparency()) {
            run.warn(ImageFormat.droppedAlphaWarning(
                    SourceFiles.display(Path.of(options.destination().toString()))));
        }
    }

    void writeVolume() {
        if (options.compress() || options.namesMaps()) {
            throw new UserError(
                    "a volume is written whole and uncompressed; for a picture of it, write v.atlas() or v.view()");
        }
        Node atlas = run.subject.atlas((Node) run.subject.picture());
        run.noteEqualVariations(options.destination().toString(), atlas);
        run.drawer.draw(run.forEachSeed(seed -> {
            LongFunction<Path> file = run.names.only(seed);
            return List.of(new ExportedPicture(
                    Export.request(run.varied(atlas, seed), atlas, null),
                    ImageFormat.DDS.depth(options.bits()),
                    (frame, slices) -> run.files.volume(file.apply(frame), atlas, slices)));
        }));
    }
}
