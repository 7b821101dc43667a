package org.texgen.core.operator;

import java.nio.ByteBuffer;
import java.util.List;
import org.texgen.core.value.Str;
import org.texgen.core.value.Value;

/** A file that an argument names, as it was loaded. */
public sealed interface Asset extends Value permits Bitmap, Drawing, ColorTable, Font {
    String path();

    ByteBuffer file();

    /** The memory that it takes. */
    default long bytes() {
        return file().capacity();
    }

    /** What was left out of it or replaced, each as the rest of a sentence that starts with its name. */
    default List<String> notes() {
        return List.of();
    }

    @Override
    default String describe() {
        return new Str(path()).describe();
    }
}
