package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PadTest {
    /** A red and a green dot, in a picture whose transparent pixels are blue. */
    private static final String DOTS = """
            const dots = filter('dots', { alpha: 'coverage', glsl: `vec4 pixel(vec2 uv) {
              ivec2 at = ivec2(uv * resolution);
              return at == ivec2(2, 3) ? vec4(1, 0, 0, 1) : at == ivec2(13, 8) ? vec4(0, 1, 0, 0.25) : vec4(0, 0, 1, 0);
            }` })();
            """;

    private static final int WIDTH = 21;
    private static final int HEIGHT = 12;

    private static double distance(int x, int y, int column, int row) {
        int across = Math.abs(x - column);
        int down = Math.abs(y - row);
        return Math.hypot(Math.min(across, WIDTH - across), Math.min(down, HEIGHT - down));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.3})
    void eachPixelWithinReachHasTheColourOfTheNearestDotAndItsOwnAlpha(double radius) {
        Picture padded = Picture.draw(DOTS + "dots.pad(" + radius + ")", WIDTH, HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                double toRed = distance(x, y, 2, 3);
                double toGreen = distance(x, y, 13, 8);
                boolean reached = Math.min(toRed, toGreen) <= radius * HEIGHT;
                double[] wanted = {
                    reached && toRed < toGreen ? 1 : 0,
                    reached && toGreen < toRed ? 1 : 0,
                    reached ? 0 : 1,
                    toRed == 0 ? 1 : toGreen == 0 ? 0.25 : 0
                };
                if (toRed != toGreen) {
                    assertThat(padded.at(x, y)).as("%d, %d", x, y).containsExactly(wanted, Offset.offset(0.002));
                }
            }
        }
    }

    @Test
    void aMaterialsMapsSpreadFromWhereItsAlbedoIs() {
        Picture roughness =
                Picture.draw(DOTS + "material({ albedo: dots, roughness: gradient() }).pad().roughness", WIDTH, HEIGHT);
        assertThat(roughness.at(20, 3)).containsExactly(Picture.grey(2.5 / WIDTH), Offset.offset(0.002));
        assertThat(roughness.at(11, 9)).containsExactly(Picture.grey(13.5 / WIDTH), Offset.offset(0.002));
    }
}
