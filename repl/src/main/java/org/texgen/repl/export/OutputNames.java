package org.texgen.repl.export;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.texgen.core.source.UserError;

/** Gives outputs their names within one folder. */
final class OutputNames {
    private final Map<String, String> owners = new HashMap<>();

    /** Takes a name for an output. A script may call an output anything, so what could lead elsewhere is replaced. */
    String claim(String name, String output) {
        String safe = name.isEmpty() ? "_" : name.replaceAll("[^\\p{L}\\p{M}\\p{N} _$-]", "_");
        // Ignoring case, as the file systems of macOS and Windows do.
        String rival = owners.put(safe.toLowerCase(Locale.ROOT), output);
        if (rival != null) {
            throw new UserError("the outputs '" + rival + "' and '" + output + "' would both be written as '" + safe
                    + "'; rename one");
        }
        return safe;
    }
}
