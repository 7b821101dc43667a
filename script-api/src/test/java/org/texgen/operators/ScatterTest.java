package org.texgen.operators;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatterTest {
    private static final String PLAIN = "variation: 0, tint: '#fff'";

    /** Added up, copies keep their whole area only if all that leaves the picture comes back. */
    @ParameterizedTest
    @CsvSource({"40, 0.2, 96, 96", "40, 0.3, 200, 50", "5, 1.5, 50, 80", "300, 0.02, 96, 96"})
    void noPartOfACopyIsLostAtTheEdges(int copies, double size, int width, int height) {
        String code = "solid(0.02).scatter(%d, %s, { %s, blend: 'add' })".formatted(copies, size, PLAIN);
        assertThat(Picture.draw(code, width, height).mean(0) / (0.02 * copies * size * size))
                .isCloseTo(1, within(0.02));
    }

    @Test
    void aGridWithoutChanceRepeatsItsInput() {
        Picture.draw("spot().scatterGrid(4, { tint: '#fff' })", 128, 128)
                .assertCloseTo(Picture.draw("spot().repeat(4)", 128, 128), 0.01);
    }

    @Test
    void copiesTurnClockwise() {
        for (String turn : new String[] {"angle: 90", "angleMap: 0.25"}) {
            Picture.draw("gradient().scatterGrid(1, { tint: '#fff', %s })".formatted(turn), 32, 32)
                    .assertCloseTo(Picture.of(32, 32, (x, y) -> grey((y + 0.5) / 32)), 0.002);
        }
    }

    @Test
    void copiesKeepTheirShapeInAWidePicture() {
        for (String input : new String[] {"circle()", "circle().size(64)"}) {
            Picture wide = Picture.draw(input + ".scatterGrid(2, { tint: '#fff' })", 192, 64);
            wide.map((x, y) -> wide.at(x % 32, y % 32)).assertCloseTo(wide.map((x, y) -> wide.at(y % 32, x % 32)), 0.1);
            assertThat(wide.mean(0)).isCloseTo(Math.PI * 0.16, within(0.01));
        }
    }

    @Test
    void mapsAreReadAtTheCentreOfEachCopy() {
        String grid = "solid().scatterGrid(2, { tint: '#fff', %s })";
        Picture.draw(grid.formatted("density: formula('step(0.0, p.x)')"), 16, 16)
                .assertCloseTo(Picture.of(16, 16, (x, y) -> grey(x < 8 ? 0 : 1)), 0.002);
        Picture.draw(grid.formatted("tintMap: gradient()"), 16, 16)
                .assertCloseTo(Picture.of(16, 16, (x, y) -> grey(x < 8 ? 0.25 : 0.75)), 0.002);
        assertThat(Picture.draw(grid.formatted("sizeMap: 0.5"), 16, 16).mean(0)).isCloseTo(0.25, within(0.002));
    }

    @Test
    void moreCopiesLeaveTheEarlierOnesInPlace() {
        Picture few = Picture.draw("circle().scatter(5)", 64, 64);
        Picture many = Picture.draw("circle().scatter(30)", 64, 64);
        many.map((x, y) -> grey(Math.max(few.red(x, y), many.red(x, y)))).assertCloseTo(many, 0);
        assertThat(many.mean(0)).isGreaterThan(2 * few.mean(0));
    }

    @Test
    void aStencilOnNothingHasNoDarkFringe() {
        Picture red =
                Picture.draw("circle().scatter(9, { blend: 'stencil', tint: '#f00', background: '#0000' })", 64, 64);
        assertThat(red.mean(3)).isBetween(0.03, 0.2);
        assertThat(Arrays.stream(red.colors()).filter(color -> color[3] > 0.05))
                .anyMatch(color -> color[3] < 0.9)
                .allMatch(color -> color[0] > 0.99 && color[1] == 0);
    }

    @Test
    void overComposesAlphaOntoTheBackground() {
        Picture.draw("solid([1, 0, 0, 0.25]).scatterGrid(1, { blend: 'over', tint: '#fff', background: '#00f' })", 8, 8)
                .assertCloseTo(Picture.of(8, 8, (x, y) -> new double[] {0.25, 0, 0.75, 1}), 0.002);
    }

    @Test
    void theHighestCopyWins() {
        String cones = "spot().scatter(40, 0.5, { tint: '#fff', blend: '%s' })";
        Picture.draw(cones.formatted("height"), 96, 64)
                .assertCloseTo(Picture.draw(cones.formatted("max"), 96, 64), 0.01);
    }

    /** The source rises to the right, so a copy's height is its own u, plus one lift for all of it. */
    @Test
    void allOutputsShowTheSameCopy() {
        String ramps = "gradient().remap(0.1, 0.6).scatter(12, 0.5, { blend: 'height', lift: 0.3, output: '%s' })";
        Picture all = Picture.draw(ramps.formatted("all"), 64, 64);
        Map<String, Picture.Formula> expected = Map.of(
                "height", (x, y) -> grey(all.at(x, y)[3]),
                "value", (x, y) -> grey(all.at(x, y)[2]),
                "mask", (x, y) -> grey(Math.signum(all.at(x, y)[2])),
                "uv", (x, y) -> new double[] {all.at(x, y)[0], all.at(x, y)[1], 0, 1});
        expected.forEach((output, formula) ->
                Picture.draw(ramps.formatted(output), 64, 64).assertCloseTo(all.map(formula), 1e-4));

        Map<Double, DoubleSummaryStatistics> lifts = Arrays.stream(all.colors())
                .filter(color -> color[2] > 0)
                .collect(groupingBy(color -> color[2], summarizingDouble(color -> color[3] - 0.1 - 0.5 * color[0])));
        assertThat(lifts.values())
                .hasSizeBetween(10, 12)
                .allMatch(lift -> lift.getMax() - lift.getMin() < 0.03 && lift.getMax() < 0.33)
                .anyMatch(lift -> lift.getMin() > 0.2)
                .anyMatch(lift -> lift.getMax() < 0.1);
    }

    @Test
    void copiesDrapeOverTheGroundOrSitOnIt() {
        String slabs =
                "solid(0.1).scatterGrid(1, 0.5, { blend: 'height', ground: gradient().remap(0.1, 0.9), drape: %d })";
        for (int drape : new int[] {0, 1}) {
            Picture expected = Picture.of(32, 32, (x, y) -> {
                double ground = 0.1 + 0.8 * (x + 0.5) / 32;
                boolean inside = x >= 8 && x < 24 && y >= 8 && y < 24;
                return grey(inside ? Math.max(ground, 0.1 + (drape == 1 ? ground : 0.5)) : ground);
            });
            Picture.draw(slabs.formatted(drape), 32, 32).assertCloseTo(expected, 0.001);
        }
    }

    @Test
    void aTiltedCopyIsAPlaneThroughItsCentre() {
        Picture plane = Picture.draw("solid(0.5).scatterGrid(1, { blend: 'height', tilt: 0.5 })", 17, 17);
        double across = plane.red(9, 8) - 0.5;
        double down = plane.red(8, 9) - 0.5;
        assertThat(17 * Math.hypot(across, down)).isBetween(0.05, 0.5);
        plane.assertCloseTo(plane.map((x, y) -> grey(0.5 + across * (x - 8) + down * (y - 8))), 0.001);
    }

    @Test
    void aStretchedCopyIsWiderAndComesBackWhole() {
        Picture.draw("solid().scatterGrid(1, 0.25, { stretch: 3, tint: '#fff' })", 32, 32)
                .assertCloseTo(
                        Picture.of(32, 32, (x, y) -> grey(x >= 4 && x < 28 && y >= 12 && y < 20 ? 1 : 0)), 0.002);
        String bars = "solid(0.02).scatter(9, 0.4, { %s, blend: 'add', stretch: 4 })".formatted(PLAIN);
        assertThat(Picture.draw(bars, 64, 64).mean(0) / (0.02 * 9 * 0.4 * 1.6)).isCloseTo(1, within(0.02));
    }

    /** Discs as wide as the distance would add up where they overlapped. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scatter(60, 0.1,                | 60
            scatter(5000, 0.1,              | 85
            scatterGrid(6, 0.6, { jitter: 1 | 50
            """)
    void copiesKeepTheirDistance(String call, int atLeast) {
        String discs = "circle(0.48).multiply(0.4).size(64).%s %s, blend: 'add', minDistance: 0.1 }).size(150, 100)"
                .formatted(call + (call.endsWith(",") ? " {" : ","), PLAIN);
        Picture sum = Picture.draw(discs, 150, 100);
        assertThat(Arrays.stream(sum.colors())).allMatch(color -> color[0] < 0.42);
        assertThat(sum.mean(0) * 1.5 / (0.4 * Math.PI * 0.048 * 0.048)).isGreaterThan(atLeast - 1);
    }

    @Test
    void copiesThatHaveRoomStayWhereTheyWere() {
        for (String call : List.of("scatter(9, 0.2, { %s })", "scatterGrid(3, { stagger: true, jitter: 0.5, %s })")) {
            Picture.draw("circle()." + call.formatted("minDistance: 0.001"), 48, 48)
                    .assertCloseTo(Picture.draw("circle()." + call.formatted("minDistance: 0"), 48, 48), 0.01);
        }
    }
}
