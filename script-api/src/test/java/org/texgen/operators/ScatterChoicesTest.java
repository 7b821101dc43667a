package org.texgen.operators;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texgen.operators.Picture.grey;

import java.util.Arrays;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scattering lists and materials. */
class ScatterChoicesTest {
    /** Flat slabs of two heights, each with its own colour and roughness, on a lower ground. */
    private static final String SLABS = """
            const slab = (albedo, height, roughness) => material({ albedo, height, roughness, masks: { own: roughness } });
            const ground = material({ albedo: '#00f', height: 0.1, roughness: 1 });
            scatter([slab('#f00', 0.2, 0.25), slab('#0f0', 0.4, 0.5)], 20, 0.3, { ground })""";

    @Test
    void eachCopyIsOneOfTheList() {
        Picture cells =
                Picture.draw("scatterGrid([solid(0.25), solid(0.5), solid(0.75)], 12, { tint: '#fff' })", 48, 48);
        cells.assertCloseTo(cells.map((x, y) -> cells.at(x / 4 * 4, y / 4 * 4)), 0.002);
        Map<Long, Long> pixels =
                Arrays.stream(cells.colors()).collect(groupingBy(color -> Math.round(100 * color[0]), counting()));
        assertThat(pixels).containsOnlyKeys(25L, 50L, 75L);
        assertThat(pixels.values()).allMatch(count -> count > 30 * 16);
    }

    @Test
    void aCopyFromAListKeepsItsShapeAndPlace() {
        Picture.draw("scatterGrid([spot().translate(0.1), spot().translate(0.1)], 4, { tint: '#fff' })", 64, 64)
                .assertCloseTo(Picture.draw("spot().translate(0.1).repeat(4)", 64, 64), 0.01);
    }

    @Test
    void allMapsOfAMaterialShowTheSameCopy() {
        Picture albedo = Picture.draw(SLABS + ".albedo", 64, 64);
        Map<String, double[]> onRedGreenAndBlue = Map.of(
                "height", new double[] {0.3, 0.5, 0.1},
                "roughness", new double[] {0.25, 0.5, 1},
                "masks.own", new double[] {0.25, 0.5, 0},
                "masks.blend", new double[] {1, 1, 0});
        onRedGreenAndBlue.forEach((name, levels) -> {
            Picture expected = albedo.map((x, y) -> {
                double[] shares = albedo.at(x, y);
                return grey(shares[0] * levels[0] + shares[1] * levels[1] + shares[2] * levels[2]);
            });
            assertThat(Picture.draw(SLABS + "." + name, 64, 64).meanDifference(expected))
                    .as(name)
                    .isLessThan(0.002);
        });
        assertThat(new double[] {albedo.mean(0), albedo.mean(1), albedo.mean(2)})
                .doesNotContain(0);
    }

    /** The normal leans to the right and the height does not, so only turning the map itself gives this. */
    @Test
    void normalsTurnWithTheirCopy() {
        Picture normal =
                Picture.draw("material({ normal: [0.8, 0.5, 0.9] }).scatterGrid(1, { angle: 90 }).normal", 32, 32);
        assertThat(normal.at(16, 16)).containsExactly(new double[] {0.5, 0.2, 0.9, 1}, Offset.offset(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            material().scatter({ blend: 'add' })            | only under the blend 'height', not 'add'
            scatter([spot(), spot()], { choices: 4 })       | 'choices' is for one sheet
            scatter(Array(65).fill(spot()))                 | the limit is 64
            """)
    void whatCannotWorkIsRefused(String code, String message) {
        assertThatThrownBy(() -> Picture.draw(code, 8, 8)).hasMessageContaining(message);
    }
}
