package org.texgen.core.value;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.NameHints;

/**
 * A plain object, with its keys in order: named arguments, a declaration, or the outputs of a subroutine.
 *
 * @param masks textures that go wherever the entries go, but are not among the keys, as a material's are
 */
public record Fields(Map<String, Value> entries, Map<String, Value> masks) implements Value {
    public static final Fields EMPTY = new Fields(Map.of());

    /** What the name of a mask starts with in {@link #namedParts}. */
    public static final String MASK_PREFIX = "masks.";

    public Fields {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        masks = masks.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(masks));
    }

    public Fields(Map<String, Value> entries) {
        this(entries, Map.of());
    }

    public @Nullable Value get(String key) {
        return entries.get(key);
    }

    public Set<String> keys() {
        return entries.keySet();
    }

    /** Whether this is a group of textures: one at least, and nothing else. */
    public boolean allTextures() {
        return !entries.isEmpty() && entries.values().stream().allMatch(Texture.class::isInstance);
    }

    /** The entries, and then the masks. */
    public Map<String, Value> namedParts() {
        if (masks.isEmpty()) {
            return entries;
        }
        Map<String, Value> all = new LinkedHashMap<>(entries);
        masks.forEach((name, mask) -> all.put(MASK_PREFIX + name, mask));
        return all;
    }

    @Override
    public List<Value> parts() {
        return List.copyOf(namedParts().values());
    }

    @Override
    public Value withParts(List<Value> parts) {
        Iterator<Value> next = parts.iterator();
        return new Fields(refilled(entries, next), refilled(masks, next));
    }

    private static Map<String, Value> refilled(Map<String, Value> old, Iterator<Value> values) {
        Map<String, Value> changed = new LinkedHashMap<>();
        old.keySet().forEach(key -> changed.put(key, values.next()));
        return changed;
    }

    @Override
    public Digest digest() {
        Digest.Builder digest = Digest.of("{}");
        namedParts().forEach((key, value) -> digest.add(key).add(value.digest()));
        return digest.build();
    }

    @Override
    public String describe() {
        return entries.isEmpty() ? "{}" : "an object with " + NameHints.list(keys());
    }
}
