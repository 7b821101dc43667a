package org.texgen.repl.live.record;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.repl.export.VideoEncoder;
import org.texgen.repl.export.VideoFormat;

/** Where recorded frames go. One thread writes, and may block; any thread may close. */
interface FrameSink extends AutoCloseable {
    void write(Pixels frame);

    /** Completes the file. Closing without this throws it away. */
    void finish();

    @Override
    void close();

    /** Whether another program reads it, and may stall for good. */
    default boolean piped() {
        return false;
    }

    static FrameSink open(Path target, Size size, double fps) {
        if (target.toString().equals("-")
                || (Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target))) {
            return new Raw(target, null);
        } else if (target.toString().toLowerCase(Locale.ROOT).endsWith(".rgba")) {
            return new Raw(target, OutputFile.begin(target).outlastingSignals());
        } else if (VideoFormat.find(target).isPresent()) {
            return new Video(VideoEncoder.open(target, VideoEncoder.Clip.live(size, fps)));
        }
        throw new UserError("cannot record to '" + target + "': end the name with "
                + String.join(", ", VideoFormat.allEndings()) + " or .rgba, or name a pipe that mkfifo has made");
    }

    /** A video file. */
    record Video(VideoEncoder encoder) implements FrameSink {
        @Override
        public void write(Pixels frame) {
            encoder.write(frame);
        }

        @Override
        public void finish() {
            encoder.finish();
        }

        @Override
        public void close() {
            encoder.close();
        }
    }

    /** Frame after frame with no header, to a file, a pipe or standard output. */
    final class Raw implements FrameSink {
        private final Path target;
        private final @Nullable OutputFile file;
        private volatile @Nullable FileChannel channel;
        private volatile boolean awaitingReader;

        private Raw(Path target, @Nullable OutputFile file) {
            this.target = target;
            this.file = file;
        }

        @Override
        public void write(Pixels frame) {
            try {
                FileChannel out = channel;
                if (out == null) {
                    out = connect();
                    channel = out;
                }
                for (ByteBuffer samples = frame.data(); samples.hasRemaining(); ) {
                    out.write(samples);
                }
            } catch (IOException failure) {
                String reason = file == null ? "its reader has gone" : failure.getMessage();
                throw UserError.causedBy("cannot write " + target + ": " + reason, failure);
            }
        }

        private FileChannel connect() throws IOException {
            if (target.toString().equals("-")) {
                return new FileOutputStream(FileDescriptor.out).getChannel();
            }
            awaitingReader = file == null;
            try {
                return FileChannel.open(file == null ? target : file.temporary(), StandardOpenOption.WRITE);
            } finally {
                awaitingReader = false;
            }
        }

        @Override
        public void finish() {
            disconnect();
            if (file != null) {
                file.commit();
            }
        }

        @Override
        public boolean piped() {
            return file == null;
        }

        private void disconnect() {
            try {
                FileChannel out = channel;
                if (out != null) {
                    out.close();
                } else if (awaitingReader) {
                    // Opening a pipe can't be interrupted, but it returns once the pipe has had a reader.
                    FileChannel.open(target, StandardOpenOption.READ, StandardOpenOption.WRITE)
                            .close();
                }
            } catch (IOException failure) {
                throw UserError.causedBy("cannot close " + target + ": " + failure.getMessage(), failure);
            }
        }

        @Override
        public void close() {
            disconnect();
            if (file != null) {
                file.close();
            }
        }
    }
}
