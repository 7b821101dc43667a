package org.texgen.script.files;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.texgen.core.value.Digest;

/** Every file of an export passes here, on any thread, so that it can be refused, noted or left as it is. */
public interface FileGate {
    FileGate OPEN = (file, content, writing) -> writing.run();

    /** {@code content} is equal for files that would be equal, and takes much less time than {@code writing}. */
    void pass(Path file, Supplier<Digest> content, Runnable writing);
}
