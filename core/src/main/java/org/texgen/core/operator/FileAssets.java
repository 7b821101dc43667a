package org.texgen.core.operator;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.CubeFile;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.image.read.SvgImage;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** Loads images, fonts and colour tables for one load of a script. A file that an earlier load has decoded is not decoded again. */
public final class FileAssets implements Assets {
    private static final int MOST_REMEMBERED = 64;

    private static final Map<Digest, WeakReference<Asset>> DECODED = new LinkedHashMap<>(16, 0.75f, true);

    private final SourceFiles files;
    private final Supplier<Path> folder;
    private final Consumer<String> warnings;

    private FileAssets(SourceFiles files, Supplier<Path> folder, Consumer<String> warnings) {
        this.files = files;
        this.folder = folder;
        this.warnings = warnings;
    }

    /** Assets whose paths lead from the folder that {@code folder} gives when asked. */
    public static Assets from(SourceFiles files, Supplier<Path> folder, Consumer<String> warnings) {
        return new FileAssets(files, folder, warnings);
    }

    /** For where no script runs, so that there is no host to warn. */
    public static Assets from(SourceFiles files, Supplier<Path> folder) {
        return from(files, folder, warning -> {});
    }

    @Override
    public Value load(ParamType type, String path) {
        Path file = SourceFiles.resolve(folder.get(), path);
        byte[] content = files.bytes(file);
        try {
            return decode(type, path, content);
        } catch (UserError e) {
            throw e.within("cannot read " + SourceFiles.display(file));
        }
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    /** The image, font or colour table in a file's content. */
    public static Asset decode(ParamType type, String path, byte[] content) {
        Digest digest = Digest.of(type.label()).add(content).build();
        Digest key = Digest.of(path).add(digest).build();
        synchronized (DECODED) {
            Asset known = DECODED.containsKey(key) ? DECODED.get(key).get() : null;
            if (known != null) {
                return known;
            }
        }
        ByteBuffer file = ByteBuffer.wrap(content);
        Asset asset =
                switch (type) {
                    case FONT -> new Font(path, digest, file, Typeface.of(content));
                    case LUT -> new ColorTable(path, digest, file, CubeFile.read(content));
                    default ->
                        SvgImage.isIn(content)
                                ? new Drawing(path, digest, file, new SvgImage(content))
                                : bitmap(path, digest, content);
                };
        synchronized (DECODED) {
            DECODED.put(key, new WeakReference<>(asset));
            if (DECODED.size() > MOST_REMEMBERED) {
                DECODED.remove(DECODED.keySet().iterator().next());
            }
        }
        return asset;
    }

    private static Bitmap bitmap(String path, Digest digest, byte[] content) {
        List<String> notes = new ArrayList<>();
        Pixels pixels = ImageDecoder.decode(content, notes::add);
        boolean inDoubt = ImageDecoder.mayBePremultiplied(content) && pixels.hasPartialAlpha();
        return new Bitmap(
                path, digest, ByteBuffer.wrap(content), pixels, pixels.isOpaque(), inDoubt, List.copyOf(notes));
    }
}
