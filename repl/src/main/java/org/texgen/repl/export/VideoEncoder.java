package org.texgen.repl.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;

/**
 * Turns frames into a video through an installed ffmpeg. The file gets its name at {@link #finish}; closing without
 * that throws the frames away. One thread at a time writes.
 */
public final class VideoEncoder implements AutoCloseable {
    private static final int LINES_OF_COMPLAINT = 3;

    /** Ctrl-C reaches ffmpeg too. It then completes the file, and ends with this status. */
    private static final int ENDED_BY_SIGNAL = 255;

    /**
     * What a video holds.
     *
     * @param frames how many will come, or 0 for a live recording, which is encoded faster and less tightly
     */
    public record Clip(
            Size size, double fps, long frames, @Nullable Soundtrack sound) {
        public static Clip live(Size size, double fps) {
            return new Clip(size, fps, 0, null);
        }

        boolean isLive() {
            return frames == 0;
        }
    }

    /** A sound file, and the second of it that goes with the first frame. */
    record Soundtrack(Path file, double start) {}

    private final Path target;
    private final Size size;
    private final boolean live;
    private final OutputFile file;
    private final Process ffmpeg;
    private final CompletableFuture<String> complaint;
    private final byte[] buffer = new byte[1 << 16];

    private VideoEncoder(Path target, Clip clip, OutputFile file, Process ffmpeg) {
        this.target = target;
        this.size = clip.size();
        this.live = clip.isLive();
        this.file = file;
        this.ffmpeg = ffmpeg;
        this.complaint =
                CompletableFuture.supplyAsync(this::readComplaint, task -> Threads.start("ffmpeg-messages", task));
    }

    /** How the installed ffmpeg names itself, such as "ffmpeg version 5.1.6". */
    public static Optional<String> version() {
        ProcessBuilder command = new ProcessBuilder("ffmpeg", "-version").redirectErrorStream(true);
        try (InputStream said = command.start().getInputStream()) {
            String text = new String(said.readAllBytes(), StandardCharsets.UTF_8);
            return text.lines().findFirst().map(line -> line.replaceFirst(" Copyright.*", ""));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** Starts ffmpeg on the format that the target's ending names. */
    public static VideoEncoder open(Path target, Clip clip) {
        return open(target, clip, "ffmpeg");
    }

    static VideoEncoder open(Path target, Clip clip, String program) {
        VideoFormat format = VideoFormat.find(target)
                .orElseThrow(() -> new UserError("cannot tell a video format from the name '" + target
                        + "'; end it with one of " + String.join(", ", VideoFormat.allEndings())));
        OutputFile file = clip.isLive() ? OutputFile.begin(target).outlastingSignals() : OutputFile.begin(target);
        ProcessBuilder command = new ProcessBuilder(program).redirectErrorStream(true);
        command.command().addAll(FfmpegArguments.of(format, clip, file.temporary()));
        try {
            return new VideoEncoder(target, clip, file, command.start());
        } catch (IOException missing) {
            file.close();
            throw UserError.causedBy(
                    "cannot write " + target + ": videos need ffmpeg, which is not on the PATH."
                            + " Install it, or render numbered images such as frame-%04d.png",
                    missing);
        }
    }

    /** Adds an 8-bit frame of the clip's size. Blocks while ffmpeg is behind. */
    public void write(Pixels frame) {
        if (!frame.size().equals(size) || frame.depth() != Pixels.Depth.BYTE) {
            throw new IllegalArgumentException("a frame of " + frame.size() + " " + frame.depth() + " for " + size);
        }
        try {
            OutputStream input = ffmpeg.getOutputStream();
            for (ByteBuffer samples = frame.data(); samples.hasRemaining(); ) {
                int length = Math.min(buffer.length, samples.remaining());
                samples.get(buffer, 0, length);
                input.write(buffer, 0, length);
            }
        } catch (IOException ffmpegEnded) {
            throw failure();
        }
    }

    /** Waits for ffmpeg to end, and gives the file its name. */
    public void finish() {
        try {
            ffmpeg.getOutputStream().close();
        } catch (IOException ffmpegEnded) {
            // Its status tells how.
        }
        int status = ffmpeg.onExit().join().exitValue();
        if (status != 0 && !(live && status == ENDED_BY_SIGNAL)) {
            throw failure();
        }
        file.commit();
    }

    @Override
    public void close() {
        ffmpeg.destroyForcibly().onExit().join();
        file.close();
    }

    private String readComplaint() {
        try {
            return new String(ffmpeg.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .limit(LINES_OF_COMPLAINT)
                    .collect(Collectors.joining("; "));
        } catch (IOException closed) {
            return "";
        }
    }

    private UserError failure() {
        String said = complaint.join();
        return new UserError(
                "cannot write " + target + ": ffmpeg " + (said.isBlank() ? "was stopped" : "says: " + said));
    }
}
