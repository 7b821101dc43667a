package org.texgen.core.image;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;

/** A file in the making. It has a temporary name until it is whole, so a failure never harms the one before it. */
public final class OutputFile implements AutoCloseable {
    private static final Set<OutputFile> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(
                            Threads.named("unfinished-files").newThread(() -> UNFINISHED.forEach(OutputFile::close)));
        } catch (IllegalStateException alreadyShuttingDown) {
            // A file that another hook writes is closed by that hook.
        }
    }

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Path temporary;

    private OutputFile(Path target, Path temporary) {
        this.target = target;
        this.temporary = temporary;
    }

    public static void write(Path target, byte[] content) {
        write(target, out -> out.write(content));
    }

    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path target, Content content) {
        try (OutputFile file = begin(target)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.temporary), 1 << 16)) {
                content.writeTo(out);
            } catch (IOException failure) {
                throw cannotWrite(target, failure);
            }
            file.commit();
        }
    }

    /** Makes the missing folders, and an empty file beside the target. */
    public static OutputFile begin(Path target) {
        if (Files.isDirectory(target)) {
            throw new UserError("cannot write " + target + ": it is a folder");
        }
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        // Not createTempFile, whose files only their owner may read.
        String name = ".texgen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            OutputFile file = new OutputFile(target, Files.createFile(folder.resolve(name)));
            UNFINISHED.add(file);
            return file;
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Keeps the file when the process is told to end, for an owner that then finishes or closes it itself. */
    public OutputFile outlastingSignals() {
        UNFINISHED.remove(this);
        return this;
    }

    /** Where to write until {@link #commit}. */
    public Path temporary() {
        return temporary;
    }

    /** Gives the file its real name, and the permissions of the file that it replaces. */
    public void commit() {
        try {
            PosixFileAttributeView replaced = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (replaced != null && Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
                var permissions = replaced.readAttributes().permissions();
                if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
                    Files.setPosixFilePermissions(temporary, permissions);
                }
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw cannotWrite(target, failure);
        }
    }

    /** Removes the temporary file unless it was committed. */
    @Override
    public void close() {
        UNFINISHED.remove(this);
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException ignored) {
            // The failure that led here is the one to report.
        }
    }

    private static UserError cannotWrite(Path target, IOException failure) {
        return UserError.causedBy("cannot write " + target + ": " + reason(failure), failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        } else if (failure instanceof NoSuchFileException) {
            return "no file can be made in that folder";
        } else if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
