package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operators that turn a photo into a material. */
class PhotoToolsTest {
    private static final String QUAD = "[0.25, 0.125], [0.625, 0.25], [0.875, 0.75], [0.125, 0.875]";
    private static final SharedScript SCRIPT = new SharedScript("""
            const bars = formula('step(0.5, fract(uv.x * 5.0 + 0.5 * floor(uv.y * 7.0)))');
            const blobs = formula('step(0.0, sin(p.x * 41.0 + 3.0 * sin(p.y * 13.0)) + sin(p.y * 37.0 + p.x * 9.0))');
            const hills = formula('0.5 + 0.15 * sin(6.2831853 * uv.x) + 0.1 * smoothstep(0.3, 0.2, length(p)) + 0.03 * sin(25.132741 * (uv.x + uv.y))');
            const grain = random({ opaque: true }).grey().remap(0.4, 0.8);
            const ramp = formula('0.4 + 0.6 * uv.x');
            """);

    @Test
    void aCutJoinsWhatLayBesideEachOtherAndKeepsTheMiddle() {
        Picture places = SCRIPT.draw("position().makeTileable({ mode: 'cut', guide: blobs })", 64, 64);
        for (int along = 0; along < 64; along++) {
            assertThat(places.at(0, along)[0] - places.at(-1, along)[0]).isCloseTo(1 / 64.0, within(1e-3));
            assertThat(places.at(along, 0)[1] - places.at(along, -1)[1]).isCloseTo(1 / 64.0, within(1e-3));
        }
        assertThat(places.at(17, 46)).startsWith(new double[] {17.5 / 64, 46.5 / 64}, within(1e-4));

        Picture blobs = SCRIPT.draw("blobs", 64, 64);
        SCRIPT.draw(
                        "material({ albedo: blobs, height: blobs.invert() }).makeTileable({ mode: 'cut' }).height.invert()",
                        64,
                        64)
                .assertCloseTo(
                        places.map(
                                (x, y) -> blobs.at((int) (places.at(x, y)[0] * 64), (int) (places.at(x, y)[1] * 64))),
                        1e-3);
    }

    @Test
    void aCutLeavesNoGhostWhereAFadeDoes() {
        assertThat(shareOfGreys(SCRIPT.draw("blobs.makeTileable({ mode: 'cut' })", 100, 80)))
                .isLessThan(0.02);
        assertThat(shareOfGreys(SCRIPT.draw("blobs.makeTileable()", 100, 80))).isGreaterThan(0.06);
    }

    private static double shareOfGreys(Picture picture) {
        return Arrays.stream(picture.colors())
                        .filter(color -> color[0] > 0.1 && color[0] < 0.9)
                        .count()
                / (double) picture.colors().length;
    }

    /** Noise everywhere but in a winding lane near each side, which is the only place where a cut costs nothing. */
    @Test
    void theSeamFollowsThePathOfLeastDifference() {
        String lanes = "formula('step(abs(abs(uv.x - 0.5) - 0.37 - 0.06 * sin(6.2831853 * uv.y)), 0.03)')";
        String guide = "grain.mix(0, %1$s.max(%1$s.translate(0.5, 0)))".formatted(lanes);
        Picture places = SCRIPT.draw("position().makeTileable({ mode: 'cut', guide: %s })".formatted(guide), 64, 64);
        for (int y = 17; y < 47; y++) {
            int row = y;
            long covered = IntStream.range(0, 32)
                    .filter(x -> Math.abs(places.red(x, row) * 64 - x - 0.5) > 1)
                    .count();
            assertThat(covered / 64.0).isCloseTo(0.13 - 0.06 * Math.sin(2 * Math.PI * (y + 0.5) / 64), within(0.035));
        }
    }

    @Test
    void perspectivePutsTheCornersAtThePointsAndKeepsLinesStraight() {
        Picture straightened = SCRIPT.draw("position().perspective(%s, { inverse: true })".formatted(QUAD), 129, 129);
        assertThat(straightened.at(0, 0)).startsWith(new double[] {0.25, 0.125}, within(0.01));
        assertThat(straightened.at(128, 0)).startsWith(new double[] {0.625, 0.25}, within(0.01));
        assertThat(straightened.at(128, 128)).startsWith(new double[] {0.875, 0.75}, within(0.01));
        assertThat(straightened.at(0, 128)).startsWith(new double[] {0.125, 0.875}, within(0.01));
        // Where the quad's diagonals cross.
        assertThat(straightened.at(64, 64))
                .startsWith(new double[] {0.25 + 19 / 72.0, 0.125 + 19 / 72.0}, within(1e-3));

        Picture back = SCRIPT.draw(
                "position().perspective(%1$s).perspective(%1$s, { inverse: true })".formatted(QUAD), 129, 129);
        assertThat(back.at(20, 100)).startsWith(new double[] {20.5 / 129, 100.5 / 129}, within(2e-3));
    }

    @Test
    void highpassKeepsTheShareOfEachWaveThatAGaussianTakesAway() {
        Picture fine = SCRIPT.draw(
                "formula('0.3 + 0.2 * sin(6.2831853 * uv.x) + 0.1 * sin(50.265482 * uv.x)').highpass(0.05)", 64, 64);
        fine.assertCloseTo(fine.map((x, y) -> Picture.grey(0.5 + 0.2 * passed(1, x) + 0.1 * passed(8, x))), 0.004);
    }

    private static double passed(int waves, int column) {
        double frequency = 2 * Math.PI * waves;
        return Math.sin(frequency * (column + 0.5) / 64) * (1 - Math.exp(-0.5 * Math.pow(frequency * 0.05, 2)));
    }

    @Test
    void equalizeTakesOutTheLightUpToTheBordersAndKeepsTheDetail() {
        Picture grain = SCRIPT.draw("grain", 96, 96);
        SCRIPT.draw("grain.multiply(ramp).equalize()", 96, 96)
                .assertCloseTo(grain.map((x, y) -> Picture.grey(0.7 * grain.red(x, y))), 0.055);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            64  | 64 | hills | 1, {}
            150 | 47 | hills | 2, { convention: 'directx' }
            90  | 91 | ramp  | 1, { wrap: 'clamp' }
            """)
    void normalToHeightUndoesNormalMap(int width, int height, String heights, String how) {
        Picture original = SCRIPT.draw(heights, width, height);
        double mean = original.mean(0);
        SCRIPT.draw("%s.normalMap(%2$s).normalToHeight(%2$s)".formatted(heights, how), width, height)
                .assertCloseTo(original.map((x, y) -> Picture.grey(0.5 + original.red(x, y) - mean)), 0.008);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "-0.5, -1"})
    void fromPhotoLowersTheDarkPartsEquallyInAnyLight(double depth, int sign) {
        String material = "materials.fromPhoto(bars.remap(0.3, 0.9).multiply(ramp), %s)".formatted(depth);
        Picture heights = SCRIPT.draw(material + ".height", 60, 56);
        Picture albedo = SCRIPT.draw(material + ".albedo", 60, 56);
        for (int dark : new int[] {15, 39}) {
            assertThat(sign * (heights.red(dark + 6, 20) - heights.red(dark, 20)))
                    .isBetween(0.06, 0.14);
            assertThat(albedo.red(dark + 6, 20)).isCloseTo(0.63, within(0.06));
        }
    }
}
