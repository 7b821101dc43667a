package org.texgen.repl.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.gl.program.ProgramCache;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Tick;
import org.texgen.core.value.Num;
import org.texgen.script.Scene;
import org.texgen.script.Script;

/** Prints the table of docs/performance.md. Run it through scripts/bench/table. */
public final class SpeedTable {
    private interface Rows {
        void print() throws IOException, InterruptedException;
    }

    private final ProgramCache programs = new ProgramCache();
    private final Path scratch;

    private SpeedTable(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] words) throws IOException, InterruptedException {
        HeadlessContext context = HeadlessContext.open();
        Path scratch = Files.createDirectories(Path.of("target/bench").toAbsolutePath());
        SpeedTable table = new SpeedTable(scratch);
        Map<String, Rows> rows = new LinkedHashMap<>();
        rows.put("point-wise", table::pointwise);
        rows.put("materials", table::materials);
        rows.put("sketch", table::sketch);
        rows.put("blur", table::blur);
        rows.put("noise", table::noise);
        rows.put("render", table::wholeProcess);
        rows.put("export", table::export);
        rows.put("ten times", table::scaling);
        rows.put("knob", () -> table.knob("knob.js", "3,000 nodes", "10 nodes"));
        rows.put("knob, calls", () -> table.knob("calls.js", "1,500 calls of a subroutine", "4 calls"));
        rows.put("compute", table::compute);
        System.out.println("| Work | ms | Against | ms | Result | Target |\n|---|---|---|---|---|---|");
        for (Map.Entry<String, Rows> row : rows.entrySet()) {
            try {
                if (words.length == 0 || Arrays.stream(words).anyMatch(row.getKey()::contains)) {
                    row.getValue().print();
                }
            } catch (IOException e) {
                System.out.println("| " + row.getKey() + " | | | | not measured: " + e.getMessage() + " | |");
            }
        }
        context.close();
    }

    static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    /** The medians of some measures, which take turns so that a drift of the machine hits all alike. */
    private static double[] race(int rounds, DoubleSupplier... measures) {
        List<List<Double>> times = Stream.<List<Double>>generate(ArrayList::new)
                .limit(measures.length)
                .toList();
        for (int round = -1 - rounds / 2; round < rounds; round++) {
            for (int i = 0; i < measures.length; i++) {
                double time = measures[i].getAsDouble();
                if (round >= 0) {
                    times.get(i).add(time);
                }
            }
        }
        return times.stream().mapToDouble(SpeedTable::median).toArray();
    }

    private static void faster(String work, double time, String against, double theirs, String more, String target) {
        row(
                work,
                time,
                against,
                theirs,
                String.format(Locale.ROOT, "%.1f times faster%s", theirs / time, more),
                target);
    }

    private static void share(String work, double time, String against, double theirs, String more, String target) {
        row(
                work,
                time,
                against,
                theirs,
                String.format(Locale.ROOT, "%.2f of its time%s", time / theirs, more),
                "at most " + target);
    }

    private static void row(String work, double time, String against, double theirs, String result, String target) {
        System.out.printf(
                Locale.ROOT, "| %s | %.1f | %s | %.1f | %s | %s |%n", work, time, against, theirs, result, target);
    }

    private Workload workload(Scene scene, Strategy strategy) {
        return new Workload(programs, scene, Workload.SIZE, strategy);
    }

    private Workload workload(String name) {
        return workload(Workload.load(name), Strategy.ONCE);
    }

    private void pointwise() {
        try (Workload fused = workload("pointwise");
                Workload plain = workload(Workload.load("pointwise"), Strategy.PLAIN)) {
            double[] times = race(41, fused::redraw, plain::redraw);
            faster(
                    "Ten point-wise operators",
                    times[0],
                    "`--plain`",
                    times[1],
                    ", in " + fused.draws() + " pass",
                    "8, in one pass");
        }
    }

    private void materials() {
        Script script = Workload.script();
        List<String> names = script.builtInNames().stream()
                .filter(name -> name.startsWith("materials."))
                .toList();
        double[] means = {1, 1};
        for (String name : names) {
            Scene scene = script.loadCode(name + "()");
            try (Workload fused = workload(scene, Strategy.ONCE);
                    Workload plain = workload(scene, Strategy.PLAIN)) {
                double[] times = race(5, fused::redraw, plain::redraw);
                System.err.printf(
                        Locale.ROOT,
                        "%s: %.0f ms, plain %.0f ms, %.2f%n",
                        name,
                        times[0],
                        times[1],
                        times[1] / times[0]);
                Arrays.setAll(means, i -> means[i] * Math.pow(times[i], 1.0 / names.size()));
            }
        }
        faster(
                "The " + names.size() + " materials, all maps (geometric mean)",
                means[0],
                "`--plain`",
                means[1],
                "",
                "2.5");
    }

    private void sketch() throws IOException, InterruptedException {
        String text = Files.readString(Workload.FOLDER.resolve("sketch.js"));
        Path file = scratch.resolve("sketch.js");
        List<Double> changes = new ArrayList<>();
        long compiled = 0;
        double[] frame;
        int exactDraws;
        try (Workload frames = workload("sketch");
                Workload exact = workload(Workload.load("sketch").exact(), Strategy.ONCE);
                Renderer renderer = new Renderer(programs, Renderer.LIVE_CACHE)) {
            frame = race(61, frames::nextFrame, exact::nextFrame);
            exactDraws = exact.draws();
            for (int edit = 0; edit < 41; edit++) {
                Files.writeString(file, text.replace("0.25", "0.2" + edit));
                changes.add(Workload.time(() -> reload(file, renderer)));
                compiled = edit == 0 ? programs.compiled() : compiled;
            }
        }
        System.err.printf(Locale.ROOT, "sketch: frame %.1f ms, change %.1f ms%n", frame[0], median(changes));
        OtherPrograms.Hydra hydra = OtherPrograms.hydra(scratch);

        share("A frame of the sketch", frame[0], "Hydra", hydra.frame(), "", "0.7");
        share("The same, exact", frame[1], "Hydra", hydra.frame(), ", in " + exactDraws + " pass", "0.5, in one pass");
        share(
                "From a changed number in it to its frame",
                median(changes),
                "Hydra",
                hydra.change(),
                ", with " + (programs.compiled() - compiled) + " compiles",
                "0.4, with none");
    }

    private static void reload(Path file, Renderer renderer) {
        try (Script script = Workload.script()) {
            Plan plan = Planner.plan(script.load(file).picture().orElseThrow(), Workload.SIZE, Strategy.LIVE);
            renderer.draw(plan, Playhead.alone(Tick.at(1, 60))).close();
            renderer.finish();
        }
    }

    private void blur() throws IOException, InterruptedException {
        for (int sigma : new int[] {1, 3, 6, 20}) {
            try (Workload blur = workload(Workload.load("blur").with("pixels", new Num(sigma)), Strategy.ONCE)) {
                faster(
                        "Gaussian blur, sigma " + sigma + " px",
                        race(21, blur::redraw)[0],
                        "G'MIC's `blur`",
                        OtherPrograms.gmicBlur(sigma),
                        "",
                        sigma <= 6 ? "2" : "3");
            }
        }
    }

    private void noise() {
        try (Workload noise = workload("noise");
                Workload fill = workload("fill")) {
            double[] times = race(61, noise::redraw, fill::redraw);
            share("`noise(4, 6)`", times[0], "a filter that writes uv", times[1], "", "5");
        }
    }

    private void wholeProcess() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        double[] times = race(
                7,
                () -> OtherPrograms.process(
                        "./texgen",
                        "render",
                        "scripts/bench/small.js",
                        "-o",
                        scratch.resolve("small.png").toString()),
                () -> OtherPrograms.process(
                        java, "-cp", System.getProperty("java.class.path"), MinimalGraalProgram.class.getName()));
        share("`render` of a small script, whole process", times[0], "a JVM that evaluates `1+1`", times[1], "", "1.3");
    }

    private void export() {
        String bricks = "materials.bricks()";
        double[] times = race(
                3,
                () -> OtherPrograms.process(
                        "./texgen", "render", "-e", bricks, "--size", "4096", "-o", scratch + "/bricks/"),
                () -> OtherPrograms.firstMs(
                        "./texgen", "bench", "-e", bricks, "--size", "4096", "--all", "--runs", "1"));
        share(
                "`render` of the bricks' maps at 4096 x 4096, whole process",
                times[0],
                "`firstMs` of `bench --all`",
                times[1],
                "",
                "2");
    }

    private void knob(String script, String longChain, String shortChain) throws IOException {
        Path few = Workload.FOLDER.resolve(script);
        Path many =
                Files.writeString(scratch.resolve(script), Files.readString(few).replace("nodes = 10", "nodes = 3000"));
        try (LiveWorkload small = new LiveWorkload(few, Workload.SIZE);
                LiveWorkload large = new LiveWorkload(many, Workload.SIZE)) {
            double[] knob = race(41, () -> large.set("amount"), () -> small.set("amount"));
            share("A knob on the last of " + longChain, knob[0], shortChain, knob[1], "", "2");
            double[] override = race(41, () -> large.set("last.amount"), () -> small.set("last.amount"));
            share("An override of a number there", override[0], shortChain, override[1], "", "2");
        }
    }

    private void compute() throws IOException {
        try (Workload filter = workload(Workload.script().loadCode(ComputeTrial.FILTER), Strategy.ONCE)) {
            double[] times = race(21, new ComputeTrial()::time, filter::redraw);
            share(
                    "25 taps as a compute shader",
                    times[0],
                    "a filter, with its input's draw",
                    times[1],
                    "",
                    "1, to be used");
        }
    }

    private void scaling() {
        Scene chain = Workload.load("chain");
        try (Workload small = workload(chain, Strategy.ONCE);
                Workload longer = workload(chain.with("links", new Num(200)), Strategy.ONCE);
                Workload larger = new Workload(programs, chain, Size.square(3238), Strategy.ONCE)) {
            double[] times = race(5, small::redraw, longer::redraw, larger::redraw);
            String memory =
                    String.format(Locale.ROOT, ", %.2f of its memory", longer.peakBytes() / (double) small.peakBytes());
            share("A chain of 400 nodes", times[1], "40 nodes", times[0], memory, "12, and no more memory");
            share("40 nodes at 3238 x 3238", times[2], "1024 x 1024", times[0], "", "12");
        }
    }
}
