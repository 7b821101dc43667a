package org.texgen.repl.live.record;

import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;
import org.texgen.repl.export.FragmentedVideo;
import org.texgen.repl.live.job.MessageListener;
import org.texgen.script.files.VideoFormat;

/** A recording in a video file. */
final class VideoSink implements FrameSink {
    /** A file that ffmpeg can't read is taken for a bare header below this size, and is kept from it on. */
    private static final long HEADER_BYTES = 1024;

    private final RecordingFile file;
    private final VideoFormat format;
    private final Size size;
    private final double fps;
    private final MessageListener listener;
    private @Nullable FragmentedVideo video;

    VideoSink(RecordingFile file, VideoFormat format, Size size, double fps, MessageListener listener) {
        FragmentedVideo.requireFfmpeg(file.path());
        this.file = file;
        this.format = format;
        this.size = size;
        this.fps = fps;
        this.listener = listener;
    }

    @Override
    public void write(Pixels frame) {
        if (video == null) {
            file.create();
            video = new FragmentedVideo(file.path(), format, size, fps);
        }
        video.write(frame);
    }

    @Override
    public void finish() {
        if (video != null) {
            video.finish();
            // A WebM gets its index as ffmpeg ends, and a GIF has none.
            if (format == VideoFormat.MP4) {
                addIndex(video);
            }
        }
    }

    @Override
    public long salvage(long written) {
        if (video == null) {
            file.discard();
            return 0;
        }
        video.stop();
        if (!file.hasItsName()) {
            return written;
        }
        long kept = video.countFrames().orElse(file.path().toFile().length() < HEADER_BYTES ? 0 : written);
        if (kept == 0) {
            file.discard();
        } else if (format != VideoFormat.GIF) {
            addIndex(video);
        }
        return kept;
    }

    private void addIndex(FragmentedVideo ended) {
        if (!file.hasItsName()) {
            listener.notice(file.path() + " was moved or removed during the take, so it gets no index for seeking");
            return;
        }
        try {
            ended.remux();
        } catch (UserError failure) {
            listener.notice(file.path() + " plays, but has no index for seeking: " + failure.getMessage());
        }
    }

    @Override
    public void close() {
        if (video != null) {
            video.stop();
        }
    }
}
