package org.texgen.core.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.library.FilterLibrary;
import org.texgen.core.operator.Assets;
import org.texgen.core.operator.Filter;
import org.texgen.core.signal.Knob;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

class SettableNodesTest {
    private static final Filter ADD = new FilterLibrary(new SourceFiles()).get("add");

    private static Node add(Value a, Value b) {
        return new Operation(ADD, ADD.signature().bind(List.of(a, b), Assets.NONE), null);
    }

    @Test
    void aWalkStepsOverWhatHasNoKnobOrLabel() {
        Node first = add(Num.ONE, new Knob("first", Num.ONE));
        Node chain = first;
        for (int i = 0; i < 100; i++) {
            chain = add(chain, chain);
        }
        Node last = add(chain, new Knob("last", Num.ONE));
        Node between = add(last, Num.ONE);
        Node labelled = new Labelled(Label.explicit("end"), between);

        assertThat(SettableNodes.own(labelled)).containsExactly(first, last, labelled);
        assertThat(SettableNodes.leadingTo(labelled, List.of(Inventory.knob("last")), last::equals))
                .containsExactly(last, between, labelled);
        assertThat(SettableNodes.leadingTo(labelled, List.of(Inventory.knob("first")), first::equals))
                .hasSize(104);
    }

    private static Node labelledChain(int length, IntFunction<String> name) {
        Node chain = add(Num.ONE, Num.ONE);
        for (int i = 0; i < length; i++) {
            chain = new Labelled(Label.explicit(name.apply(i)), add(chain, new Knob(name.apply(i), new Num(i))));
        }
        return chain;
    }

    @Test
    void aWalkStepsOverWhatRepeatsOrHasOtherNames() {
        Node last = add(labelledChain(1000, i -> "link"), new Knob("last", Num.ONE));
        Node end = new Labelled(Label.explicit("end"), last);

        assertThat(SettableNodes.sample(end)).hasSize(4).endsWith(last, end);
        assertThat(SettableNodes.ownSample(end)).hasSize(2).endsWith(end);
        assertThat(SettableNodes.own(end, "end")).containsExactly(end);
        assertThat(SettableNodes.own(end, "link"))
                .filteredOn(Labelled.class::isInstance)
                .hasSize(1001);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 400})
    void everyNameIsListedInOrderWithItsFirstValue(int names) {
        List<OverrideTarget> settings =
                new Overrides(Map.of(), Assets.NONE).settings(labelledChain(3 * names, i -> "n" + i % names));

        List<String> expected = IntStream.range(0, names).mapToObj(i -> "n" + i).toList();
        assertThat(settings.subList(0, names)).map(OverrideTarget::path).isEqualTo(expected);
        assertThat(settings.get(names - 1).value()).isEqualTo(new Num(names - 1));
        assertThat(settings.stream()
                        .filter(setting -> !setting.param().isInput() && setting.depth() == 1)
                        .map(setting -> setting.path().split("\\.", -1)[0])
                        .distinct())
                .isEqualTo(expected);
    }
}
