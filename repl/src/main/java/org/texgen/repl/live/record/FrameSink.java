package org.texgen.repl.live.record;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.repl.live.job.MessageListener;
import org.texgen.script.files.VideoFormat;

/** Where recorded frames go. One thread calls, and may block. No file is touched before the first frame. */
interface FrameSink extends AutoCloseable {
    void write(Pixels frame);

    /** Completes the output. */
    void finish();

    /** After a failure to write or to finish, keeps what it can of the frames written, and says how many that is. */
    long salvage(long written);

    /** Lets go of the output, and keeps what is in it. */
    @Override
    void close();

    static FrameSink open(Path target, Size size, double fps, MessageListener listener) {
        if (target.toString().equals("-")
                || (Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target))) {
            return new PipeSink(target);
        } else if (target.toString().toLowerCase(Locale.ROOT).endsWith(".rgba")) {
            return new RawFileSink(new RecordingFile(target, listener), size);
        }
        VideoFormat format = VideoFormat.find(target)
                .orElseThrow(() -> new UserError("cannot record to '" + target + "': end the name with "
                        + String.join(", ", VideoFormat.allEndings())
                        + " or .rgba, or name a pipe that mkfifo has made"));
        return new VideoSink(new RecordingFile(target, listener), format, size, fps, listener);
    }
}
