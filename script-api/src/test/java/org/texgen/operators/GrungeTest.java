package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrungeTest {
    private static Picture grunge(String kind, double amount, int seed, int side) {
        return Picture.draw("grunge('%s', %s, 2, { seed: %d })".formatted(kind, amount, seed), side, side);
    }

    /** The mean of a power of the differences between neighbours. */
    private static double steps(Picture picture, int across, int down, int power) {
        return picture.map((x, y) -> grey(Math.pow(picture.red(x + across, y + down) - picture.red(x, y), power)))
                .mean(0);
    }

    /** 3 where the differences are normally distributed, and more where calm areas lie between sharp edges. */
    private static double kurtosis(Picture picture) {
        return steps(picture, 1, 0, 4) / Math.pow(steps(picture, 1, 0, 2), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dirt", "spots", "stains", "leaks", "cracks", "fibers", "dust", "smudges", "mottle"})
    void eachKindGrowsFromNothingHasEdgesAndKeepsItsLookWhenSmall(String kind) {
        Picture none = grunge(kind, 0, 0, 48);
        Picture some = grunge(kind, 0.5, 0, 48);
        none.assertCloseTo(none.map((x, y) -> grey(kind.equals("mottle") ? 0.5 : 0)), 1e-4);
        double strength = some.meanDifference(none);
        assertThat(strength).isBetween(0.005, 0.4);
        assertThat(grunge(kind, 1, 0, 48).meanDifference(none)).isGreaterThan(1.3 * strength);

        Picture large = grunge(kind, 0.5, 0, 192);
        assertThat(kurtosis(large)).isGreaterThan(4);
        Picture shrunk = some.map((x, y) ->
                grey(Picture.of(4, 4, (i, j) -> large.at(4 * x + i, 4 * y + j)).mean(0)));
        assertThat(some.mean(0)).isCloseTo(shrunk.mean(0), within(0.15 * strength));
        assertThat(some.meanDifference(shrunk)).isLessThan(0.6 * some.meanDifference(grunge(kind, 0.5, 1, 48)));
    }

    @Test
    void cloudsHaveNoSuchEdges() {
        assertThat(kurtosis(Picture.draw("noise(4, 6)", 192, 192))).isLessThan(3.5);
    }

    @Test
    void leaksRunDownwards() {
        Picture leaks = grunge("leaks", 0.5, 0, 96);
        assertThat(steps(leaks, 1, 0, 2)).isGreaterThan(4 * steps(leaks, 0, 1, 2));
        // They start suddenly and fade slowly.
        assertThat(steps(leaks, 0, 4, 3)).isPositive();
    }
}
