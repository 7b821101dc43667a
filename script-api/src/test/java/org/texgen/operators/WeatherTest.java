package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.core.image.Pixels.Depth.FLOAT;
import static org.texgen.operators.Picture.grey;
import static org.texgen.operators.Picture.luma;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.image.Size;

class WeatherTest {
    private static final int SIDE = 64;
    private static final int ALBEDO = 0;
    private static final int NORMAL = 1;
    private static final int HEIGHT = 2;
    private static final int ROUGHNESS = 3;

    /** Half transparent tiles that glow, with normals that are not those of their heights. */
    private static final String FLOOR = """
            material({
              albedo: [0.6, 0.55, 0.5, 0.5], height: tiles(4, { gap: 0.15 }).remap(0.4, 0.55), normal: noise().normalMap(),
              roughness: 0.5, metallic: 0.2, emission: 0.3, masks: { joints: tiles(4, { gap: 0.15, output: 'mask' }).invert() },
            })""";

    private static List<Picture> maps(String code) {
        return BuiltInOperator.draw(code, Size.square(SIDE), FLOAT).stream()
                .map(pixels -> Picture.of(SIDE, SIDE, (x, y) -> Picture.rgba(channel -> pixels.get(x, y, channel))))
                .toList();
    }

    private static Picture mask(String amounts, String name) {
        return maps(FLOOR + ".weather({ %s }).masks.%s".formatted(amounts, name))
                .get(0);
    }

    /** The mean luma of a picture where a mask is white. */
    private static double under(Picture mask, Picture picture) {
        return mask.map((x, y) -> grey(mask.red(x, y) * luma(picture.at(x, y)))).mean(0) / mask.mean(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "time, 0.001"})
    void atZeroEachMapStaysAsItIs(String zero, double tolerance) {
        String amounts = "wear: Z, dirt: Z, moss: Z, rust: Z, leaks: Z, snow: Z, wet: Z".replace("Z", zero);
        List<Picture> fresh = maps(FLOOR);
        List<Picture> aged = maps(FLOOR + ".weather({ %s })".formatted(amounts));
        assertThat(aged).hasSize(7);
        for (int map = 0; map < 7; map++) {
            aged.get(map).assertCloseTo(fresh.get(map), tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wear, 1, 1, -1",
        "dirt, -1, 1, 1",
        "moss, -1, 1, 1",
        "rust, -1, 1, 1",
        "leaks, -1, 1, 0",
        "snow, 1, 1, 1",
        "wet, -1, -1, 1"
    })
    void anEffectChangesTheMapsTogetherUnderItsMask(String effect, int lighter, int rougher, int higher) {
        List<Picture> fresh = maps(FLOOR);
        List<Picture> aged = maps(FLOOR + ".weather({ %s: 0.8 })".formatted(effect));
        Picture mask = mask(effect + ": 0.8", effect);
        assertThat(mask(effect + ": 0.3", effect).mean(0)).isPositive().isLessThan(0.8 * mask.mean(0));
        int[] changes = List.of(ALBEDO, ROUGHNESS, HEIGHT).stream()
                .mapToInt(map -> (int) Math.signum(under(mask, aged.get(map)) - under(mask, fresh.get(map))))
                .toArray();
        assertThat(changes).containsExactly(lighter, rougher, higher);
        assertThat(aged.get(NORMAL).meanDifference(fresh.get(NORMAL)) > 0.0005).isEqualTo(higher != 0);
        assertThat(aged.get(ALBEDO).mean(3)).isCloseTo(0.5, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"dirt: 0.4, dirt", "moss: 0.4, moss", "snow: 0.4, snow", "wet: 0.8, puddles"})
    void whatSettlesFindsTheJointsFirst(String amount, String name) {
        Picture joints = mask(amount, "joints");
        assertThat(under(mask(amount, name), joints)).isGreaterThan(1.3 * joints.mean(0));
    }

    @Test
    void fullSnowCoversAll() {
        assertThat(mask("snow: 1", "snow").mean(0)).isGreaterThan(0.99);
    }

    @Test
    void aTextureAsTheAmountKeepsAnEffectToItsWhite() {
        Picture moss = mask("moss: rect(0.5, 2)", "moss");
        assertThat(moss.map((x, y) -> moss.at(x % 16, y)).mean(0)).isZero();
        assertThat(moss.map((x, y) -> moss.at(16 + x % 32, y)).mean(0)).isGreaterThan(0.8);
    }
}
