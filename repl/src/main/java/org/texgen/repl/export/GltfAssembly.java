package org.texgen.repl.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;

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

    /** The sink for one of {@link GltfMaterial#TEXTURES}. */
    Sheet.Sink sink(String texture) {
        return (frame, pixels) -> {
            Image image = new Image(ImageFiles.encode(pixels, ImageFormat.PNG), pixels.isOpaque());
            SortedMap<Integer, Image> all = add(frame, GltfMaterial.TEXTURES.indexOf(texture), image);
            if (all != null) {
                List<byte[]> images = all.values().stream().map(Image::png).toList();
                GltfMaterial.write(name, images, !requireNonNull(all.get(0)).opaque, file.apply(frame));
            }
        };
    }

    /** Gives the frame's images once they are complete. */
    private synchronized @Nullable SortedMap<Integer, Image> add(long frame, int index, Image image) {
        SortedMap<Integer, Image> images = frames.computeIfAbsent(frame, first -> new TreeMap<>());
        images.put(index, image);
        return images.size() == GltfMaterial.TEXTURES.size() ? frames.remove(frame) : null;
    }
}
