package org.texgen.repl.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.script.files.VideoFormat;

/**
 * Turns frames into a video through an installed ffmpeg. The file gets its name at {@link #finish}; closing without
 * that throws the frames away. One thread at a time writes.
 */
public final class VideoEncoder implements AutoCloseable {
    /**
     * What a video holds.
     *
     * @param frames how many will come, or 0 for a live recording, which is encoded faster and less tightly
     */
    record Clip(
            Size size, double fps, long frames, @Nullable Soundtrack sound) {
        static Clip live(Size size, double fps) {
            return new Clip(size, fps, 0, null);
        }

        boolean isLive() {
            return frames == 0;
        }
    }

    /** A sound file, and the second of it that goes with the first frame. */
    record Soundtrack(Path file, double start) {}

    private final Size size;
    private final OutputFile file;
    private final Ffmpeg ffmpeg;

    private VideoEncoder(Size size, OutputFile file, Ffmpeg ffmpeg) {
        this.size = size;
        this.file = file;
        this.ffmpeg = ffmpeg;
    }

    /** How the installed ffmpeg names itself, such as "ffmpeg version 5.1.6". */
    public static Optional<String> version() {
        ProcessBuilder command = new ProcessBuilder(Ffmpeg.PROGRAM, "-version").redirectErrorStream(true);
        try (InputStream said = command.start().getInputStream()) {
            String text = new String(said.readAllBytes(), StandardCharsets.UTF_8);
            return text.lines().findFirst().map(line -> line.replaceFirst(" Copyright.*", ""));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** Starts ffmpeg on the format that the target's ending names. */
    static VideoEncoder open(Path target, Clip clip) {
        return open(target, clip, Ffmpeg.PROGRAM);
    }

    static VideoEncoder open(Path target, Clip clip, String program) {
        VideoFormat format = VideoFormat.find(target)
                .orElseThrow(() -> new UserError("cannot tell a video format from the name '" + target
                        + "'; end it with one of " + String.join(", ", VideoFormat.allEndings())));
        OutputFile file = OutputFile.begin(target);
        try {
            ProcessBuilder command = Ffmpeg.command(program, FfmpegArguments.encode(format, clip, file.temporary()));
            return new VideoEncoder(clip.size(), file, new Ffmpeg(file.startWriter(command), target));
        } catch (IOException missing) {
            file.close();
            throw UserError.causedBy(Ffmpeg.missing(target), missing);
        }
    }

    /** Adds an 8-bit frame of the clip's size. Blocks while ffmpeg is behind. */
    void write(Pixels frame) {
        ffmpeg.write(frame, size);
    }

    /** Waits for ffmpeg to end, and gives the file its name. */
    void finish() {
        ffmpeg.finish();
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }
}
