package org.texgen.script.binding;

import java.util.Map;
import java.util.TreeSet;
import org.texgen.core.source.NameHints;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** A global with fixed members, such as {@code midi}. */
public record Namespace(String name, Map<String, Value> members) implements Value {
    @Override
    public Digest digest() {
        return Digest.of("namespace").add(name).build();
    }

    @Override
    public String describe() {
        return name + ", which has " + NameHints.list(new TreeSet<>(members.keySet()));
    }
}
