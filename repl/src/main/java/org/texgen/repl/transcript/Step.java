package org.texgen.repl.transcript;

import java.nio.file.Path;
import java.util.Set;

/** Something that gave the REPL names or a picture. */
sealed interface Step {
    String code();

    /**
     * An entry, or as much of one as ran.
     *
     * @param serial tells apart entries with the same code
     * @param shows whether it showed a picture
     * @param holder a variable that held that picture afterwards, or empty
     */
    record Entry(int serial, String code, boolean shows, String holder) implements Step {}

    /**
     * A script that was loaded.
     *
     * @param code its text at the time
     * @param output the export that it showed, or empty
     * @param files all that it read
     */
    record Load(Path file, String code, Set<String> exports, Set<String> operators, String output, Set<Path> files)
            implements Step {}

    /** The value of a {@code :set}, which may use names that are declared again later. */
    record Setting(int serial, String path, String code) implements Step {}
}
