package org.texgen.script;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Source;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Operation;
import org.texgen.core.operator.AssetWarnings;
import org.texgen.core.pack.Pack;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;
import org.texgen.script.binding.ScriptEnvironment;
import org.texgen.script.hydra.Sketch;
import org.texgen.script.module.Modules;
import org.texgen.script.runtime.Execution;
import org.texgen.script.syntax.ModuleSyntax;

/** Loads the file that a script starts from: a module, a sketch, a shader or a compact graph. */
final class MainFileLoader {
    private MainFileLoader() {}

    static ScriptResult load(Path file, ScriptEnvironment environment) {
        Path path = file.toAbsolutePath().normalize();
        environment.runtime().startFrom(path);
        try {
            byte[] content = environment.runtime().files().bytes(path);
            return Pack.isMeant(path, content)
                    ? unpack(path, content, environment)
                    : environment.run(() -> run(environment.runtime().modules().main(path, content), environment));
        } catch (UserError e) {
            Modules modules = environment.runtime().modules();
            throw Language.unlessSketch(
                    modules.relocateToShader(e),
                    new SourceText(SourceFiles.display(path), modules.mainText()),
                    "run it with --hydra, or let its name end in .hydra");
        }
    }

    static ScriptResult loadSketch(Path file, Sketch sketch, ScriptEnvironment environment) {
        Path path = file.toAbsolutePath().normalize();
        environment.runtime().startFrom(path);
        return ScriptResult.showing(sketch.load(environment.runtime().files().text(path), path));
    }

    private static ScriptResult run(Source source, ScriptEnvironment environment) {
        Map<String, org.graalvm.polyglot.Value> found = environment.userRealm().exportsOf(source);
        // JavaScript lists exports by the alphabet.
        Map<String, org.graalvm.polyglot.Value> ordered = new LinkedHashMap<>();
        if (found.size() > 1) {
            new ModuleSyntax(source.getCharacters().toString())
                    .exportedNames().stream()
                            .filter(found::containsKey)
                            .forEach(name -> ordered.put(name, found.get(name)));
        }
        found.forEach(ordered::putIfAbsent);
        return ScriptResult.of(Execution.current().shown(), ordered, environment);
    }

    private static ScriptResult unpack(Path path, byte[] content, ScriptEnvironment environment) {
        try {
            Pack pack = Pack.read(content, environment.runtime().files());
            pack.knobs().values().forEach(environment::declare);
            for (Node node : GraphWalk.allNodes(pack.pictures())) {
                if (node instanceof Operation call) {
                    AssetWarnings.check(
                            call.filter(),
                            call.arguments(),
                            environment.runtime().warnings()::warn);
                }
            }
            Map<String, Value> outputs = new LinkedHashMap<>(pack.pictures().entries());
            Value shown = outputs.remove(Pack.SHOWN);
            return new ScriptResult(shown, outputs, List.of());
        } catch (UserError e) {
            throw e.within("cannot read " + SourceFiles.display(path));
        }
    }
}
