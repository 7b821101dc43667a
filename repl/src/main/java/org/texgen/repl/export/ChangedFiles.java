package org.texgen.repl.export;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.value.Digest;
import org.texgen.script.files.FileGate;

/** Lets a file be written only if it would differ from the last time, or if something else has touched it since. */
public final class ChangedFiles implements FileGate {
    private record Written(Digest content, Object stamp) {}

    private final Map<Path, Written> known = new ConcurrentHashMap<>();
    private final Set<Path> fresh = new ConcurrentSkipListSet<>();

    @Override
    public void pass(Path file, Supplier<Digest> content, Runnable writing) {
        Path key = file.toAbsolutePath().normalize();
        Digest wanted = content.get();
        if (!new Written(wanted, stamp(key)).equals(known.get(key))) {
            writing.run();
            known.put(key, new Written(wanted, stamp(key)));
            fresh.add(key);
        }
    }

    /** The files that have been written since this was last asked, in the order of their names. */
    public List<Path> takeWritten() {
        List<Path> taken = List.copyOf(fresh);
        fresh.clear();
        return taken;
    }

    /** Files as a message names them: a folder once, and then its files. */
    public static String describe(List<Path> files) {
        Path folder = files.get(0).getParent();
        if (files.size() > 1 && folder != null && files.stream().allMatch(file -> file.startsWith(folder))) {
            String shown = SourceFiles.display(folder);
            return NameHints.list(files.stream()
                            .map(file -> folder.relativize(file).toString())
                            .toList())
                    + (shown.isEmpty() ? "" : " in " + shown + File.separator);
        }
        return NameHints.list(files.stream().map(SourceFiles::display).toList());
    }

    private static Object stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(attributes.lastModifiedTime(), attributes.size());
        } catch (IOException missing) {
            return new Object();
        }
    }
}
