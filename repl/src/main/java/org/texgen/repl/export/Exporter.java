package org.texgen.repl.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.function.UnaryOperator;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.solid.Mesh;
import org.texgen.script.files.ExportDrawer;
import org.texgen.script.files.ExportedPicture;

/** Draws the frames of a timeline, and sends them to images, to meshes or to a video. */
public final class Exporter implements ExportDrawer {
    /** The results of one plan are all on the GPU together, so a library of large materials goes in several. */
    private static final long MOST_PIXELS_IN_A_PLAN = 1L << 27;

    /** Hears how far an export is, in frames, with those that are played only to get to the first. */
    public interface ProgressListener {
        void show(long done, long total);

        /** Told in each frame that an operator keeps waiting. */
        default void warn(String warning) {}

        /** If so, the export ends with a {@link java.util.concurrent.CancellationException}. */
        default boolean cancelled() {
            return false;
        }
    }

    private final Renderer renderer;
    private final Strategy strategy;
    private final Timeline timeline;
    private final ProgressListener progress;
    private long done;
    private long total;

    /** The renderer's cache carries shared work from one plan to the next. */
    Exporter(Renderer renderer, Strategy strategy, Timeline timeline, ProgressListener progress) {
        this.renderer = renderer;
        this.strategy = strategy;
        this.timeline = timeline;
        this.progress = progress;
    }

    /** Each group is encoded while the next is drawn. */
    @Override
    public void draw(List<List<ExportedPicture>> groups) {
        run(batches(groups), Runtime.getRuntime().availableProcessors());
    }

    @Override
    public void video(Planner.Request picture, UnaryOperator<Pixels> convert, Path file) {
        double start = timeline.tick(timeline.first()).time();
        Path sound = timeline.sound();
        VideoEncoder.Clip clip = new VideoEncoder.Clip(
                picture.size(),
                timeline.fps(),
                timeline.count(),
                sound == null ? null : new VideoEncoder.Soundtrack(sound, Math.max(0, start)));
        try (VideoEncoder video = VideoEncoder.open(file, clip)) {
            ExportedPicture frames = new ExportedPicture(
                    picture, Pixels.Depth.BYTE, (frame, pixels) -> video.write(convert.apply(pixels)));
            run(List.of(List.of(frames)), 1);
            video.finish();
        }
    }

    @Override
    public void mesh(Node solid, ObjLongConsumer<Mesh> sink) {
        Plan plan = Planner.planAnyKind(solid, strategy);
        begin(List.of(plan));
        play(plan, (playback, frame) -> sink.accept(playback.nextMesh(), frame));
    }

    private void run(List<List<ExportedPicture>> batches, int threads) {
        List<Plan> plans = batches.stream()
                .map(batch -> Planner.plan(
                        batch.stream().map(ExportedPicture::request).toList(), strategy))
                .toList();
        begin(plans);
        try (ReadbackPipeline readback = new ReadbackPipeline(renderer, threads)) {
            try {
                for (int i = 0; i < plans.size(); i++) {
                    List<ExportedPicture> pictures = batches.get(i);
                    play(plans.get(i), (playback, frame) -> {
                        try (RenderedFrame drawn = playback.next()) {
                            for (int output = 0; output < pictures.size(); output++) {
                                readback.send(drawn.output(output), pictures.get(output), frame);
                            }
                        }
                    });
                }
            } finally {
                // Also after a mistake in a late frame, so that all the frames before it are there.
                readback.drain();
            }
        }
    }

    private void begin(List<Plan> plans) {
        done = 0;
        total = plans.stream()
                .mapToLong(plan -> FrameSequencer.preRoll(plan, timeline) + timeline.count())
                .sum();
    }

    private void play(Plan plan, ObjLongConsumer<FrameSequencer> takeFrame) {
        try (FrameSequencer playback = new FrameSequencer(renderer, plan, timeline, progress)) {
            playback.preRoll(this::count);
            for (long frame = timeline.first(); frame <= timeline.last(); frame++) {
                takeFrame.accept(playback, frame);
                count();
            }
        }
    }

    private void count() {
        progress.show(++done, total);
    }

    /** The groups, each cut into as many parts as it needs plans. */
    public static List<List<ExportedPicture>> batches(List<List<ExportedPicture>> groups) {
        return groups.stream()
                .flatMap(group -> batches(group, MOST_PIXELS_IN_A_PLAN).stream())
                .toList();
    }

    static List<List<ExportedPicture>> batches(List<ExportedPicture> pictures, long mostPixels) {
        List<List<ExportedPicture>> batches = new ArrayList<>();
        long pixels = 0;
        for (ExportedPicture picture : pictures) {
            long area = picture.request().size().area();
            if (batches.isEmpty() || pixels + area > mostPixels) {
                batches.add(new ArrayList<>());
                pixels = 0;
            }
            batches.get(batches.size() - 1).add(picture);
            pixels += area;
        }
        return batches;
    }
}
