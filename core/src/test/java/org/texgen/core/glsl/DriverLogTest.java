package org.texgen.core.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverLogTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        Mesa         | 0:12(7): error: `tint' undeclared                                   | 12 | 7 | `tint' undeclared
        Mesa's cpp   | 0:3(1): preprocessor error: Unterminated #if                        | 3  | 1 | Unterminated #if
        NVIDIA       | 0(12) : error C1008: undefined variable "tint"                      | 12 | 0 | undefined variable "tint"
        NVIDIA's cpp | (4) : fatal error C9999: too much                                   | 4  | 0 | too much
        AMD          | ERROR: 0:12: error(#143) Undeclared identifier: tint                | 12 | 0 | Undeclared identifier: tint
        Intel        | ERROR: 0:12: 'tint' : undeclared identifier                         | 12 | 0 | 'tint' : undeclared identifier
        Apple        | ERROR: 0:12: Use of undeclared identifier 'tint'                    | 12 | 0 | Use of undeclared identifier 'tint'
        """)
    void findsTheFirstErrorAmongOtherLines(String driver, String entry, int line, int column, String message) {
        String log = "Fragment shader failed to compile:\r\n0:2(1): warning: unused\nWARNING: 0:2: unused\n"
                + "0(2) : warning C7050: unused\n" + entry + " \r\nERROR: 0:99: later\n";
        assertThat(DriverLog.firstError(log)).isEqualTo(new DriverLog.Entry(line, column, message));
    }

    @Test
    void keepsALogOfNoKnownFormatWhole() {
        assertThat(DriverLog.firstError("out of\nregisters\n"))
                .isEqualTo(new DriverLog.Entry(0, 0, "out of registers"));
    }
}
