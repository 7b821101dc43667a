package org.texgen.repl.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.texgen.core.image.OutputFile;
import org.texgen.core.pack.Pack;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Value;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.script.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Store a script's graph in a compact file that draws with no JavaScript.")
final class PackCommand extends Subcommand {
    @Parameters(paramLabel = "SCRIPT", description = "A JavaScript module.")
    private Path script = Path.of("");

    @Option(names = "-o", required = true, paramLabel = "FILE.txg", description = "The file to write.")
    private Path target = Path.of("");

    @Mixin
    private final TimeLimitOption timeLimit = new TimeLimitOption();

    @Override
    void run() {
        if (!Pack.isMeant(target, new byte[0])) {
            throw mistake("-o takes a file that ends in .txg, not '" + target + "'");
        }
        try (HeadlessRunner runner = new HeadlessRunner(HeadlessRunner.ReadOptions.DEFAULT, out(), err())) {
            Scene scene = runner.read(timeLimit.duration(), loader -> loader.load(script));
            if (scene.shown().isEmpty()) {
                throw new UserError(script + " has no picture: call show(texture), or export a texture");
            }
            OutputFile.write(target, bytesOf(scene.pack()));
        }
    }

    /** An export whose nested outputs can't be packed is left out with a warning, if there is anything else. */
    private byte[] bytesOf(Pack whole) {
        try {
            return whole.toBytes();
        } catch (UserError failure) {
            Map<String, Value> kept = new LinkedHashMap<>();
            Map<String, Map<String, Value>> nested = new LinkedHashMap<>();
            whole.pictures()
                    .entries()
                    .forEach((name, picture) -> (Scene.isNested(name)
                                    ? nested.computeIfAbsent(
                                            name.substring(0, name.indexOf('.')), key -> new LinkedHashMap<>())
                                    : kept)
                            .put(name, picture));
            if (kept.isEmpty() || nested.isEmpty()) {
                throw failure;
            }
            byte[] bytes = new Pack(new Fields(kept), whole.knobs()).toBytes();
            for (Map.Entry<String, Map<String, Value>> export : nested.entrySet()) {
                kept.putAll(export.getValue());
                try {
                    bytes = new Pack(new Fields(kept), whole.knobs()).toBytes();
                } catch (UserError refusal) {
                    kept.keySet().removeAll(export.getValue().keySet());
                    err().println("texgen: warning: the export '" + export.getKey() + "' is left out: "
                            + refusal.report());
                }
            }
            return bytes;
        }
    }
}
