package org.texgen.repl.cli;

import java.nio.file.Path;
import org.texgen.core.image.OutputFile;
import org.texgen.core.pack.Pack;
import org.texgen.core.source.UserError;
import org.texgen.repl.export.Workshop;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "pack", description = "Store a script's graph in a compact file that draws with no JavaScript.")
final class PackCommand extends Subcommand {
    @Parameters(paramLabel = "SCRIPT", description = "A JavaScript module.")
    private Path script = Path.of("");

    @Option(names = "-o", required = true, paramLabel = "FILE.txg", description = "The file to write.")
    private Path target = Path.of("");

    @Override
    void run() {
        if (!Pack.isMeant(target, new byte[0])) {
            throw mistake("-o takes a file that ends in .txg, not '" + target + "'");
        }
        try (Workshop workshop = new Workshop(Workshop.Reading.DEFAULT, out(), err())) {
            Scene scene = workshop.read(Script.DEFAULT_TIME_LIMIT, loader -> loader.load(script));
            if (scene.shown().isEmpty()) {
                throw new UserError(script + " has no picture: call show(texture), or export a texture");
            }
            OutputFile.write(target, scene.pack().toBytes());
        }
    }
}
