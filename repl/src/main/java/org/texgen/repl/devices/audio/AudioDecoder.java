package org.texgen.repl.devices.audio;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;

/** Decodes a whole audio file: WAV, AIFF and AU by itself, and anything else through ffmpeg. */
final class AudioDecoder {
    private static final long MOST_BYTES = 2000L << 20;
    private static final int LOWEST_RATE = 4000;
    private static final int HIGHEST_RATE = 384_000;
    private static final int FFMPEG_RATE = 44_100;
    private static final int LONGEST_REASON = 300;

    private AudioDecoder() {}

    static Pcm decode(Path file, String ffmpeg) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new UserError(Files.isDirectory(file) ? "it is a folder" : "there is no such file");
            }
            Optional<Pcm> plain = withJavaSound(file);
            Pcm pcm = plain.isPresent() ? plain.get() : withFfmpeg(file, ffmpeg);
            if (pcm.frames() == 0) {
                throw new UserError("it holds no sound");
            }
            return pcm;
        } catch (IOException e) {
            throw UserError.causedBy("can't read the audio file " + file + ": " + e.getMessage(), e);
        } catch (UserError e) {
            throw e.within("can't read the audio file " + file);
        }
    }

    private static Optional<Pcm> withJavaSound(Path file) throws IOException {
        try (AudioInputStream stored = AudioSystem.getAudioInputStream(file.toFile())) {
            float rate = stored.getFormat().getSampleRate();
            int channels = stored.getFormat().getChannels();
            if (!(rate >= LOWEST_RATE && rate <= HIGHEST_RATE) || channels < 1 || channels > 2) {
                return Optional.empty();
            }
            AudioFormat format = Pcm.format(rate, channels);
            try (AudioInputStream converted = AudioSystem.getAudioInputStream(format, stored)) {
                return Optional.of(store(converted, format)).filter(pcm -> pcm.frames() > 0);
            }
        } catch (UnsupportedAudioFileException | IllegalArgumentException | ArithmeticException e) {
            // The last two are how javax.sound refuses an encoding or an absurd header.
            return Optional.empty();
        }
    }

    private static Pcm withFfmpeg(Path file, String ffmpeg) throws IOException {
        // The whitelist keeps a playlist from naming the network, and "file:" keeps the name from being a protocol.
        ProcessBuilder command = new ProcessBuilder(
                ffmpeg,
                "-nostdin",
                "-loglevel",
                "error",
                "-protocol_whitelist",
                "file",
                "-i",
                "file:" + file.toAbsolutePath(),
                "-vn",
                "-ac",
                "2",
                "-ar",
                String.valueOf(FFMPEG_RATE),
                "-f",
                "s16le",
                "pipe:1");
        Process process;
        try {
            process = command.start();
        } catch (IOException e) {
            throw UserError.causedBy("it is not plain WAV, AIFF or AU, and other formats need ffmpeg on the PATH", e);
        }
        try (InputStream decoded = process.getInputStream()) {
            CompletableFuture<String> reason = CompletableFuture.supplyAsync(
                    () -> lastLine(process), work -> Threads.start("ffmpeg-messages", work));
            Pcm pcm = store(decoded, Pcm.format(FFMPEG_RATE, 2));
            if (process.onExit().join().exitValue() != 0) {
                throw new UserError(
                        "ffmpeg says: " + reason.join().replace("file:" + file.toAbsolutePath() + ": ", ""));
            }
            return pcm;
        } finally {
            process.destroy();
        }
    }

    private static String lastLine(Process process) {
        String line = process.errorReader(StandardCharsets.UTF_8).lines().reduce("nothing", (earlier, later) -> later);
        return line.substring(0, Math.min(line.length(), LONGEST_REASON));
    }

    /** Keeps the sound in a mapped temporary file, since an hour of it would crowd the heap. */
    private static Pcm store(InputStream samples, AudioFormat format) throws IOException {
        try (FileChannel file =
                FileChannel.open(Files.createTempFile("texgen-", ".pcm"), READ, WRITE, DELETE_ON_CLOSE)) {
            long length = file.transferFrom(Channels.newChannel(samples), 0, MOST_BYTES + 1);
            if (length > MOST_BYTES) {
                long minutes = MOST_BYTES / format.getFrameSize() / (long) format.getSampleRate() / 60;
                throw new UserError("it is too long: the limit at its sample rate is " + minutes + " minutes");
            }
            return new Pcm(file.map(FileChannel.MapMode.READ_ONLY, 0, length), format);
        }
    }
}
