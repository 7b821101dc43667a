package org.texgen.repl.bench;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.texgen.core.plan.Planner;

/** Times other programs, as their packages install them. All times are in milliseconds. */
final class OtherPrograms {
    /** The sketch of sketch.js. */
    private static final String SKETCH =
            "osc(12, 0.1, 0.6).modulate(noise(3, 0.1), 0.2 + Math.random() / 10).kaleid(5).rotate(0, 0.1).contrast(1.3).out()";

    /** Hydra's frame, and its time from a changed number to the frame. */
    record Hydra(double frame, double change) {}

    private OtherPrograms() {}

    static Hydra hydra(Path scratch) throws IOException, InterruptedException {
        return new Hydra(timeInHydra("frame", scratch), timeInHydra("change", scratch));
    }

    private static double timeInHydra(String task, Path scratch) throws IOException, InterruptedException {
        return Double.parseDouble(
                HydraPeer.run(task, List.of(SKETCH), Planner.FILE_SIZE, scratch).get(0));
    }

    /** The median of G'MIC's own timing of its blur: four channels, with a sigma in pixels. */
    static double gmicBlur(int sigma) throws IOException, InterruptedException {
        List<Double> times = Pattern.compile("TIME=(\\S+)")
                .matcher(output(
                        "gmic",
                        "1024,1024,1,4",
                        "rand",
                        "0,1",
                        "repeat",
                        "21",
                        "t0=$|",
                        "blur",
                        Integer.toString(sigma),
                        "echo_stdout",
                        "TIME={1000*($|-$t0)}",
                        "done",
                        "quit"))
                .results()
                .map(time -> Double.valueOf(time.group(1)))
                .toList();
        return SpeedTable.median(times);
    }

    static double process(String... command) {
        return Workload.time(() -> {
            try {
                output(command);
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** The time of the first frame, as a {@code texgen bench} command prints it. */
    static double firstMs(String... command) {
        try {
            return JsonParser.parseString(output(command))
                    .getAsJsonObject()
                    .get("firstMs")
                    .getAsDouble();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed");
        }
        return output;
    }
}
