package org.texgen.repl.console.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

class TerminalCanvasTest {
    private final List<String> printed = new ArrayList<>();

    /** One character cell: orange above, and below it white with no alpha. */
    private static Pixels cell() {
        Pixels pixels = new Pixels(new Size(4, 8), Pixels.Depth.BYTE);
        for (int at = 0; at < 32; at++) {
            pixels.data().put(4 * at, at < 16 ? new byte[] {-1, (byte) 135, 0, -1} : new byte[] {-1, -1, -1, 0});
        }
        return pixels;
    }

    @Test
    void drawsTwoPixelsInACellOverACheckerboard() {
        new TerminalCanvas(80, 24, true, printed::add).show(cell());
        new TerminalCanvas(80, 24, false, printed::add).show(cell());
        // In xterm's table, 208 is #ff8700 and 241 is #626262.
        assertThat(printed)
                .containsExactly(
                        "\033[38;2;255;135;0;48;2;102;102;102m\u2580\033[0m\n",
                        "\033[38;5;208;48;5;241m\u2580\033[0m\n");
    }

    @Test
    void keepsTheShapeWithinTheTerminal() {
        TerminalCanvas canvas = new TerminalCanvas(81, 24, true, printed::add);
        assertThat(canvas.fit(new Size(1024, 1024))).isEqualTo(Size.square(32 * 4));
        assertThat(canvas.fit(new Size(1000, 100))).isEqualTo(new Size(80 * 4, 8 * 4));
        assertThat(canvas.fit(new Size(4096, 1))).isEqualTo(new Size(80 * 4, 2 * 4));
    }
}
