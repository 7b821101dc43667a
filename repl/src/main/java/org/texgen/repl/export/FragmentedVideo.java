package org.texgen.repl.export;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.script.files.VideoFormat;

/**
 * A video that ffmpeg writes in place and in fragments, so that it plays however either program ends. When texgen dies,
 * ffmpeg sees its input end and completes the file. One thread at a time calls.
 */
public final class FragmentedVideo {
    private final Path file;
    private final VideoFormat format;
    private final Size size;
    private final Ffmpeg ffmpeg;

    /** Starts ffmpeg, which overwrites the file. */
    public FragmentedVideo(Path file, VideoFormat format, Size size, double fps) {
        this.file = file;
        this.format = format;
        this.size = size;
        try {
            List<String> arguments = FfmpegArguments.encode(format, VideoEncoder.Clip.live(size, fps), file);
            ffmpeg = new Ffmpeg(Ffmpeg.detachedCommand(arguments).start(), file);
        } catch (IOException failure) {
            throw OutputFile.cannotWrite(file, failure);
        }
    }

    /** Throws unless there is an ffmpeg to write the file with. */
    public static void requireFfmpeg(Path file) {
        if (!Ffmpeg.isInstalled(Ffmpeg.PROGRAM)) {
            throw new UserError(Ffmpeg.missing(file));
        }
    }

    /** Adds an 8-bit frame. Blocks while ffmpeg is behind. */
    public void write(Pixels frame) {
        ffmpeg.write(frame, size);
    }

    /** Waits for ffmpeg to end, and throws unless all frames are in the file. */
    public void finish() {
        ffmpeg.finish();
    }

    /** Waits for ffmpeg to end, however it does. */
    public void stop() {
        ffmpeg.awaitExit();
    }

    /** How many whole frames the file holds once ffmpeg has ended, if another ffmpeg can tell. */
    public OptionalLong countFrames() {
        ProcessBuilder command = Ffmpeg.detachedCommand(FfmpegArguments.listFrames(file))
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        try {
            Process lister = command.start();
            lister.getOutputStream().close();
            try (BufferedReader list = lister.inputReader(StandardCharsets.UTF_8)) {
                long frames = list.lines().filter(line -> !line.startsWith("#")).count();
                return lister.onExit().join().exitValue() == 0 ? OptionalLong.of(frames) : OptionalLong.empty();
            }
        } catch (IOException | UncheckedIOException failure) {
            return OptionalLong.empty();
        }
    }

    /** Replaces the fragments by an ordinary file with an index and a duration. If it throws, they are as they were. */
    public void remux() {
        try (OutputFile ordinary = OutputFile.beginOutlastingSignals(file)) {
            ProcessBuilder command = Ffmpeg.detachedCommand(FfmpegArguments.remux(format, file, ordinary.temporary()));
            new Ffmpeg(ordinary.startWriter(command), file).finish();
            ordinary.commit();
        } catch (IOException failure) {
            throw OutputFile.cannotWrite(file, failure);
        }
    }
}
