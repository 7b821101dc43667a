package org.texgen.script.hydra;

import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** What a call in a chain was given. It becomes a value only when the picture is built, since much may change until then. */
sealed interface Argument {

    /** A number, a signal or a texture of texgen. */
    record Plain(Value value) implements Argument {}

    record Callback(FrameCallbacks.Slot slot) implements Argument {}

    record Steps(Sequence sequence) implements Argument {}

    /** A string, as the function that gives its number at each position. */
    record Glsl(HydraFunction expression) implements Argument {}

    /** A chain that may still grow. */
    record Growing(Chain chain) implements Argument {}

    /** A chain as {@code out} found it. */
    record Nested(Program program) implements Argument {}

    /** One of o0 to o3. */
    record Output(int index) implements Argument {}

    /** Whichever output the chain is drawn into. */
    record Previous() implements Argument {}

    /** One of s0 to s3. */
    record Source(int index) implements Argument {}

    /** A mistake, which counts only if its chain is drawn. */
    record Wrong(UserError error) implements Argument {}
}
