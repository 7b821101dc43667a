package org.texgen.repl.export;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texgen.repl.export.VideoEncoder.Clip;

/** What ffmpeg is told, so that raw frames on its standard input become a video that any player shows. */
final class FfmpegArguments {
    /** A GIF counts in hundredths of a second, and browsers stretch a delay of one to ten. */
    private static final double FASTEST_GIF = 50;
    /** One palette for a whole GIF does not flicker, but ffmpeg holds every frame in memory until it is known. */
    private static final long MOST_PIXELS_FOR_ONE_PALETTE = 1L << 28;

    private static final String TO_BT709 = "out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd";

    private final List<String> arguments = new ArrayList<>();

    private FfmpegArguments() {}

    static List<String> of(VideoFormat format, Clip clip, Path output) {
        FfmpegArguments all = new FfmpegArguments();
        double fps = format == VideoFormat.GIF ? Math.min(clip.fps(), FASTEST_GIF) : clip.fps();
        all.add("-v error -y -f rawvideo -pix_fmt rgba -s " + clip.size() + " -framerate " + plain(fps) + " -i pipe:0");
        if (format == VideoFormat.GIF) {
            all.gif(clip);
        } else {
            all.movie(format, clip);
        }
        all.add("-fflags +bitexact -f " + format.muxer());
        all.addFile(output);
        return all.arguments;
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
            // The only H.264 that all players know has even sides.
            add("-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:" + TO_BT709 + " -pix_fmt yuv420p -movflags +faststart");
            add("-c:v libx264 -crf 17 -preset " + (clip.isLive() ? "ultrafast" : "fast"));
        } else {
            add("-vf scale=" + TO_BT709 + " -pix_fmt yuv420p");
            add("-c:v libvpx-vp9 -crf 24 -b:v 0 -row-mt 1");
            add(clip.isLive() ? "-deadline realtime -cpu-used 8" : "-deadline good -cpu-used 4");
        }
        add("-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv");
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
