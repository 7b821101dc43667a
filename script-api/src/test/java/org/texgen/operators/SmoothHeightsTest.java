package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.image.Pixels;
import org.texgen.script.TestRendering;

/** Heights get differentiated, so what smooths them must be smooth in its slope and its curvature too. */
class SmoothHeightsTest {
    @ParameterizedTest
    @CsvSource({
        "circle(0.3), 0.1, 2048",
        "circle(0.3), 0.02, 700",
        "rect(0.47), 0.03, 512",
        "rect(0.47), 0.01, 500",
        "star(), 0.006, 512",
        "star(), 0.004, 250",
        "star(), 0.0099, 251",
        "star(), 0.01, 251",
        "star(), 0.018, 251",
        "star(), 0.022, 251",
        "star(), 0.04, 251",
        "star().translate(0.3), 0.018, 251",
        "star().translate(0.3), 0.022, 251",
        "gradient(), 0.05, 333",
        "circle(0.3), 0.3, 256"
    })
    void aBlurHasTheNormalsOfATrueGaussian(String shape, double sigma, int side) {
        double[][] heights =
                blurredAndTransposed(blurredAndTransposed(heights(shape, side), sigma * side), sigma * side);
        Pixels normals = TestRendering.draw(shape + ".blur(" + sigma + ").normalMap(4)", side, side);
        double worst = 0;
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double right = 0.2 * side * (heights[y][(x + 1) % side] - heights[y][(x + side - 1) % side]);
                double down = 0.2 * side * (heights[(y + 1) % side][x] - heights[(y + side - 1) % side][x]);
                double[] normal = {-right, down, 1};
                double length = Math.sqrt(1 + right * right + down * down);
                for (int axis = 0; axis < 3; axis++) {
                    worst = Math.max(worst, Math.abs(0.5 + 0.5 * normal[axis] / length - normals.get(x, y, axis)));
                }
            }
        }
        assertThat(worst * 255).isLessThan(2);
    }

    private static double[][] heights(String code, int side) {
        Pixels pixels = TestRendering.draw(code, side, side);
        double[][] rows = new double[side][side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                rows[y][x] = pixels.get(x, y, 0);
            }
        }
        return rows;
    }

    /** Each row convolved with a wrapped Gaussian, as a Fourier series: only its lowest frequencies pass. */
    private static double[][] blurredAndTransposed(double[][] rows, double sigma) {
        int side = rows.length;
        double[][] result = new double[side][side];
        for (int frequency = 0; frequency < Math.min(side / 2.0, side / sigma); frequency++) {
            double angle = 2 * Math.PI * frequency / side;
            double gain = Math.exp(-0.5 * Math.pow(angle * sigma, 2)) * (frequency == 0 ? 1 : 2) / side;
            double[] cosines = IntStream.range(0, side)
                    .mapToDouble(x -> Math.cos(angle * x))
                    .toArray();
            double[] sines = IntStream.range(0, side)
                    .mapToDouble(x -> Math.sin(angle * x))
                    .toArray();
            for (int y = 0; y < side; y++) {
                double even = 0;
                double odd = 0;
                for (int x = 0; x < side; x++) {
                    even += rows[y][x] * cosines[x];
                    odd += rows[y][x] * sines[x];
                }
                for (int x = 0; x < side; x++) {
                    result[x][y] += gain * (even * cosines[x] + odd * sines[x]);
                }
            }
        }
        return result;
    }

    /** A cell's border or a tap's ghost is a spike in the second difference, where a smooth picture has a slow wave. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "circle(0.3).blur(0.1); 0; 511; 1",
                "circle(0.3).blur([0.1, 0]); 0; 511; 1",
                "circle(0.3).blur(0.1, { wrap: 'clamp' }); 0; 511; 1",
                "circle(0.3).blur(solid(0.1)); 0; 511; 1",
                "circle(0.3).dirBlur(0.1); 0; 511; 4",
                "circle(0.3).radialBlur(0.3); 350; 480; 4",
                "circle(0.05).bloom(1, 0.2, 0.3); 290; 511; 1",
                "circle(0.1).ambientOcclusion(1, 0.3); 315; 511; 1"
            })
    void theCurvatureHasNoSpikes(String code, int from, int to, int stride) {
        double[] row = heights(code.replace("circle(", "inFloats("), 512, 256);
        double[] samples = IntStream.range(from / stride, to / stride)
                .mapToDouble(i -> row[stride * i])
                .toArray();
        double[] bend = differences(differences(samples));
        assertThat(largest(bend)).isPositive();
        assertThat(largest(differences(bend))).isLessThan(0.45 * largest(bend));
    }

    private static double[] heights(String code, int side, int row) {
        Pixels pixels =
                TestRendering.draw("const inFloats = radius => circle(radius, { hdr: true });" + code, side, side);
        return IntStream.range(0, side).mapToDouble(x -> pixels.get(x, row, 0)).toArray();
    }

    private static double[] differences(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "circle(0.4).bevel(0.3); 0.15; 0.38; 3",
                "circle(0.4).threshold().bevel(0.3); 0.15; 0.3; 6",
                "circle(0.4).distanceField(0.3, 'inside'); 0.15; 0.38; 3",
                "circle(0.1).distanceField(0.4); 0.13; 0.45; 2"
            })
    void theCurvatureAroundACircleIsARing(String code, double inner, double outer, double steps) {
        int side = 512;
        Pixels curvature = TestRendering.draw(code + ".curvature(6)", side, side);
        for (double radius = inner * side; radius < outer * side; radius += 5) {
            DoubleSummaryStatistics ring = new DoubleSummaryStatistics();
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    if (Math.abs(Math.hypot(x + 0.5 - side / 2.0, y + 0.5 - side / 2.0) - radius) < 0.25) {
                        ring.accept(curvature.get(x, y, 0));
                    }
                }
            }
            assertThat((ring.getMax() - ring.getMin()) * 255)
                    .as("at %.0f pixels", radius)
                    .isLessThan(steps);
        }
    }

    @Test
    void aBevelKeepsItsMitres() {
        Picture.draw("rect(0.75).distanceField(0.5, 'inside')", 128, 128)
                .assertCloseTo(
                        Picture.of(
                                128,
                                128,
                                (x, y) ->
                                        Picture.grey(Math.max(0, 48 - Math.max(Math.abs(x - 63.5), Math.abs(y - 63.5)))
                                                / 64)),
                        0.25 / 64);
    }
}
