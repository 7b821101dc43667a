package org.texgen.core.library;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.FilterKind;
import org.texgen.core.operator.FilterReader;
import org.texgen.core.solid.ViewKind;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.SourceFiles;

/** The built-in filters: the files in {@code shaders/}, each read when it is first used. */
public final class FilterLibrary {

    /** A filter, with the files that it was read from. */
    private record Parsed(Filter filter, Map<Path, Long> checksums) {}

    private static final Map<Path, Parsed> PARSED = new ConcurrentHashMap<>();

    private final SourceFiles files;
    private final SortedMap<String, Path> index;
    private final Map<String, Filter> loaded = new HashMap<>();

    /** Makes the library for one load, which notes what is read in {@code files}. */
    public FilterLibrary(SourceFiles files) {
        this(files, FilterReader.BUILT_IN_FOLDER);
    }

    /** The same for the filters of a dialect, which lie a folder deeper than the operators. */
    public FilterLibrary(SourceFiles files, Path folder) {
        this.files = files;
        index = BundledFiles.index(
                folder,
                ".glsl",
                file -> !file.startsWith(FilterReader.includeFolder())
                        && !BundledFiles.stem(file).startsWith("_"));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(index.keySet());
    }

    public synchronized Filter get(String name) {
        return loaded.computeIfAbsent(name, key -> read(requireNonNull(index.get(key), key)));
    }

    private Filter read(Path file) {
        Parsed parsed = PARSED.get(file);
        if (parsed == null || !files.unchanged(parsed.checksums)) {
            SourceFiles own = new SourceFiles();
            try {
                String category = BundledFiles.category(file);
                FilterKind kind = category.equals(ViewKind.CATEGORY) ? ViewKind.VIEW : FilterKind.TEXTURE;
                Filter filter = new FilterReader(own, file.resolveSibling(""), category, kind)
                        .parse(FilterReader.nameOf(file), own.text(file));
                parsed = new Parsed(filter, own.read());
            } finally {
                files.adopt(own);
            }
            PARSED.put(file, parsed);
        }
        return parsed.filter;
    }
}
