package org.texgen.repl.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.source.SourceFiles;
import org.texgen.repl.conformance.HydraSet;
import org.texgen.repl.export.FrameSequencer;
import org.texgen.repl.export.Timeline;
import org.texgen.script.Language;
import org.texgen.script.Script;

/** Times a folder of sketches here and in Hydra, or has Hydra draw them. See docs/hydra.md. */
public final class HydraSpeed {
    private static final Size TIMED = new Size(1280, 720);
    private static final Size COMPARED = new Size(256, 144);
    /** The two take turns after so many sketches, since the machine's speed drifts. */
    private static final int BATCH = 20;

    private HydraSpeed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>(BundledFiles.files(Path.of(arguments[0]), ".js"));
        files.addAll(BundledFiles.files(Path.of(arguments[0]), ".hydra"));
        Path scratch = Files.createTempDirectory("texgen-hydra");
        if (arguments.length > 2) {
            writePictures(files, Path.of(arguments[2]), scratch);
        } else if (arguments.length > 1) {
            compareInWindows(files, scratch);
        } else {
            compare(files, scratch);
        }
        System.exit(0);
    }

    private static List<String> texts(List<Path> files) {
        return files.stream().map(file -> new SourceFiles().text(file).text()).toList();
    }

    private static void writePictures(List<Path> files, Path folder, Path scratch)
            throws IOException, InterruptedException {
        List<String> pictures = HydraPeer.run("picture", texts(files), COMPARED, scratch);
        Files.createDirectories(folder);
        for (int i = 0; i < files.size(); i++) {
            Files.write(
                    folder.resolve(BundledFiles.stem(files.get(i)) + ".png"),
                    Base64.getDecoder().decode(pictures.get(i)));
        }
    }

    private static void compare(List<Path> files, Path scratch) throws IOException, InterruptedException {
        List<Double> ratios = new ArrayList<>();
        try (HeadlessContext context = HeadlessContext.open();
                ProgramCache programs = new ProgramCache();
                Renderer renderer = new Renderer(programs, 0)) {
            for (int first = 0; first < files.size(); first += BATCH) {
                List<Path> batch = files.subList(first, Math.min(files.size(), first + BATCH));
                Map<Path, Double> ours = new LinkedHashMap<>();
                batch.forEach(file -> ours.put(file, frameMillis(file, renderer)));
                ours.values().removeIf(millis -> millis == 0);
                Iterator<String> theirs = HydraPeer.run("frame", texts(List.copyOf(ours.keySet())), TIMED, scratch)
                        .iterator();
                ours.forEach((file, millis) -> ratios.add(report(file, millis, Double.parseDouble(theirs.next()))));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d sketches move: %.2f of Hydra's frame as a geometric mean, and %.2f at most. The other %d are drawn once.%n",
                ratios.size(),
                Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
                ratios.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NaN),
                files.size() - ratios.size());
    }

    private static void compareInWindows(List<Path> files, Path scratch) throws IOException, InterruptedException {
        List<String> theirs = HydraPeer.run("window", texts(files), TIMED, scratch);
        StringBuilder entries = new StringBuilder();
        // Counting the frames in an update costs a little, which is held against texgen.
        List<Path> copies = new ArrayList<>();
        for (Path file : files) {
            // :load goes by the ending.
            copies.add(Files.copy(file, scratch.resolve(copies.size() + ".hydra")));
        }
        copies.forEach(file -> entries.append("""
:load %s
void (frames = 0, update = () => frames++)
:wait 1
void (frames = 0, start = Date.now())
:wait 3
console.log('RESULT', (Date.now() - start) / frames)
""".formatted(file)));
        List<String> command = new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 " + TIMED + "x24"));
        command.addAll(List.of(
                Path.of(System.getProperty("texgen.home"), "texgen").toString(),
                "--hydra",
                "--window",
                TIMED.toString(),
                "--fps",
                "240"));
        Process live = new ProcessBuilder(command)
                .redirectInput(
                        Files.writeString(scratch.resolve("entries"), entries).toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<Double> ours = live.inputReader()
                .lines()
                .filter(line -> line.startsWith("RESULT "))
                .map(line -> Double.valueOf(line.substring(7)))
                .toList();
        double logs = 0;
        for (int i = 0; i < files.size(); i++) {
            logs += Math.log(report(files.get(i), ours.get(i), Double.parseDouble(theirs.get(i))));
        }
        System.out.printf(
                Locale.ROOT, "In a window: %.2f of Hydra's frame as a geometric mean%n", Math.exp(logs / files.size()));
    }

    /** Prints a line, and gives the ratio. */
    private static double report(Path file, double ours, double hydra) {
        System.out.printf(
                Locale.ROOT, "%-32s %7.1f ms %7.1f ms %5.2f%n", file.getFileName(), ours, hydra, ours / hydra);
        return ours / hydra;
    }

    /** As {@code texgen bench} takes its {@code frameMs}, or 0 for a still picture. */
    private static double frameMillis(Path file, Renderer renderer) {
        try (Script script = new Script(new HydraSet.SizedHost(TIMED), Script.DEFAULT_TIME_LIMIT)) {
            Plan plan = Planner.plan(script.load(file, Language.HYDRA).picture().orElseThrow(), TIMED, Strategy.ONCE);
            if (!plan.moves()) {
                return 0;
            }
            try (FrameSequencer frames =
                    new FrameSequencer(renderer, plan, Timeline.frames(0, 100, Timeline.DEFAULT_FPS))) {
                return SpeedTable.median(Stream.generate(() -> Workload.time(() -> {
                            frames.next().close();
                            renderer.finish();
                        }))
                        .limit(9)
                        .skip(2)
                        .toList());
            }
        }
    }
}
