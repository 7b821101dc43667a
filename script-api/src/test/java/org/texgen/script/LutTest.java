package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.script.ImportedShaders.RAMP;
import static org.texgen.script.ImportedShaders.assertPicture;
import static org.texgen.script.ImportedShaders.open;
import static org.texgen.script.ImportedShaders.rgba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LutTest {
    @TempDir
    Path folder;

    /** A table of 2 x 2 x 2 whose red is the product of the inputs, and whose green and blue are the input's blue and red. */
    private static final String CUBE = IntStream.range(0, 8)
            .mapToObj(i -> (i == 7 ? 1 : 0) + " " + (i >> 2) + " " + (i & 1) + "\n")
            .collect(Collectors.joining());

    private Scene graded(String table, String more) {
        return open(folder, "main.js", RAMP + "show(ramp().lut('film.cube'" + more + "));", "film.cube", table);
    }

    /** Tetrahedral interpolation makes the least of the inputs out of their product. */
    @Test
    void redChangesFastestAndCellsAreCrossedByTetrahedra() {
        assertPicture(
                graded("TITLE \"a # b\"\r\nLUT_3D_SIZE 2\r\n# note\r\n\r\n" + CUBE, ""),
                (u, v) -> rgba(Math.min(0.25, Math.min(u, v)), 0.25, u, 1));
        assertPicture(graded("LUT_3D_SIZE 2\nDOMAIN_MIN 0.5 0 0\nDOMAIN_MAX 1 1 0.5\n" + CUBE, ", 0.5"), (u, v) -> {
            double red = Math.max(0, 2 * u - 1);
            return rgba((u + Math.min(0.5, Math.min(red, v))) / 2, (v + 0.5) / 2, (0.25 + red) / 2, 1);
        });
    }

    @Test
    void aCurveActsOnEachChannelAndMayFeedACube() {
        assertPicture(
                graded("LUT_1D_SIZE 3\n0 1 0\n1 .5 8e-1\n0 0 1", ""),
                (u, v) -> rgba(1 - Math.abs(2 * u - 1), 1 - v, 0.4, 1));
        assertPicture(
                graded(
                        "LUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0 2\nLUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 4\n0 0 0\n4 4 4\n"
                                + CUBE,
                        ""),
                (u, v) -> rgba(Math.min(0.25, Math.min(u, v)) / 2, 0.125, u / 2, 1));
    }

    @Test
    void itIsPackedAndKeepsTheSizeAndRangeOfItsInput() throws IOException {
        Scene scene = graded("LUT_1D_SIZE 2\n0 0 0\n2 2 2", "");
        Path packed = Files.write(folder.resolve("a.txg"), scene.pack().toBytes());
        Files.delete(folder.resolve("film.cube"));

        assertThat(scene.picture().orElseThrow().naturalSize()).isEmpty();
        assertPicture(
                TestRendering.script().load(packed), (u, v) -> rgba(Math.min(1, 2 * u), Math.min(1, 2 * v), 0.5, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LUT_1D_SIZE 2/0 0 0/0,5 1 1        | line 3: '0,5' is not a number
        LUT_1D_SIZE 2/0 0 0/1 1            | line 3: it needs 3 numbers
        LUT_1D_SIZE 2/0 0 0                | it has 1 of its 2 entries
        LUT_1D_SIZE 2/0 0 0/1 1 1/1 1 1    | more than the 2 entries
        LUT_3D_SIZE 256/0 0 0              | cut short
        LUT_3D_SIZE 257                    | from 2 to 256
        0 0 0                              | must come before the entries
        LUT_1D_SIZE 2/DOMAIN_MAX 0 1 1/0 0 0/1 1 1 | highest input must be above
        """)
    void aBadTableIsRefusedWithItsLine(String lines, String message) {
        assertThat(ScriptAssertions.error(() -> graded(lines.replace('/', '\n'), ""))
                        .getMessage())
                .contains("film.cube", message);
    }
}
