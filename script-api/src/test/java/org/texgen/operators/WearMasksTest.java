package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The masks that follow from a height map. */
class WearMasksTest {
    /** At 128 pixels, it is high from column 32 to column 95. */
    private static final String PLATEAU = "rect(0.5, 2).remap(0.4, 0.6)";

    private static double column(Picture picture, int column) {
        return picture.map((x, y) -> picture.at(column, y)).mean(0);
    }

    @ParameterizedTest
    @CsvSource({"edgeWear, 32, 31", "cavityDirt, 31, 32"})
    void wearIsOnTheEdgeOfAStepAndDirtAtItsFoot(String mask, int marked, int clean) {
        Picture even = Picture.draw(PLATEAU + ".%s(0.6, 0.015, { breakup: 0 })".formatted(mask), 128, 128);
        assertThat(column(even, marked)).isGreaterThan(0.95);
        assertThat(column(even, 127 - marked)).isGreaterThan(0.95);
        assertThat(column(even, clean) + column(even, 64) + column(even, 0)).isZero();

        Picture patchy = Picture.draw(PLATEAU + ".%s(0.3, 0.015, { breakup: 1 })".formatted(mask), 128, 128);
        assertThat(column(patchy, marked)).isBetween(0.1, 0.8);
        assertThat(column(patchy, clean) + column(patchy, 64) + column(patchy, 0))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"edgeWear", "cavityDirt"})
    void theyGrowFromNothing(String mask) {
        double[] covered = new double[3];
        for (int i = 0; i < 3; i++) {
            covered[i] = Picture.draw(PLATEAU + ".%s(%s, 0.03, { breakup: 1 })".formatted(mask, i / 2.0), 64, 64)
                    .mean(0);
        }
        assertThat(covered[0]).isZero();
        assertThat(covered[1]).isBetween(0.01, covered[2] - 0.01);
    }

    @Test
    void wearCoversAsMuchWhereItsRadiusIsLessThanAPixel() {
        String wear = "tiles(4, { gap: 0.15 }).remap(0.4, 0.55).edgeWear()";
        assertThat(Picture.draw(wear, 64, 64).mean(0))
                .isCloseTo(Picture.draw(wear, 256, 256).mean(0), withinPercentage(40));
    }

    @Test
    void facingMeasuresHowFarASlopeLeansItsWay() {
        // It rises downwards by a tenth of the side, and so faces the top. Its normal leans by the sine of 30 degrees.
        String slope = "gradient('vertical').facing(%d, 90, { strength: 10 * Math.tan(Math.PI / 6) })";
        for (int angle : new int[] {-90, -30, 0, 90}) {
            double lean = Math.max(-0.5 * Math.sin(Math.toRadians(angle)), 0);
            assertThat(Picture.draw(slope.formatted(angle), 24, 16).red(5, 8))
                    .isCloseTo(lean * lean * (3 - 2 * lean), within(0.002));
        }
    }
}
