package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Moves a picture that holds its own uv, so each pixel of the result says where it was read. */
class MoveOperatorsTest {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 80;
    private static final double WIDE = 1.5;
    private static final double TURN = 2 * Math.PI;

    /** From a position to the one that it reads, both as lengths from the picture's middle. */
    interface Mapping {
        double[] read(double x, double y);
    }

    static Stream<Arguments> mappings() {
        return Stream.of(
                reads("translate(0.2, 0.1)", (x, y) -> at(x - 0.2, y - 0.1)),
                reads("rotate(90)", (x, y) -> at(y, -x)),
                reads("zoom([2, 4])", (x, y) -> at(x / 2, y / 4)),
                reads(
                        "rotozoom(90, 2, { center: [0.6, 0.3] })",
                        (x, y) -> at(0.15 + (y + 0.2) / 2, -0.2 - (x - 0.15) / 2)),
                reads("repeat([2, 1])", (x, y) -> at(2 * x + 0.75, y)),
                reads("mirror()", (x, y) -> at(-Math.abs(x), y)),
                reads("mirror('vertical', { center: 0.75 })", (x, y) -> at(x, 0.25 - Math.abs(y - 0.25))),
                reads("flip()", (x, y) -> at(-x, y)),
                reads("flip('vertical')", (x, y) -> at(x, -y)),
                reads("flip('diagonal')", (x, y) -> at(y * WIDE, x / WIDE)),
                reads("kaleid(2)", (x, y) -> at(Math.abs(x), -Math.abs(y))),
                reads(
                        "kaleid(4, 90)",
                        (x, y) -> at(-Math.max(Math.abs(x), Math.abs(y)), -Math.min(Math.abs(x), Math.abs(y)))),
                reads("polar()", (x, y) -> at(Math.atan2(-x, y) / TURN * WIDE, 2 * Math.hypot(x, y) - 0.5)),
                reads("polar('from-disc')", (x, y) -> turned(0, (y + 0.5) / 2, x / WIDE * TURN)),
                reads("twirl(90, 0.4)", (x, y) -> {
                    double inward = Math.max(1 - Math.hypot(x, y) / 0.4, 0);
                    return turned(x, y, -TURN / 4 * inward * inward * (3 - 2 * inward));
                }),
                reads(
                        "sineWarp([0.05, 0.02], 2, 0.25)",
                        (x, y) -> at(
                                x - 0.05 * Math.sin(TURN * (2 * (y + 0.5) - 0.25)),
                                y - 0.02 * Math.sin(TURN * (2 * (x + 0.75) - 0.25)))),
                reads(
                        "pixelate(10)",
                        (x, y) -> at((Math.floor((x + 0.75) * 10) + 0.5) / 10 - 0.75, (Math.floor(y * 10) + 0.5) / 10)),
                reads("shear(0.5)", (x, y) -> at(x - 0.5 * y, y)),
                reads("shear(0, -0.3)", (x, y) -> at(x, y + 0.3 * x)),
                reads("crop(0.5, 0, 1, 0.5)", (x, y) -> at(x / 2 + 0.375, y / 2 - 0.25)),
                reads("size(60, 60).fit('cover')", (x, y) -> at(x, y / WIDE)),
                reads("size(60, 60).fit('contain', '#000', { align: 0 })", (x, y) -> at((x + 0.25) * WIDE, y)),
                reads("warp([1, 0.25, 0], 0.2)", (x, y) -> at(x + 0.1, y - 0.05)),
                reads("dirWarp(1, 0.2, 90)", (x, y) -> at(x, y - 0.1)),
                reads(
                        "slopeWarp(formula('0.5 + 0.1 * sin(6.2831853 * p.y)'), 1)",
                        (x, y) -> at(x, y + 0.01 * TURN * Math.cos(TURN * y))),
                reads(
                        "glass(formula('0.5 + 0.5 * sin(6.2831853 * p.y)'), 0.5, 1.5, { dispersion: 0, shine: 0 })",
                        (x, y) -> {
                            double tilt = Math.atan(0.05 * TURN * Math.cos(TURN * y));
                            return at(x, y + 0.5 * Math.tan(tilt - Math.asin(Math.sin(tilt) / 1.5)));
                        }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("mappings")
    void readsWhereItsFormulaSays(String call, Mapping mapping) {
        Picture moved = Picture.draw("position()." + call, WIDTH, HEIGHT);
        int[] compared = {0};
        moved.assertCloseTo(
                moved.map((column, row) -> {
                    double[] read = mapping.read((column + 0.5 - WIDTH / 2.0) / HEIGHT, (row + 0.5) / HEIGHT - 0.5);
                    // Near the border, interpolation mixes in the far side.
                    if (Math.abs(read[0] / WIDE) > 0.42 || Math.abs(read[1]) > 0.42) {
                        return moved.at(column, row);
                    }
                    compared[0]++;
                    return new double[] {0.5 + read[0] / WIDE, 0.5 + read[1], 0, 1};
                }),
                0.003);
        assertThat(compared[0]).isGreaterThan(WIDTH * HEIGHT / 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotate(%s)", "dirWarp(gradient(), 0.3, %s)", "shade(%1$s, %1$s)"})
    void anAngleMeansTheSameAsANumberAndAsATexture(String call) {
        String input = "formula('0.5 + 0.5 * sin(6.2831853 * (uv.x + 2.0 * uv.y))').";
        String texture = "formula('1.0').multiply(400, { hdr: true })";
        Picture.draw(input + call.formatted(40), 48, 32)
                .assertCloseTo(Picture.draw(input + call.formatted(texture), 48, 32), 0.002);
    }

    @Test
    void fitLeavesBarsOfTheBackground() {
        Picture fitted = Picture.draw("solid('red').size(10, 10).fit()", WIDTH, HEIGHT);
        fitted.assertCloseTo(fitted.map((x, y) -> x < 20 || x >= 100 ? new double[4] : new double[] {1, 0, 0, 1}), 0);
    }

    @Test
    void makeTileableClosesTheSeamAndKeepsTheMiddle() {
        Picture tiled = Picture.draw("position().makeTileable()", WIDTH, HEIGHT);
        for (int i = 0; i < HEIGHT; i++) {
            assertThat(tiled.at(0, i)).containsExactly(tiled.at(-1, i), within(0.015));
            assertThat(tiled.at(i, 0)).containsExactly(tiled.at(i, -1), within(0.015));
        }
        assertThat(tiled.at(30, 30)).containsExactly(new double[] {30.5 / WIDTH, 30.5 / HEIGHT, 0, 1}, within(1e-4));
    }

    @Test
    void turbulenceMovesTheTwoAxesApartByItsSeed() {
        Picture moved = Picture.draw("position().turbulence(0.1, { wrap: 'clamp' })", 80, 80);
        Picture offsets = moved.map((x, y) -> {
            double across = moved.at(x, y)[0] - (x + 0.5) / 80;
            double down = moved.at(x, y)[1] - (y + 0.5) / 80;
            assertThat(Math.max(Math.abs(across), Math.abs(down))).isLessThanOrEqualTo(0.1);
            return new double[] {across * across, down * down, across * down, 1};
        });
        assertThat(Math.sqrt(offsets.mean(0))).isGreaterThan(0.01);
        assertThat(Math.abs(offsets.mean(2)) / Math.sqrt(offsets.mean(0) * offsets.mean(1)))
                .isLessThan(0.5);
        assertThat(Picture.draw("position().turbulence(0.1, { wrap: 'clamp', seed: 1 })", 80, 80)
                        .meanDifference(moved))
                .isGreaterThan(0.005);
    }

    private static Arguments reads(String call, Mapping mapping) {
        return arguments(call, mapping);
    }

    private static double[] at(double x, double y) {
        return new double[] {x, y};
    }

    private static double[] turned(double x, double y, double clockwise) {
        return at(x * Math.cos(clockwise) - y * Math.sin(clockwise), x * Math.sin(clockwise) + y * Math.cos(clockwise));
    }
}
