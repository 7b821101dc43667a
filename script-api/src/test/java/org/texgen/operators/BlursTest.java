package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.clamp;
import static org.texgen.operators.Picture.grey;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlursTest {
    /** Hard edges of full contrast, a border that does not tile, and noise with uneven alpha. */
    private static final String HARSH =
            "formula('float(length(p - 0.1) < 0.25 || uv.x < 0.05 || uv.y > 0.9)').mix(random(), formula('step(uv.y, 0.2)'))";

    @ParameterizedTest
    @CsvSource({
        "256, 256, 0.002, 0.002, repeat",
        "256, 256, 0.006, 0.006, repeat",
        "256, 256, 0.007, 0.007, repeat",
        "256, 256, 0.02, 0.02, repeat",
        "1024, 64, 0.32, 0.02, repeat",
        "333, 77, 0.05, 0.05, repeat",
        "128, 128, 0.3, 0.3, repeat",
        "200, 120, 0.08, 0, repeat",
        "200, 120, 0, 0.08, repeat",
        "200, 120, 0.05, 0.03, clamp",
        "200, 120, 0.05, 0.03, mirror",
        "64, 64, 0, 0, repeat",
        "256, 256, 0.0105, 0.012, repeat",
        "201, 101, 0.014, 0.024, repeat",
        "201, 101, 0.026, 0.046, mirror",
        "101, 201, 0.054, 0.055, clamp",
        "101, 201, 0.098, 0.101, repeat",
        "151, 100, 0.2, 0.06, clamp",
        "9, 5, 0.6, 1, repeat",
        "400, 60, 1, 0.1, clamp",
        "60, 400, 0.02, 1, mirror"
    })
    void blurIsWithinOnePercentOfAGaussian(int width, int height, double x, double y, String wrap) {
        double side = Math.min(width, height);
        Picture input = Picture.draw(HARSH, width, height).premultiplied();
        Picture expected = convolve(convolve(input, 1, 0, gaussian(x * side), wrap), 0, 1, gaussian(y * side), wrap);
        Picture.draw(HARSH + ".blur([%s, %s], { wrap: '%s' })".formatted(x, y, wrap), width, height)
                .premultiplied()
                .assertCloseTo(expected, 0.01);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blur(0.01)",
                "blur(0.1)",
                "boxBlur(0.1)",
                "dirBlur(0.05)",
                "dilate(0.05)",
                "distanceField()",
                "ambientOcclusion(1, 0.3)"
            })
    void aRadiusMeansTheSameForAnInputOfAnotherSize(String call) {
        String spot = "formula('smoothstep(0.35, 0.15, length(p))')";
        Picture expected = Picture.draw(spot + "." + call, 96, 96);
        Picture.draw(spot + ".size(48)." + call, 96, 96).assertCloseTo(expected, 0.03);
        Picture.draw(spot + ".size(300)." + call, 96, 96).assertCloseTo(expected, 0.03);
    }

    @Test
    void aTextureVariesTheRadius() {
        Picture varied = Picture.draw("checker(4).blur(formula('0.03 * step(0.5, uv.x)'))", 128, 128);
        Picture sharp = Picture.draw("checker(4)", 128, 128);
        Picture soft = Picture.draw("checker(4).blur(0.03)", 128, 128);
        varied.assertCloseTo(varied.map((x, y) -> (x < 64 ? sharp : soft).at(x, y)), 0.08);
    }

    @ParameterizedTest
    @CsvSource({"0, repeat", "0.0125, clamp", "0.02, repeat", "0.11, repeat", "0.3, repeat", "0.27, mirror"})
    void boxBlurAveragesARectangle(double radius, String wrap) {
        Picture input = Picture.draw(HARSH, 150, 120).premultiplied();
        Picture expected = convolve(convolve(input, 1, 0, box(radius * 120), wrap), 0, 1, box(radius * 60), wrap);
        Picture.draw(HARSH + ".boxBlur([%s, %s], { wrap: '%s' })".formatted(radius, radius / 2, wrap), 150, 120)
                .premultiplied()
                .assertCloseTo(expected, 0.002);
    }

    @ParameterizedTest
    @CsvSource({"0.03, 0, 1, 0", "0.15, 0, 1, 0", "0.08, 90, 0, 1", "0.08, 45, 1, 1", "0.08, -45, 1, -1"})
    void dirBlurIsAGaussianAlongItsAngle(double radius, double angle, int right, int down) {
        String spot = "formula('smoothstep(0.2, 0.1, length(p))')";
        double[] kernel = gaussian(radius * 128 / Math.hypot(right, down));
        Picture.draw(spot + ".dirBlur(%s, %s)".formatted(radius, angle), 160, 128)
                .assertCloseTo(convolve(Picture.draw(spot, 160, 128), right, down, kernel, "repeat"), 0.015);
    }

    @Test
    void aTextureSteersDirBlur() {
        String rings = "formula('0.5 + 0.5 * sin(length(p) * 40.0)')";
        String around = "formula('fract(atan(p.y, p.x) / 6.2831853 + 0.25)').multiply(360, { hdr: true })";
        Picture input = Picture.draw(rings, 128, 128);
        double along =
                Picture.draw(rings + ".dirBlur(0.03, " + around + ")", 128, 128).meanDifference(input);
        double straight = Picture.draw(rings + ".dirBlur(0.03, 0)", 128, 128).meanDifference(input);
        assertThat(along).isLessThan(straight / 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dirBlur(0.1)", "radialBlur(0.3)", "radialBlur(0, 30)", "boxBlur([0.3, 0])", "blur([0.1, 0])"})
    void aThinLineLeavesNoGhosts(String blur) {
        String line = "formula('float(abs(p.x - 0.15) < 0.003 && p.y > -0.2)').multiply(10, { hdr: true })";
        Picture smeared = Picture.draw(line + "." + blur, 256, 256);
        double peak = 0;
        double travel = 0;
        for (int x = 1; x < 256; x++) {
            peak = Math.max(peak, smeared.red(x, 170));
            travel += Math.abs(smeared.red(x, 170) - smeared.red(x - 1, 170));
        }
        // One hump goes up once and down once.
        assertThat(peak).isBetween(0.02, 2.0);
        assertThat(travel).isLessThan(2.6 * peak);
    }

    @Test
    void radialBlurIsAGaussianOverAngleOrOverTheLogarithmOfDistance() {
        // A Gaussian of sigma s scales a sine of frequency k by exp(-(k s)^2 / 2).
        Picture spun = Picture.draw("formula('0.5 + 0.5 * sin(6.0 * atan(p.y, p.x))').radialBlur(0, 10)", 128, 128);
        Picture zoomed = Picture.draw("formula('0.5 + 0.5 * sin(8.0 * log(length(p)))').radialBlur(0.1)", 128, 128);
        for (int x = 80; x < 100; x++) {
            double angle = Math.atan2(11.5, x - 63.5);
            double distance = Math.hypot(11.5, x - 63.5) / 128;
            double spinGain = Math.exp(-Math.pow(6 * Math.toRadians(10), 2) / 2);
            assertThat(spun.red(x, 75)).isCloseTo(0.5 + 0.5 * spinGain * Math.sin(6 * angle), within(0.02));
            assertThat(zoomed.red(x, 75))
                    .isCloseTo(0.5 + 0.5 * Math.exp(-0.32) * Math.sin(8 * Math.log(distance)), within(0.02));
        }
    }

    @ParameterizedTest
    @CsvSource({"mean, 0.5", "max, 1", "min, 0"})
    void slopeBlurReadsUphill(String mode, double share) {
        // The map rises to the right by 0.1, so an amount of 1 reads up to a tenth of the picture to the right.
        Picture smeared = Picture.draw("gradient().slopeBlur(gradient(), 1, '%s')".formatted(mode), 128, 128);
        assertThat(smeared.red(50, 9)).isCloseTo(50.5 / 128 + 0.1 * share, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blur(0.05)",
                "blur(formula('0.05'))",
                "boxBlur(0.1)",
                "dirBlur(0.05)",
                "radialBlur(0.2)",
                "dilate(0.05)",
                "erode(0.05)",
                "sharpen(2, 0.03)",
                "slopeBlur(gradient(), 1)",
                "translate(0.5).makeTileable()"
            })
    void transparentPixelsLendNoColour(String blur) {
        String disc = "solid([0, 0, 0, 0]).mix([1, 0.5, 0.25, 1], formula('step(length(p), 0.3)'))";
        Picture drawn = Picture.draw(disc + "." + blur, 64, 64);
        assertThat(drawn.mean(3)).isGreaterThan(0.05);
        drawn.assertCloseTo(
                drawn.map((x, y) ->
                        drawn.at(x, y)[3] < 0.02 ? drawn.at(x, y) : new double[] {1, 0.5, 0.25, drawn.at(x, y)[3]}),
                0.01);
    }

    @Test
    void sharpenAddsBackWhatABlurTakesAway() {
        String input = "random({ opaque: true }).remap(0.4, 0.6)";
        Picture sharp = Picture.draw(input, 64, 64);
        Picture soft = convolve(convolve(sharp, 1, 0, gaussian(1.28), "repeat"), 0, 1, gaussian(1.28), "repeat");
        Picture.draw(input + ".sharpen(1.5, 0.02)", 64, 64)
                .assertCloseTo(
                        sharp.map((x, y) -> Picture.rgba(c -> 2.5 * sharp.at(x, y)[c] - 1.5 * soft.at(x, y)[c])),
                        0.003);
    }

    @Test
    void bloomSpreadsTheLightAboveItsThreshold() {
        String spot = "formula('step(length(p), 0.04)').multiply(3, { hdr: true })";
        Picture before = Picture.draw(spot, 256, 256);
        Picture after = Picture.draw(spot + ".bloom(0.5, 1, 0.08)", 256, 256);
        assertThat(after.mean(0) / before.mean(0)).isCloseTo(1 + 2 / 3.0, within(0.08));
        for (int x = 140; x < 190; x++) {
            assertThat(after.red(x, 128))
                    .isGreaterThan(after.red(x + 1, 128))
                    .isCloseTo(after.red(128, x), within(0.002));
        }
        Picture.draw("solid(0.5).bloom()", 16, 16).assertCloseTo(Picture.of(16, 16, (x, y) -> grey(0.5)), 1e-4);
    }

    private static double[] gaussian(double sigma) {
        return kernel((int) Math.ceil(4 * sigma), away -> away == 0 ? 1 : Math.exp(-away * away / (2 * sigma * sigma)));
    }

    private static double[] box(double radius) {
        return kernel((int) Math.ceil(radius), away -> away == 0 ? 1 : clamp(radius + 0.5 - away));
    }

    private static double[] kernel(int reach, DoubleUnaryOperator weight) {
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, index -> weight.applyAsDouble(Math.abs(index - reach)));
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(each -> each / total).toArray();
    }

    private static Picture convolve(Picture input, int right, int down, double[] kernel, String wrap) {
        return input.map((x, y) -> {
            double[] sum = new double[4];
            for (int tap = 0; tap < kernel.length; tap++) {
                int away = tap - kernel.length / 2;
                double[] color = input.at(
                        fold(x + away * right, input.width(), wrap), fold(y + away * down, input.height(), wrap));
                for (int channel = 0; channel < 4; channel++) {
                    sum[channel] += kernel[tap] * color[channel];
                }
            }
            return sum;
        });
    }

    private static int fold(int index, int size, String wrap) {
        return switch (wrap) {
            case "clamp" -> Math.max(0, Math.min(size - 1, index));
            case "mirror" -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(-1 - index, 2 * size));
            default -> index;
        };
    }
}
