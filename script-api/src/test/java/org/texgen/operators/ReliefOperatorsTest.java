package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReliefOperatorsTest {
    private static final double TURN = 2 * Math.PI;
    private static final String HILLS = "formula('0.5 + 0.25 * sin(6.2831853 * p.x) + 0.25 * sin(6.2831853 * p.y)')";
    private static final String TRENCH = "formula('smoothstep(0.01, 0.02, abs(p.x))')";

    /** The exact normal of the hills, with y downwards. */
    private static double[] normal(int column, int row, int width, int height, double strength) {
        double across = -0.025 * strength * TURN * Math.cos(TURN * (column + 0.5 - width / 2.0) / height);
        double down = -0.025 * strength * TURN * Math.cos(TURN * (row + 0.5 - height / 2.0) / height);
        double length = Math.sqrt(across * across + down * down + 1);
        return new double[] {across / length, down / length, 1 / length};
    }

    @ParameterizedTest
    @CsvSource({"64, 64, opengl, -1", "400, 200, opengl, -1", "64, 64, directx, 1"})
    void normalMapHasTheTrueSlopeAtAnySize(int width, int height, String convention, int green) {
        Picture.draw(HILLS + ".normalMap(4, { convention: '%s' })".formatted(convention), width, height)
                .assertCloseTo(
                        Picture.of(width, height, (x, y) -> {
                            double[] normal = normal(x, y, width, height, 4);
                            return Picture.rgb(c -> 0.5 + 0.5 * normal[c] * (c == 1 ? green : 1), 1);
                        }),
                        0.002);
    }

    @Test
    void blendingNormalsIsAddingHeights() {
        String pair = "const a = " + HILLS + ".multiply(0.5), b = noise(4, 2).multiply(0.25); ";
        Picture.draw(pair + "a.normalMap(3).blendNormals(b.normalMap(3), 2)", 64, 64)
                .assertCloseTo(Picture.draw(pair + "a.add(b).add(b).normalMap(3)", 64, 64), 0.001);
    }

    @Test
    void shadeFollowsLambertsLaw() {
        Picture.draw(HILLS + ".shade(-90, 30, 4, { ambient: 0.2, color: 0.5 })", 64, 64)
                .assertCloseTo(
                        Picture.of(64, 64, (x, y) -> {
                            double[] normal = normal(x, y, 64, 64, 4);
                            return grey(0.5
                                    * (0.2 + 0.8 * Math.max(-normal[1] * Math.sqrt(0.75) + normal[2] * 0.5, 0)));
                        }),
                        0.002);
    }

    @Test
    void occlusionDarkensOnlyHollowsAndGrowsWithTheirDepth() {
        Picture deep = Picture.draw(TRENCH + ".ambientOcclusion()", 256, 256);
        Picture shallow = Picture.draw(TRENCH + ".ambientOcclusion(0.1)", 256, 256);
        assertThat(deep.red(128, 9)).isLessThan(0.5).isLessThan(shallow.red(128, 9));
        assertThat(shallow.red(128, 9)).isLessThan(0.95);
        assertThat(deep.red(140, 9)).isCloseTo(1, within(0.001));
        assertThat(Picture.draw("gradient().ambientOcclusion()", 256, 256).red(128, 9))
                .isCloseTo(1, within(0.01));
    }

    @Test
    void curvatureIsLightOnRidgesDarkInCreasesAndGreyOnRamps() {
        Picture bends = Picture.draw("gradient('horizontal-mirrored').curvature(1, 0.02)", 200, 200);
        assertThat(bends.red(100, 9)).isGreaterThan(0.58);
        assertThat(bends.red(0, 9)).isCloseTo(1 - bends.red(100, 9), within(0.002));
        assertThat(bends.red(50, 9)).isCloseTo(0.5, within(0.002));
    }
}
