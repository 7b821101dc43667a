package org.texgen.core.operator;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Typeface;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** Loads images and fonts for one load of a script. A file that an earlier load has decoded is not decoded again. */
public final class FileAssets {
    private static final int MOST_REMEMBERED = 64;

    private static final Map<Digest, WeakReference<Value>> DECODED = new LinkedHashMap<>(16, 0.75f, true);

    private FileAssets() {}

    /** Assets whose paths lead from the folder that {@code folder} gives when asked. */
    public static Assets from(SourceFiles files, Supplier<Path> folder) {
        return (type, path) -> {
            Path file = SourceFiles.resolve(folder.get(), path);
            byte[] content = files.bytes(file);
            Digest digest = Digest.of(type.label()).add(content).build();
            try {
                return decode(type, path, digest, content);
            } catch (UserError e) {
                throw e.within("cannot read " + SourceFiles.display(file));
            }
        };
    }

    private static Value decode(ParamType type, String path, Digest digest, byte[] content) {
        Digest key = Digest.of(path).add(digest).build();
        synchronized (DECODED) {
            Value known = DECODED.containsKey(key) ? DECODED.get(key).get() : null;
            if (known != null) {
                return known;
            }
        }
        Value asset = type == ParamType.FONT
                ? new Font(path, digest, Typeface.of(content))
                : new Bitmap(path, digest, ImageFiles.decode(content));
        synchronized (DECODED) {
            DECODED.put(key, new WeakReference<>(asset));
            if (DECODED.size() > MOST_REMEMBERED) {
                DECODED.remove(DECODED.keySet().iterator().next());
            }
        }
        return asset;
    }
}
