package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreakTest {
    private static final String SPECKS = "random({ opaque: true }).channel('r').levels(0.97, 1)";

    @ParameterizedTest
    @CsvSource({
        "0.5, 90, 1, 0, 1, 20",
        "0.25, 180, 2, -1, 0, 10",
        "0.45, 0, 0, 1, 0, 18",
        "-0.1, 90, 0.5, 0, -1, 4",
        "0.35355339, -45, 1, 1, -1, 10",
        "0, 90, 1, 0, 1, 0"
    })
    void eachPixelIsTheBrightestOfThoseBehindItOnceTheyHaveFaded(
            double length, int angle, double falloff, int across, int down, int reach) {
        Picture specks = Picture.draw(SPECKS, 56, 40);
        double power = Math.max(falloff, 1);
        Picture expected = specks.map((x, y) -> grey(IntStream.rangeClosed(0, reach)
                .mapToDouble(back -> Math.pow(specks.red(x - back * across, y - back * down), 1 / power)
                        - Math.min(falloff, 1) * back / Math.max(reach, 1))
                .map(left -> Math.pow(Math.max(left, 0), power))
                .max()
                .orElseThrow()));
        Picture.draw(SPECKS + ".streak(%s, %d, { falloff: %s })".formatted(length, angle, falloff), 56, 40)
                .assertCloseTo(expected, 0.005);
    }

    @Test
    void variationShortensSomeStreaksAndLengthensNone() {
        Picture streaks = Picture.draw("rect(2, 0.0625).streak(0.25, 90, { falloff: 0, variation: 0.75 })", 64, 64);
        DoubleSummaryStatistics lengths = IntStream.range(0, 64)
                .mapToDouble(x -> IntStream.range(34, 64)
                        .mapToDouble(y -> streaks.red(x, y))
                        .sum())
                .summaryStatistics();
        assertThat(lengths.getMin()).isBetween(3.9, 8.0);
        assertThat(lengths.getMax()).isBetween(12.0, 16.1);
    }

    @Test
    void overNothingAStreakKeepsItsColourAndGrowsTransparent() {
        Picture streaks = Picture.draw("solid([0.4, 0.2, 0]).mask(rect(0.25)).streak(0.25)", 32, 32);
        assertThat(streaks.at(16, 23)).containsExactly(new double[] {0.4, 0.2, 0, 0.5}, within(0.005));
        assertThat(streaks.at(16, 10)[3]).isZero();
    }
}
