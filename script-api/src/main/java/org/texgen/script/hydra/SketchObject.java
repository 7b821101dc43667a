package org.texgen.script.hydra;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.NameHints;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.GuestObject;
import org.texgen.script.runtime.Realm;

/** An object of Hydra's API. Like any object in JavaScript, it also keeps what a sketch assigns to it. */
abstract class SketchObject implements GuestObject, ProxyObject {
    final Realm realm;
    private final Map<String, org.graalvm.polyglot.Value> assigned = new LinkedHashMap<>();

    SketchObject(Realm realm) {
        this.realm = realm;
    }

    abstract Collection<String> names();

    /** Asked only for a name that it {@link #has}. */
    abstract Value member(String name);

    boolean has(String name) {
        return names().contains(name);
    }

    String missingMemberMessage(String name) {
        return describe() + " has no '" + name + "'" + NameHints.choices(name, names());
    }

    @Override
    public final boolean hasMember(String name) {
        boolean has = assigned.containsKey(name) || has(name);
        if (!has) {
            realm.noteMissingMember(name, () -> missingMemberMessage(name));
        }
        return has;
    }

    @Override
    public final @Nullable Object getMember(String name) {
        return assigned.containsKey(name)
                ? assigned.get(name)
                : realm.toJs(has(name) ? member(name) : Nullish.UNDEFINED);
    }

    @Override
    public final Object getMemberKeys() {
        return ProxyArray.fromList(List.copyOf(assigned.keySet()));
    }

    @Override
    public final void putMember(String name, org.graalvm.polyglot.Value value) {
        assigned.put(name, value);
    }
}
