package org.texgen.script.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.operator.Signature;
import org.texgen.core.value.Value;

/** The API as a realm sees it: its globals, and what JavaScript can do with the values that they give. */
public interface ApiBindings {
    Map<String, Value> globals();

    /** The members of a value that {@code Object.keys} and spreading see. */
    Map<String, Value> properties(Value value);

    /** A property or a method of a value. */
    @Nullable
    Value member(Value value, String name);

    /** Whether the value is a function of the API, and so one for {@link #call}. */
    boolean isFunction(Value value);

    Value call(Value function, List<Value> arguments);

    /** The value as the REPL and {@code console.log} print it. */
    String format(Value value);

    String missingMemberMessage(Value value, String name);

    /** The ending of the message for a global that there is not. It may be empty. */
    String hintForUnknown(String name);

    /** The signature that a call of that name most likely means, for hints in errors. */
    Optional<Signature> signatureNamed(String name);

    /** Whether the script has made a signal that depends on earlier frames, which its functions may read. */
    boolean hasStatefulSignals();
}
