package org.texgen.repl.devices.audio;

import java.nio.file.Path;
import org.texgen.core.signal.Devices;

/** An audio file as an input: what it says is a pure function of time. */
public final class AudioFile {
    /** Far beyond any file, and far from overflowing a sample's number. */
    private static final double FARTHEST_SECONDS = 1e9;

    private final Pcm pcm;
    private final SoundAnalysis analysis;

    private AudioFile(Pcm pcm) {
        this.pcm = pcm;
        this.analysis = new SoundAnalysis(pcm);
    }

    /**
     * Decodes the whole file. Nothing needs closing afterwards.
     *
     * @throws org.texgen.core.source.UserError if it is missing, corrupt, too long, or needs an ffmpeg that isn't there
     */
    public static AudioFile open(Path file) {
        return new AudioFile(AudioDecoder.decode(file, "ffmpeg"));
    }

    /** The audio signals at a time from the file's start. Before its start and after its end there is silence. */
    public Devices at(double seconds) {
        double bounded = Math.max(-FARTHEST_SECONDS, Math.min(FARTHEST_SECONDS, seconds));
        return analysis.around(Math.round(bounded * pcm.rate()));
    }

    double seconds() {
        return (double) pcm.frames() / pcm.rate();
    }

    Pcm pcm() {
        return pcm;
    }
}
