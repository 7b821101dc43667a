package org.texgen.repl.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;
import org.texgen.repl.devices.audio.AudioFile;
import org.texgen.repl.export.ChangedFiles;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.repl.live.job.Job;
import org.texgen.script.Scene;
import org.texgen.script.SceneOutputs;
import org.texgen.script.files.Destination;
import org.texgen.script.files.Export;
import org.texgen.script.files.ExportOptions;
import org.texgen.script.files.FileGate;
import org.texgen.script.files.NumberedPath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Write a script's picture, animation or materials to files. Needs no display.")
final class RenderCommand extends SceneCommand {
    @Option(
            names = "-o",
            required = true,
            paramLabel = "PATH",
            description = "An image (.png .jpg .tga .hdr .exr .dds .ktx2), a video (.mp4 .webm .gif), a material"
                    + " (.glb .gltf), a mesh (.obj .glb .gltf), or DIR/ for every named output.")
    private String path = "";

    @Option(names = "--watch", description = "Keep running, and write the files that change at each save.")
    private boolean watch;

    @Mixin
    private final ExportFlags flags = new ExportFlags();

    @Mixin
    private final TimeOptions time = new TimeOptions();

    @Option(names = "--audio", paramLabel = "FILE", description = "Drives the audio signals, and goes into a video.")
    private @Nullable Path audio;

    @Override
    void run() {
        Timeline silent = time.timeline(this::mistake);
        ExportOptions export = exportOptions();
        checkFrames(export.destination().kind(), silent);
        if (export.missingDepth().isPresent()) {
            throw mistake(export.missingDepth().get());
        }
        AudioFile sound = audio == null ? null : AudioFile.open(audio);
        UnaryOperator<Timeline> withSound = frames -> sound == null ? frames : frames.hearing(sound::at, audio);
        ChangedFiles changed = new ChangedFiles();
        FileGate gate = watch ? changed : FileGate.OPEN;
        try (HeadlessRunner runner = runner(withSound.apply(time.instant()), gate)) {
            WatchLoop.Round round = (job, loading) -> {
                SceneOutputs outputs = outputs(load(runner, job, loading));
                List<String> warnings = new ArrayList<>();
                try (FrameProgressBar progress = new FrameProgressBar(err(), job)) {
                    Export.write(
                            export, outputs, runner.drawer(withSound.apply(silent), progress), gate, warnings::add);
                } finally {
                    warnings.forEach(warning -> err().println("texgen: warning: " + warning));
                }
            };
            if (watch) {
                runner.keepResults();
                new WatchLoop(changed, out(), FailureHandler.of(commandLine()))
                        .run(Objects.toString(options.script(), "the files that the code reads"), round);
            } else {
                round.run(new Job(), script -> {});
            }
        }
    }

    @Override
    Value drawn(Scene scene) {
        return Export.drawn(exportOptions(), outputs(scene));
    }

    private ExportOptions exportOptions() {
        SourceFiles.resolve(Path.of(""), path); // Refuses a path that this system can't have.
        try {
            return ExportOptions.read(Destination.of(path, time.hasFrames()), flags.words(), "--")
                    .orAt(options.size());
        } catch (UserError wrong) {
            throw mistake(String.valueOf(wrong.getMessage()));
        }
    }

    private void checkFrames(Destination.Kind kind, Timeline timeline) {
        if (kind == Destination.Kind.VIDEO && !time.hasFrames()) {
            throw mistake("a video needs --frames, such as --frames 0..119");
        } else if (kind != Destination.Kind.VIDEO && timeline.count() > 1 && !NumberedPath.hasNumber(path)) {
            throw mistake("with --frames, PATH must name a video or hold %04d for the frame's number, as in "
                    + (kind == Destination.Kind.FOLDER ? "out/%04d/" : "frame-%04d.png"));
        }
    }
}
