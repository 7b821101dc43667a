package org.texgen.script;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.script.hydra.SketchText;

/** What a file or an entry is written in. */
public enum Language {
    /** texgen's own scripts, and all else that stands in their place. */
    SCRIPT,
    HYDRA;

    private static final Pattern SKETCH = Pattern.compile("(?is).*\\.hydra(\\.js)?");

    /** By the file's ending. */
    public static Language of(Path file) {
        return SKETCH.matcher(file.toString()).matches() ? HYDRA : SCRIPT;
    }

    /** The error of a script, unless that is a Hydra sketch: then its first error would only lead to the next. */
    static UserError unlessSketch(UserError error, SourceText script, String advice) {
        return new SketchText(script)
                .firstOut()
                .filter(out -> !error.getMessage().contains("--hydra"))
                .map(out -> new UserError("this is a Hydra sketch: " + advice, out))
                .orElse(error);
    }
}
