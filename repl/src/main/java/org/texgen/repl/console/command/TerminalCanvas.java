package org.texgen.repl.console.command;

import java.util.function.Consumer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/**
 * A terminal as a place for pictures. Each character cell shows two pixels: an upper half block in the colour of one,
 * on the colour of the other.
 *
 * @param trueColor whether it takes 24-bit colours, else the 256 of xterm
 */
public record TerminalCanvas(int columns, int rows, boolean trueColor, Consumer<String> printer) {
    /** The picture is drawn this many times larger and averaged, so that fine detail greys out and doesn't sparkle. */
    static final int OVERSAMPLING = 4;

    private static final int MOST_ROWS = 32;
    private static final int CHECKER_PIXELS = 4;
    private static final int[] CUBE_LEVELS = {0, 95, 135, 175, 215, 255};

    /** The size to draw a picture of that shape at, so that it fills about two thirds of the terminal's height. */
    Size fit(Size picture) {
        int tallest = 2 * Math.min(MOST_ROWS, rows * 2 / 3);
        double scale = Math.min((columns - 1.0) / picture.width(), (double) tallest / picture.height());
        return new Size(
                OVERSAMPLING * Math.max(1, (int) Math.round(picture.width() * scale)),
                OVERSAMPLING * 2 * Math.max(1, (int) Math.round(picture.height() * scale / 2)));
    }

    /** Prints a picture of a size that {@link #fit} gave, over a checkerboard where it is transparent. */
    void show(Pixels picture) {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < picture.size().height() / OVERSAMPLING; y += 2) {
            for (int x = 0; x < picture.size().width() / OVERSAMPLING; x++) {
                text.append("\033[38;").append(colour(picture, x, y));
                text.append(";48;").append(colour(picture, x, y + 1)).append("m\u2580");
            }
            text.append("\033[0m\n");
        }
        printer.accept(text.toString());
    }

    private String colour(Pixels picture, int x, int y) {
        double behind = (x / CHECKER_PIXELS + y / CHECKER_PIXELS) % 2 == 0 ? 0.4 : 0.6;
        int[] rgb = new int[3];
        for (int channel = 0; channel < rgb.length; channel++) {
            double sum = 0;
            for (int i = 0; i < OVERSAMPLING * OVERSAMPLING; i++) {
                int column = x * OVERSAMPLING + i % OVERSAMPLING;
                int row = y * OVERSAMPLING + i / OVERSAMPLING;
                sum += behind + (picture.get(column, row, channel) - behind) * picture.get(column, row, 3);
            }
            rgb[channel] = (int) Math.round(sum * 255 / (OVERSAMPLING * OVERSAMPLING));
        }
        return trueColor ? "2;" + rgb[0] + ";" + rgb[1] + ";" + rgb[2] : "5;" + nearestOf256(rgb);
    }

    /** The nearer of xterm's colour cube and its ramp of greys. The first 16 colours depend on the user's theme. */
    private static int nearestOf256(int[] rgb) {
        int greyStep = Math.max(0, Math.min(23, Math.round(((rgb[0] + rgb[1] + rgb[2]) / 3f - 8) / 10)));
        int cube = 0;
        int cubeError = 0;
        int greyError = 0;
        for (int value : rgb) {
            int level = 0;
            while (level < 5 && 2 * value > CUBE_LEVELS[level] + CUBE_LEVELS[level + 1]) {
                level++;
            }
            cube = cube * 6 + level;
            cubeError += (value - CUBE_LEVELS[level]) * (value - CUBE_LEVELS[level]);
            greyError += (value - 8 - 10 * greyStep) * (value - 8 - 10 * greyStep);
        }
        return greyError < cubeError ? 232 + greyStep : 16 + cube;
    }
}
