package org.texgen.core.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Str;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        1 + 2 * 3 - 4 / 2 ; 5
        10 - 3 - 2 ; 5
        -(x + 1) % 3 ; -2
        x > 3 && !(x == 5) ? 7 : 9 ; 7
        x < 3 || x != 4 ? 1 : x >= 4 ? 2 : 3 ; 2
        clamp(x, 0, 3) + clamp(x, 6, 9) + min(x, 1) + max(x, 1) ; 14
        ceil(log2(536870912)) + floor(2.5) + round(2.5) + sqrt(x) + pow(2, x) + abs(-1.5e1) ; 67
        round(100 * sin(radians(30))) + cos(0) + round(tan(radians(-45)) * 10) + degrees(atan2(x, 0)) ; 131
        round(1000 * exp(1)) + round(1000 * log(2)) + sign(-x) + fract(-0.25) ; 3410.75
        """)
    void evaluatesAsJavaScriptWould(String text, double expected) {
        assertThat(new Formula(new Str(text)).evaluate(name -> 4)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 +", "(1", "1 2", "cosh(1)", "min(1)", "1 ? 2", "a; b", "varies(", "1..2"})
    void refusesWhatIsNoFormula(String text) {
        assertThatThrownBy(() -> new Formula(new Str(text)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("formula");
    }
}
