package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library subroutine that branched on a parameter would ignore a knob, which reaches its body as a signal. */
class MaterialParametersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            materials.leather({ panels: %s }).height         | 0          | 2
            materials.fabric({ checks: %s }).albedo          | 0          | 2
            materials.rust({ rivets: %s }).height            | 0          | 1
            materials.brushedMetal({ direction: %s }).albedo | 'vertical' | 'horizontal'
            circle().bevel(0.2, %s)                          | 'smooth'   | 'round'
            """)
    void aKnobDoesWhatItsValueDoes(String code, String value, String other) {
        Picture expected = Picture.draw(code.formatted(value), 128, 128);
        Picture.draw(code.formatted("knob('k', " + value + ")"), 128, 128).assertCloseTo(expected, 0.002);
        assertThat(Picture.draw(code.formatted(other), 128, 128).meanDifference(expected))
                .isGreaterThan(0.003);
    }
}
