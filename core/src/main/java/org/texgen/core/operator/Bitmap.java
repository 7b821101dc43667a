package org.texgen.core.operator;

import java.nio.ByteBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.value.Digest;
import org.texgen.core.value.Value;
import org.texgen.core.value.Word;

/** A decoded image file. */
public record Bitmap(String path, Digest digest, ByteBuffer file, Pixels pixels) implements Value {
    @Override
    public String describe() {
        return new Word(path).describe();
    }
}
