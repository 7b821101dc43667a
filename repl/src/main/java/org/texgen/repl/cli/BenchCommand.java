package org.texgen.repl.cli;

import com.google.gson.GsonBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.plan.Planner;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.script.Scene;
import org.texgen.script.SceneOutputs;
import org.texgen.script.files.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "bench", description = "Time the drawing of a script, and print one JSON object.")
final class BenchCommand extends SceneCommand {
    private static final int MOST_RUNS = 100_000;

    @Option(names = "--all", description = "Draw every named output and every map of a material, as -o DIR/ does.")
    private boolean all;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Samples for each median (default: 5 to 101, as many as fit in a second).")
    private @Nullable Integer runs;

    @Override
    Value drawn(Scene scene) {
        SceneOutputs outputs = outputs(scene);
        return all ? new Fields(Export.outputs(outputs)) : outputs.view(outputs.picture());
    }

    @Override
    void run() {
        if (runs != null && (runs < 1 || runs > MOST_RUNS)) {
            throw mistake("--runs takes a number from 1 to " + MOST_RUNS + ", not " + runs);
        }
        try (HeadlessRunner runner = runner(Timeline.instant(0, Timeline.DEFAULT_FPS))) {
            Value drawn = drawn(load(runner));
            List<Value> outputs = all ? drawn.parts() : List.of(drawn);
            List<Planner.Request> requests = outputs.stream()
                    .flatMap(output -> (output instanceof Fields maps
                                    ? maps.entries().values()
                                    : List.of(output))
                            .stream().map(texture -> Export.request((Node) texture, output, options.size())))
                    .toList();
            out().println(new GsonBuilder()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(new Benchmark(runs).measure(requests, strategy()), Benchmark.Result.class));
        }
    }
}
