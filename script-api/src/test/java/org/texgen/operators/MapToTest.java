package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MapToTest {
    private static final String PARTS =
            "position().mapTo(tiles(8, { output: 'uv' }), { id: tiles(8, { output: 'value' }), %s })";

    @Test
    void readsAtThePositionInRedAndGreen() {
        Picture source = Picture.draw("random({ opaque: true })", 24, 24);
        Picture.draw("random({ opaque: true }).mapTo(position().flip('diagonal'))", 24, 24)
                .assertCloseTo(source.map((x, y) -> source.at(y, x)), 0.002);
        Picture.draw("random({ opaque: true }).mapTo(position(), { angle: 90 })", 24, 24)
                .assertCloseTo(source.map((x, y) -> source.at(y, 23 - x)), 0.002);
    }

    @Test
    void averagesOnlyAlongTheWayThatIsSqueezed() {
        Picture source = Picture.draw("random({ opaque: true })", 32, 32);
        Picture.draw("random({ opaque: true }).mapTo(position(), { scale: [4, 1] })", 32, 32)
                .assertCloseTo(
                        source.map((x, y) -> Picture.rgba(c -> (source.at(4 * x, y)[c]
                                        + source.at(4 * x + 1, y)[c]
                                        + source.at(4 * x + 2, y)[c]
                                        + source.at(4 * x + 3, y)[c])
                                / 4)),
                        0.01);
    }

    /** A quarter of the picture is spread over 8 pixels, so each step is 1/32 whichever way it goes. */
    @Test
    void eachPartGetsItsOwnRigidPiece() {
        assertThat(steps("randomFlip: true"))
                .containsExactlyInAnyOrder(
                        List.of(8L, 0L, 0L, 8L),
                        List.of(-8L, 0L, 0L, 8L),
                        List.of(8L, 0L, 0L, -8L),
                        List.of(-8L, 0L, 0L, -8L));
        assertThat(steps("randomAngle: 360"))
                .hasSizeGreaterThan(20)
                .allMatch(step -> Math.abs(Math.hypot(step.get(0), step.get(1)) - 8) < 1
                        && Math.abs(step.get(0) - step.get(3)) + Math.abs(step.get(1) + step.get(2)) <= 1);
        assertThat(steps("randomOffset: 0.1")).containsExactly(List.of(8L, 0L, 0L, 8L));
        Picture shifted = Picture.draw(PARTS.formatted("scale: 0.25, randomOffset: 1"), 64, 64);
        Set<Double> starts = new HashSet<>();
        for (int part = 0; part < 64; part++) {
            starts.add(shifted.red(part % 8 * 8, part / 8 * 8));
        }
        assertThat(starts).hasSizeGreaterThan(60);
    }

    /** How each part's position changes across and down, in 256ths. */
    private static Set<List<Long>> steps(String options) {
        Picture read = Picture.draw(PARTS.formatted("scale: 0.25, " + options), 64, 64);
        Set<List<Long>> steps = new HashSet<>();
        for (int part = 0; part < 64; part++) {
            int x = part % 8 * 8 + 3;
            int y = part / 8 * 8 + 3;
            steps.add(List.of(
                    Math.round(256 * (read.at(x + 1, y)[0] - read.at(x, y)[0])),
                    Math.round(256 * (read.at(x + 1, y)[1] - read.at(x, y)[1])),
                    Math.round(256 * (read.at(x, y + 1)[0] - read.at(x, y)[0])),
                    Math.round(256 * (read.at(x, y + 1)[1] - read.at(x, y)[1]))));
        }
        return steps;
    }

    @Test
    void aCellsUvIsCentredOnItsPoint() {
        Picture.draw("cells(4, { output: 'uv', jitter: 0 })", 32, 32)
                .assertCloseTo(
                        Picture.of(32, 32, (x, y) -> new double[] {(x % 8 + 0.5) / 8, (y % 8 + 0.5) / 8, 0, 1}), 0.001);
        Picture uv = Picture.draw("cells(4, { output: 'uv' })", 32, 32);
        Picture fromPoint =
                uv.map((x, y) -> Picture.grey(Math.min(2 * Math.hypot(uv.red(x, y) - 0.5, uv.at(x, y)[1] - 0.5), 1)));
        assertThat(fromPoint.meanDifference(Picture.draw("cells(4)", 32, 32))).isCloseTo(0, within(0.001));
    }

    @Test
    void aMaterialsNormalsFollowItsHeights() {
        String turned = "material({ height: waves(2).multiply(0.5) }).mapTo(position(), { angle: 90 })";
        Picture.draw(turned + ".normal", 64, 64)
                .assertCloseTo(Picture.draw(turned + ".height.normalMap()", 64, 64), 0.005);
    }

    @Test
    void uprightBricksAreThoseWhoseUvRunsFasterAcross() {
        for (String bond : List.of("herringbone", "basket", "running")) {
            String wall = "bricks(6, 3, { bond: '" + bond + "', output: '%s' })";
            Picture uv = Picture.draw(wall.formatted("uv"), 24, 24);
            Picture.draw(wall.formatted("direction"), 24, 24)
                    .assertCloseTo(
                            uv.map((x, y) ->
                                    Picture.grey(Math.abs(uv.red(x | 1, y) - uv.red(x & ~1, y)) > 0.2 ? 1 : 0)),
                            0);
        }
    }
}
