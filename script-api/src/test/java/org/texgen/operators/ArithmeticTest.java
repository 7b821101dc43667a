package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code abs}, {@code pow} and {@code divide}, and lengths that a texture varies. */
class ArithmeticTest {
    private static final SharedScript SCRIPT = new SharedScript("""
            const number = (value) => solid(value, { hdr: true });
            const dots = formula('step(length(vec2(abs(p.x) - 0.25, p.y)), 0.12)');
            const rightHalf = formula('step(0.0, p.x)');
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number(-0.3).abs()                   | 0.3
            number(0.5).pow(3)                   | 0.125
            number(-3).pow()                     | 9
            number(-2).pow(3)                    | -8
            number(-4).pow(0.5)                  | -2
            number(4).pow(-1)                    | 0.25
            number(0).pow(0)                     | 1
            number(0).pow(0.01)                  | 0
            number(3).divide(-2)                 | -1.5
            number(0).divide(0)                  | 0
            number(0.1).divide(0, { hdr: false }) | 1
            """)
    void gives(String code, double expected) {
        assertThat(SCRIPT.draw(code, 1, 1).at(0, 0)).containsExactly(Picture.grey(expected), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"dilate, 0.03, 0.09", "erode, 0.07, 0.02", "bevel, 0.04, 0.1"})
    void aTextureGivesEachPartTheLengthThatItHolds(String operator, double left, double right) {
        Picture withLeft = SCRIPT.draw("dots.%s(%s)".formatted(operator, left), 96, 96);
        Picture withRight = SCRIPT.draw("dots.%s(%s)".formatted(operator, right), 96, 96);
        SCRIPT.draw("dots.%s(rightHalf.remap(%s, %s))".formatted(operator, left, right), 96, 96)
                .assertCloseTo(withLeft.map((x, y) -> (x < 48 ? withLeft : withRight).at(x, y)), 0.02);
    }
}
