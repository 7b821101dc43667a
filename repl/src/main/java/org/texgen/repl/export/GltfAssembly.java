package org.texgen.repl.export;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.source.Home;

/** Gathers a material's images as they are encoded, and writes the glTF files when the last one is there. */
final class GltfAssembly {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Image(byte[] png, boolean opaque) {}

    private final String name;
    private final LongFunction<Path> file;
    private final Map<Long, SortedMap<Integer, Image>> frames = new HashMap<>();

    GltfAssembly(String name, LongFunction<Path> file) {
        this.name = name;
        this.file = file;
    }

    /** The sink for one of {@link Gltf#TEXTURES}. */
    Sheet.Sink sink(String texture) {
        return (frame, pixels) -> {
            SortedMap<Integer, Image> all = add(frame, Gltf.TEXTURES.indexOf(texture), encode(pixels));
            if (all != null) {
                write(file.apply(frame), all);
            }
        };
    }

    private static Image encode(Pixels pixels) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageFiles.encode(pixels, ImageFormat.PNG, png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Image(png.toByteArray(), pixels.isOpaque());
    }

    /** Gives the frame's images once they are complete. */
    private synchronized @Nullable SortedMap<Integer, Image> add(long frame, int index, Image image) {
        SortedMap<Integer, Image> images = frames.computeIfAbsent(frame, first -> new TreeMap<>());
        images.put(index, image);
        return images.size() == Gltf.TEXTURES.size() ? frames.remove(frame) : null;
    }

    private void write(Path target, SortedMap<Integer, Image> images) {
        Gltf asset = new Gltf(name, !requireNonNull(images.get(0)).opaque);
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".glb")) {
            images.values().forEach(image -> asset.embedImage(image.png));
            OutputFile.write(target, asset::writeBinary);
            return;
        }
        images.forEach((index, image) -> {
            String imageName = Home.stem(target) + "_" + Gltf.TEXTURES.get(index) + ".png";
            OutputFile.write(target.resolveSibling(imageName), out -> out.write(image.png));
            asset.linkImage(imageName);
        });
        OutputFile.write(target, asset::writeText);
    }
}
