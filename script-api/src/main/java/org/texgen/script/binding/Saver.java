package org.texgen.script.binding;

import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;

/** Carries out a script's {@code save}, on its thread. */
public interface Saver {
    /** The {@code options} are what the script passed after the path, and the {@code realm} is the one that called. */
    void save(Value picture, String path, Fields options, Realm realm, Builtins builtins);
}
