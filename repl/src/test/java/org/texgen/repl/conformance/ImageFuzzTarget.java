package org.texgen.repl.conformance;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.texgen.core.image.read.CubeFile;
import org.texgen.core.image.read.HeifItems;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.UserError;

/** What Jazzer calls: any bytes are either a picture or a colour table, or are refused. */
public final class ImageFuzzTarget {
    /** The files that texgen parses itself. The others would only wait for a second process. */
    private static final Pattern PARSED_HERE = Pattern.compile("(?s)(BM|v/1|DDS |.KTX|GIF8|#\\?).*");

    private static final int KTX2_FORMAT_AT = 12;
    private static final int KTX2_SCHEME_AT = 44;

    private ImageFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] content) {
        String start = new String(content, 0, Math.min(8, content.length), StandardCharsets.ISO_8859_1);
        // The same goes for a KTX2 that is not stored plainly.
        if (start.contains("KTX")
                && content.length > KTX2_SCHEME_AT
                && (content[KTX2_FORMAT_AT] == 0 || content[KTX2_SCHEME_AT] != 0)) {
            return;
        }
        try {
            if (PARSED_HERE.matcher(start).matches() && !start.endsWith("ftyp")) {
                ImageDecoder.decode(content);
            } else if (start.endsWith("ftyp")) {
                HeifItems.read(content);
            } else {
                CubeFile.read(content);
            }
        } catch (UserError refused) {
            // As it should be.
        } catch (OutOfMemoryError e) {
            // A valid file of a few bytes may be a large, empty picture. Only its pixels lie outside the heap.
            if (!String.valueOf(e.getMessage()).contains("direct buffer memory")) {
                throw e;
            }
        }
    }
}
