package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.operators.Picture.grey;

import java.util.Arrays;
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
}
