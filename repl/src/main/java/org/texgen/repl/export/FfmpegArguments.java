package org.texgen.repl.export;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texgen.repl.export.VideoEncoder.Clip;
import org.texgen.script.files.VideoFormat;

/** What ffmpeg is told, so that raw frames on its standard input become a video that any player shows. */
final class FfmpegArguments {
    /** A GIF counts in hundredths of a second, and browsers stretch a delay of one to ten. */
    private static final double FASTEST_GIF = 50;
    /** One palette for a whole GIF does not flicker, but ffmpeg holds every frame in memory until it is known. */
    private static final long MOST_PIXELS_FOR_ONE_PALETTE = 1L << 28;

    private static final String TO_BT709 = "out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd";
    /** On the frames, since current versions of ffmpeg let those overrule the encoder's options. */
    private static final String TAGS =
            "setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv";

    /** How much of a live recording ffmpeg gathers before it writes it out. */
    private static final int FRAGMENT_MILLIS = 250;

    private final List<String> arguments = new ArrayList<>();

    private FfmpegArguments() {
        add("-v error -y");
    }

    static List<String> encode(VideoFormat format, Clip clip, Path output) {
        FfmpegArguments all = new FfmpegArguments();
        double fps = format == VideoFormat.GIF ? Math.min(clip.fps(), FASTEST_GIF) : clip.fps();
        // ffmpeg would study some frames before it writes any, though it is told all about them.
        all.add("-probesize 32 -fpsprobesize 0");
        all.add("-f rawvideo -pix_fmt rgba -s " + clip.size() + " -framerate " + plain(fps) + " -i pipe:0");
        if (format == VideoFormat.GIF) {
            all.gif(clip);
        } else {
            all.movie(format, clip);
        }
        return all.writing(format, output);
    }

    /** Copies the whole frames of a live recording into a file with an index and a duration. */
    static List<String> remux(VideoFormat format, Path input, Path output) {
        FfmpegArguments all = copying(input);
        if (format == VideoFormat.MP4) {
            all.add("-movflags +faststart");
        }
        return all.writing(format, output);
    }

    /** Prints a line for each whole frame, after comments that start with #. */
    static List<String> listFrames(Path input) {
        FfmpegArguments all = copying(input);
        all.add("-f framecrc pipe:1");
        return all.arguments;
    }

    private static FfmpegArguments copying(Path input) {
        FfmpegArguments all = new FfmpegArguments();
        all.add("-nostdin -fflags +discardcorrupt -i");
        all.addFile(input);
        all.add("-c copy");
        return all;
    }

    private List<String> writing(VideoFormat format, Path output) {
        // ffmpeg 5 would write its last buffer as it closes the file, and not check that.
        add("-flush_packets 1 -fflags +bitexact -f " + format.muxer());
        addFile(output);
        return arguments;
    }

    private void gif(Clip clip) {
        boolean onePalette = !clip.isLive() && clip.frames() * clip.size().area() <= MOST_PIXELS_FOR_ONE_PALETTE;
        add("-vf split[a][b];[a]palettegen=stats_mode=" + (onePalette ? "full" : "single")
                + "[p];[b][p]paletteuse=dither=bayer:bayer_scale=4:new=" + (onePalette ? 0 : 1));
    }

    private void movie(VideoFormat format, Clip clip) {
        VideoEncoder.Soundtrack sound = clip.sound();
        if (sound != null) {
            add("-i");
            addFile(sound.file());
            // Padded with silence, so that the frames alone decide the length.
            add("-map 0:v -map 1:a:0 -af atrim=start=" + plain(sound.start()) + ",asetpts=PTS-STARTPTS,apad,atrim=end="
                    + plain(clip.frames() / clip.fps()));
            add(format == VideoFormat.MP4 ? "-c:a aac -b:a 192k" : "-c:a libopus -b:a 160k");
        }
        if (format == VideoFormat.MP4) {
            mp4(clip);
        } else {
            webm(clip);
        }
    }

    private void mp4(Clip clip) {
        // The only H.264 that all players know has even sides.
        toYuv("ceil(iw/2)*2:ceil(ih/2)*2");
        add("-c:v libx264 -crf 17");
        if (clip.isLive()) {
            add("-preset ultrafast -tune zerolatency");
            add("-movflags +empty_moov+default_base_moof -frag_duration " + FRAGMENT_MILLIS * 1000);
        } else {
            add("-preset fast -movflags +faststart");
        }
    }

    private void webm(Clip clip) {
        toYuv("iw:ih");
        add("-c:v libvpx-vp9 -crf 24 -b:v 0 -row-mt 1");
        if (clip.isLive()) {
            add("-deadline realtime -cpu-used 8 -lag-in-frames 0 -cluster_time_limit " + FRAGMENT_MILLIS);
        } else {
            add("-deadline good -cpu-used 4");
        }
    }

    private void toYuv(String size) {
        add("-vf scale=" + size + ":" + TO_BT709 + ",format=yuv420p," + TAGS);
    }

    private void add(String words) {
        arguments.addAll(List.of(words.split(" ")));
    }

    /** The protocol keeps a name with a dash or a colon in it from being read as anything but a file. */
    private void addFile(Path file) {
        arguments.add("file:" + file.toAbsolutePath());
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }
}
