package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.operators.Picture.grey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares cells with a search through all of their points. */
class CellsTest {
    private static final int CELLS = 5;
    private static final int SIDE = 60;

    private record Point(double x, double y, int cell) {
        double distance(Point other, double power) {
            return Math.pow(Math.pow(Math.abs(x - other.x), power) + Math.pow(Math.abs(y - other.y), power), 1 / power);
        }
    }

    /** The points of the picture and of the eight around it. */
    private static List<Point> points() {
        Picture offsets = Picture.draw("""
                filter('offsets', { glsl: `
                  #include "noise/worley.glsl"
                  vec4 pixel(vec2 uv) { return vec4(0.5 + worleyPoint(worleyBits(floor(uv * resolution), resolution, 3)), 0.0, 1.0); }
                ` })()""", CELLS, CELLS);
        List<Point> points = new ArrayList<>();
        for (int y = -CELLS; y < 2 * CELLS; y++) {
            for (int x = -CELLS; x < 2 * CELLS; x++) {
                int cell = Math.floorMod(y, CELLS) * CELLS + Math.floorMod(x, CELLS);
                points.add(new Point(x + offsets.at(x, y)[0], y + offsets.at(x, y)[1], cell));
            }
        }
        return points;
    }

    /** A picture of something worked out from each pixel and the points in the order of their distance from it. */
    private static Picture searched(double power, ToDoubleBiFunction<Point, List<Point>> value) {
        List<Point> points = points();
        return Picture.of(SIDE, SIDE, (x, y) -> {
            Point here = new Point((x + 0.5) * CELLS / SIDE, (y + 0.5) * CELLS / SIDE, -1);
            List<Point> nearest = points.stream()
                    .filter(point -> Math.abs(point.x - here.x) < 3 && Math.abs(point.y - here.y) < 3)
                    .map(point -> Map.entry(point, here.distance(point, power)))
                    .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                    .map(Map.Entry::getKey)
                    .toList();
            return grey(value.applyAsDouble(here, nearest));
        });
    }

    private static Picture cells(String options) {
        return Picture.draw("cells(%d, { seed: 3, %s })".formatted(CELLS, options), SIDE, SIDE);
    }

    @ParameterizedTest
    @CsvSource({
        "euclidean, 2, f1, 1, 0",
        "euclidean, 2, f2, 0, 0.666667",
        "euclidean, 2, f2-f1, -1, 1",
        "manhattan, 1, f1, 1, 0",
        "chebyshev, 100, f1, 1, 0",
        "minkowski, 3, f1, 1, 0"
    })
    void distancesMatchBruteForce(String metric, double power, String output, double first, double second) {
        Picture expected = searched(
                power,
                (here, near) -> first * here.distance(near.get(0), power) + second * here.distance(near.get(1), power));
        cells("metric: '%s', output: '%s'".formatted(metric, output))
                .assertCloseTo(expected.clamped(), power > 10 ? 0.007 : 2e-4);
    }

    @Test
    void edgeIsTheTrueDistanceToTheNearestBisector() {
        Picture expected = searched(
                2,
                (here, near) -> near.stream()
                        .skip(1)
                        .mapToDouble(other ->
                                (Math.pow(here.distance(other, 2), 2) - Math.pow(here.distance(near.get(0), 2), 2))
                                        / other.distance(near.get(0), 2))
                        .min()
                        .orElseThrow());
        cells("output: 'edge'").assertCloseTo(expected.clamped(), 5e-4);
    }

    @Test
    void eachCellHasOneColourOfItsOwn() {
        Picture owners = searched(2, (here, near) -> near.get(0).cell);
        Picture colors = cells("output: 'color'");
        Map<Double, List<Double>> found = new HashMap<>();
        for (int i = 0; i < SIDE * SIDE; i++) {
            List<Double> color = List.of(colors.colors()[i][0], colors.colors()[i][1], colors.colors()[i][2]);
            assertThat(found.computeIfAbsent(owners.colors()[i][0], cell -> color))
                    .isEqualTo(color);
        }
        assertThat(Set.copyOf(found.values())).hasSize(CELLS * CELLS);
        cells("output: 'value'").assertCloseTo(colors.map((x, y) -> grey(colors.red(x, y))), 1e-4);
    }

    @Test
    void withoutJitterThePointsAreAGrid() {
        cells("jitter: 0")
                .assertCloseTo(
                        Picture.of(SIDE, SIDE, (x, y) -> grey(Math.hypot(x % 12 - 5.5, y % 12 - 5.5) / 12)), 1e-4);
    }

    @Test
    void smoothRoundsTheCreasesOfF1() {
        cells("output: 'smooth', smoothness: 0").assertCloseTo(cells(""), 1e-3);
        assertThat(creases(cells("output: 'smooth', smoothness: 0.5"))).isLessThan(0.5 * creases(cells("")));
    }

    /** The sharpest ridge along the rows. */
    private static double creases(Picture picture) {
        double sharpest = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            int x = i % SIDE;
            int y = i / SIDE;
            sharpest = Math.max(sharpest, 2 * picture.red(x, y) - picture.red(x - 1, y) - picture.red(x + 1, y));
        }
        return sharpest;
    }
}
