package org.texgen.script.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of video file that can be written. */
public enum VideoFormat {
    MP4,
    WEBM,
    GIF;

    /** The format that a file's ending names, in any case. */
    public static Optional<VideoFormat> find(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.muxer()))
                .findFirst();
    }

    public static List<String> allEndings() {
        return Arrays.stream(values()).map(format -> "." + format.muxer()).toList();
    }

    /** ffmpeg's name for it. */
    public String muxer() {
        return name().toLowerCase(Locale.ROOT);
    }
}
