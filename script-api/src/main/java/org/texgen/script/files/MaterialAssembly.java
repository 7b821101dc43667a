package org.texgen.script.files;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Gathers a material's maps as they are written, on any thread, and hands on those of a frame when the last is there. */
final class MaterialAssembly {
    private final List<String> keys;
    private final ObjLongConsumer<Map<String, StoredMap>> whenWhole;
    private final Map<Long, Map<String, StoredMap>> frames = new HashMap<>();

    MaterialAssembly(List<String> keys, ObjLongConsumer<Map<String, StoredMap>> whenWhole) {
        this.keys = keys;
        this.whenWhole = whenWhole;
    }

    void add(long frame, String key, StoredMap map) {
        Map<String, StoredMap> whole = keys.contains(key) ? gather(frame, key, map) : null;
        if (whole != null) {
            whenWhole.accept(whole, frame);
        }
    }

    private synchronized @Nullable Map<String, StoredMap> gather(long frame, String key, StoredMap map) {
        Map<String, StoredMap> maps =
                frames.computeIfAbsent(frame, first -> new TreeMap<>(Comparator.comparingInt(keys::indexOf)));
        maps.put(key, map);
        return maps.size() == keys.size() ? new LinkedHashMap<>(frames.remove(frame)) : null;
    }
}
