package org.texgen.script.runtime;

import org.graalvm.polyglot.proxy.Proxy;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;

/** An object of a dialect. JavaScript holds it as it is, and so it gets its arguments as they are. */
public interface GuestObject extends Value, Proxy {

    /** What it stands for as an argument of the API. */
    default Value asArgument() {
        return this;
    }

    @Override
    default Digest digest() {
        return Digest.of(describe()).build();
    }
}
