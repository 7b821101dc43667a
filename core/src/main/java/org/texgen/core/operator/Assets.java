package org.texgen.core.operator;

import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** Loads the files that arguments name. */
public interface Assets {
    /** For calls that can name no file. */
    Assets NONE = (type, path) -> {
        throw new UserError("no file can be read here");
    };

    /** The kind of {@link Asset} that the type takes. */
    Value load(ParamType type, String path);

    /** Tells the user of a doubt about an image or a font. Where no file can be named, there is nobody to tell. */
    default void warn(String message) {}
}
