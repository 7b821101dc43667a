package org.texgen.script.describe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.source.Resources;
import org.texgen.script.hydra.FunctionTable;
import org.texgen.script.hydra.HydraFunction;

/** Every name of Hydra's that a sketch can use. A method's starts with {@code chain.} or {@code array.}. */
public record SketchCatalog(FunctionTable functions) {
    public static final String CHAIN = "chain.";

    private static final List<HelpTopic> LISTED = Resources.text(SketchCatalog.class, "hydra.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" \\| ", 3))
            .map(cells -> new HelpTopic(cells[1].split("\\(", 2)[0], cells[0], cells[1], cells[2], List.of(), ""))
            .toList();

    /** Reads no function's file. */
    public List<String> names() {
        return Stream.of(
                        functions.names(true).stream(),
                        functions.names(false).stream().map(name -> CHAIN + name),
                        LISTED.stream().map(HelpTopic::name))
                .flatMap(names -> names)
                .toList();
    }

    public Optional<HelpTopic> find(String name) {
        return function(name)
                .map(function -> topicOf(name, function))
                .or(() -> LISTED.stream()
                        .filter(topic -> topic.name().equals(name))
                        .findFirst());
    }

    private static HelpTopic topicOf(String name, HydraFunction function) {
        String arguments = function.parameters().stream()
                .map(param -> param.name() + (param.isInput() ? "" : " = " + SignatureFormatter.fallback(param)))
                .collect(Collectors.joining(", ", "(", ")"));
        return new HelpTopic(
                name,
                function.startsChain() ? "source" : "method",
                name + arguments,
                function.signature().doc(),
                function.parameters(),
                "");
    }

    public Optional<HydraFunction> function(String name) {
        return name.startsWith(CHAIN)
                ? functions.find(name.substring(CHAIN.length()), false)
                : functions.find(name, true);
    }
}
