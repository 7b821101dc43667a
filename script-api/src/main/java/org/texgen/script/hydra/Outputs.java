package org.texgen.script.hydra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.GraphWalk;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Size;
import org.texgen.core.source.Location;

/**
 * What a sketch has set up. Immutable.
 *
 * @param programs by output. One that has none keeps its picture.
 * @param sources the textures of s0 to s3 that are loaded
 * @param shown the output on the screen, or none for all four
 * @param resolution what {@code setResolution} has fixed
 */
record Outputs(
        Map<Integer, Program> programs,
        Map<Integer, Node> sources,
        OptionalInt shown,
        @Nullable Resolution resolution) {
    record Resolution(Size size, @Nullable Location site) {}

    static final Outputs AT_FIRST = new Outputs(Map.of(), Map.of(), OptionalInt.of(0), null);

    Outputs withProgram(int output, Program program) {
        Map<Integer, Program> changed = new TreeMap<>(programs);
        changed.put(output, program);
        return new Outputs(changed, sources, shown, resolution);
    }

    Outputs withSource(int source, @Nullable Node texture) {
        Map<Integer, Node> changed = new HashMap<>(sources);
        changed.compute(source, (index, before) -> texture);
        return new Outputs(programs, changed, shown, resolution);
    }

    Outputs showing(OptionalInt output) {
        return new Outputs(programs, sources, output, resolution);
    }

    Outputs withResolution(Resolution fixed) {
        return new Outputs(programs, sources, shown, fixed);
    }

    /** The outputs that are on the screen, and all that those read. */
    Set<Integer> visible() {
        List<Integer> onScreen = (shown.isPresent() ? shown.stream() : IntStream.range(0, Buffer.COUNT))
                .boxed()
                .toList();
        return Set.copyOf(GraphWalk.<Integer>childrenFirst(
                onScreen,
                output -> programs.containsKey(output) ? List.copyOf(programs.get(output).reads) : List.of()));
    }

    boolean callBack() {
        return programs.values().stream().anyMatch(program -> program.callsBack);
    }
}
