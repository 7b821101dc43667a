package org.texgen.core.image.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.texgen.core.image.Pixels;
import org.texgen.core.source.UserError;

/** Has the ffmpeg on the PATH turn an AVIF, HEIC, PSD or JPEG XL file into PNG. Which of them it can depends on its build. */
final class FfmpegDecoder {
    private static final String PROGRAM = "ffmpeg";
    private static final int MOST_SECONDS = 60;
    private static final long LARGEST_AREA = 16_384L * 16_384;

    private final FileKind kind;
    private final Path folder;
    private final String program;
    private String failure = "";

    private FfmpegDecoder(FileKind kind, Path folder, String program) {
        this.kind = kind;
        this.folder = folder;
        this.program = program;
    }

    static Pixels decode(byte[] content, FileKind kind, Consumer<String> notes) {
        return decode(content, kind, notes, PROGRAM);
    }

    static Pixels decode(byte[] content, FileKind kind, Consumer<String> notes, String program) {
        HeifItem item = kind == FileKind.AVIF || kind == FileKind.HEIC
                ? HeifItem.of(content, kind)
                : new HeifItem(List.of(), List.of(), false);
        try {
            // A pipe won't do, since ffmpeg seeks in some of these formats.
            Path folder = Files.createTempDirectory("texgen-image");
            try {
                Files.write(folder.resolve("in"), content);
                return new FfmpegDecoder(kind, folder, program).picture(item, notes);
            } finally {
                for (String name : List.of("in", "out", "log", "")) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw UserError.causedBy("the " + kind.title + " image can't be handed to ffmpeg: " + e.getMessage(), e);
        }
    }

    private Pixels picture(HeifItem item, Consumer<String> notes) throws IOException {
        // An ffmpeg that finds the alpha has it as a second stream.
        boolean merged = item.hasAlpha()
                && run("-filter_complex", "[0:v:0]format=rgba[c];[0:v:1]format=gray[a];[c][a]alphamerge");
        if (!merged && !run("-map", "0:v:0")) {
            throw needsConverting("this ffmpeg can't read it (" + failure + ")");
        }
        Pixels pixels = ImageDecoder.decode(Files.readAllBytes(folder.resolve("out")));
        if (!item.sizes().isEmpty() && !item.sizes().contains(pixels.size())) {
            throw needsConverting("this ffmpeg reads only " + pixels.size() + " of its "
                    + item.sizes().get(0) + " pixels");
        }
        if (item.hasAlpha() && !merged) {
            notes.accept("has alpha, which this ffmpeg doesn't read; " + advice());
        }
        for (ExifOrientation turn : item.turns()) {
            pixels = turn.upright(pixels);
        }
        return pixels;
    }

    /** Says whether it has written the picture. */
    private boolean run(String... choice) throws IOException {
        // With the format given, ffmpeg takes no file for a playlist that names others.
        String format = kind == FileKind.PSD ? "psd_pipe" : kind == FileKind.JPEG_XL ? "jpegxl_pipe" : "mov";
        List<String> command =
                new ArrayList<>(List.of(program, "-nostdin", "-y", "-v", "error", "-xerror", "-noautorotate"));
        command.addAll(List.of("-max_pixels", Long.toString(LARGEST_AREA), "-f", format, "-i", "in"));
        command.addAll(List.of(choice));
        command.addAll(List.of("-frames:v", "1", "-sws_flags", "bicubic+accurate_rnd+full_chroma_int"));
        command.addAll(List.of("-c:v", "png", "-compression_level", "0", "-f", "image2pipe", "out"));
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(folder.resolve("log").toFile())
                    .start();
        } catch (IOException missing) {
            throw needsConverting("that takes ffmpeg, which is not on the PATH");
        }
        process.getOutputStream().close();
        if (process.onExit()
                .completeOnTimeout(process, MOST_SECONDS, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            process.destroyForcibly().onExit().join();
            throw needsConverting("ffmpeg has not read it in " + MOST_SECONDS + " seconds");
        }
        failure = new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("^\\[[^]]*] |^in: ", "").replaceAll("\\p{Cc}", ""))
                .findFirst()
                .orElse("it finds no picture");
        return process.exitValue() == 0 && folder.resolve("out").toFile().length() > 0;
    }

    private UserError needsConverting(String reason) {
        return new UserError("the image is " + kind.title + ", and " + reason + "; " + advice());
    }

    private String advice() {
        return "convert it to PNG, as with "
                + switch (kind) {
                    case AVIF -> "'avifdec in.avif out.png'";
                    case HEIC ->
                        "'heif-convert in.heic out.png', or on macOS 'sips -s format png in.heic --out out.png'";
                    case PSD -> "'magick \"in.psd[0]\" out.png'";
                    default -> "'djxl in.jxl out.png'";
                };
    }
}
