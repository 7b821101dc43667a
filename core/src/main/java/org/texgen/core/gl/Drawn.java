package org.texgen.core.gl;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** The outputs of one frame, in the order of the plan's requests. They stay as they are until this is closed. */
public final class Drawn implements AutoCloseable {
    private final List<Target> outputs;
    private final AtomicBoolean closed = new AtomicBoolean();

    Drawn(List<Target> outputs) {
        this.outputs = outputs;
    }

    public Target output(int index) {
        return outputs.get(index);
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            outputs.forEach(Target::release);
        }
    }
}
