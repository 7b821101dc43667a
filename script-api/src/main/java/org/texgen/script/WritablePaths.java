package org.texgen.script;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;

/** Keeps what a script writes below its own folder or the working directory. */
final class WritablePaths {
    private WritablePaths() {}

    /** The place that a path really leads to, if a script in that folder may write there. */
    static Path require(Path file, Path scriptFolder) {
        String problem = "cannot write " + SourceFiles.display(file) + ": ";
        try {
            Path real = follow(file.toAbsolutePath());
            if (!real.startsWith(scriptFolder.toRealPath())
                    && !real.startsWith(Path.of("").toRealPath())) {
                throw new UserError(problem + "a script writes only below its own folder or the working directory");
            }
            return real;
        } catch (IOException e) {
            throw UserError.causedBy(problem + "a link on the way leads nowhere, or a folder can't be read", e);
        }
    }

    /** Name by name, because a link may follow a folder that does not exist yet and a {@code ..} out of it. */
    private static Path follow(Path absolute) throws IOException {
        Path at = requireNonNull(absolute.getRoot());
        for (Path name : absolute) {
            at = at.resolve(name).normalize();
            if (Files.exists(at, LinkOption.NOFOLLOW_LINKS)) {
                at = at.toRealPath();
            }
        }
        return at;
    }
}
