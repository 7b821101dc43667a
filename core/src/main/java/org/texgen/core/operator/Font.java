package org.texgen.core.operator;

import java.nio.ByteBuffer;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.value.Digest;

/** A loaded font file. */
public record Font(String path, Digest digest, ByteBuffer file, Typeface typeface) implements Asset {}
