package org.texgen.core.operator;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** Loads images and fonts for one load of a script. A file that an earlier load has decoded is not decoded again. */
public final class FileAssets implements Assets {
    private static final int MOST_REMEMBERED = 64;

    private static final Map<Digest, WeakReference<Value>> DECODED = new LinkedHashMap<>(16, 0.75f, true);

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

    /** The image or font in a file's content. */
    public static Value decode(ParamType type, String path, byte[] content) {
        Digest digest = Digest.of(type.label()).add(content).build();
        Digest key = Digest.of(path).add(digest).build();
        synchronized (DECODED) {
            Value known = DECODED.containsKey(key) ? DECODED.get(key).get() : null;
            if (known != null) {
                return known;
            }
        }
        Value asset = type == ParamType.FONT
                ? new Font(path, digest, ByteBuffer.wrap(content), Typeface.of(content))
                : bitmap(path, digest, content);
        synchronized (DECODED) {
            DECODED.put(key, new WeakReference<>(asset));
            if (DECODED.size() > MOST_REMEMBERED) {
                DECODED.remove(DECODED.keySet().iterator().next());
            }
        }
        return asset;
    }

    private static Bitmap bitmap(String path, Digest digest, byte[] content) {
        Pixels pixels = ImageDecoder.decode(content);
        // Of the formats with alpha, only OpenEXR gives floats.
        boolean inDoubt = pixels.depth() == Pixels.Depth.FLOAT && pixels.hasPartialAlpha();
        return new Bitmap(path, digest, ByteBuffer.wrap(content), pixels, pixels.isOpaque(), inDoubt);
    }
}
