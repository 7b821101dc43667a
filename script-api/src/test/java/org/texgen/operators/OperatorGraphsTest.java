package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texgen.core.plan.Strategy;

/** Planning changes only the rounding between operators, whichever they are. {@code -Drounds=N} draws more graphs. */
class OperatorGraphsTest {
    static IntStream seeds() {
        return IntStream.range(0, OperatorGraphs.ROUND * Integer.getInteger("rounds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimisedPlanMatchesThePlainOne(int seed) {
        FusionAssertions.assertMatchesPlain(OperatorGraphs.script(seed), seed % 3 == 0 ? Strategy.LIVE : Strategy.ONCE);
    }

    @Test
    void theGraphsDrawEveryOperator() {
        List<String> scripts = seeds().mapToObj(OperatorGraphs::script).toList();
        for (BuiltInOperator operator : OperatorGraphs.OPERATORS) {
            // A subroutine is drawn as the filters that it calls, and which those are depends on its arguments.
            // So is makeTileable, with a cut seam.
            boolean isFilter = drawn(operator.call(Map.of())).contains(operator.name())
                    && !operator.name().equals("makeTileable");
            assertThat(scripts)
                    .as("a graph with %s", operator)
                    .anyMatch(script -> script.contains("(" + operator + "({")
                            && (!isFilter || drawn(script).contains(operator.name())));
        }
    }

    private static List<String> drawn(String script) {
        return FusionAssertions.plan(script, Strategy.PLAIN).draws().stream()
                .map(draw -> draw.result().filter().name())
                .toList();
    }
}
