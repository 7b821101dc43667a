package org.texgen.core.image.read;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;

/**
 * Reads a {@code .cube} colour table, as Adobe specifies it and as DaVinci Resolve extends it: a 1D table, a 3D one, or a
 * 1D one that feeds a 3D one.
 *
 * <p>The result is a list of texels, in rows. The first has the sizes of the two tables, or 0. Then come the lowest and the
 * highest input of the 1D table, those of the 3D one, and the entries in the file's order. The engine's {@code lut.glsl} reads that.
 */
public final class CubeFile {
    private static final int LONGEST_CURVE = 65_536;
    private static final int LONGEST_EDGE = 256;
    private static final int HEADER_TEXELS = 5;
    /** The shortest entry is "0 0 0" and a line's end. */
    private static final int LEAST_CHARACTERS = 6;

    private static final Pattern GAP = Pattern.compile("[\\s\\u00a0]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

    private final int characters;
    private int curve;
    private int edge;
    /** The lowest and the highest input of the 1D table, then those of the 3D one. */
    private final float[][] domain = {{0, 0, 0}, {1, 1, 1}, {0, 0, 0}, {1, 1, 1}};

    private @Nullable Pixels table;
    private int entries;
    private int lineNumber;

    private CubeFile(int characters) {
        this.characters = characters;
    }

    /** The texels. The caller leads an error's message with the file's name. */
    public static Pixels read(byte[] content) {
        String text = SourceText.characters(content);
        CubeFile file = new CubeFile(text.length());
        text.lines().forEach(file::readLine);
        return file.finish();
    }

    private void readLine(String line) {
        lineNumber++;
        int comment = line.indexOf('#');
        String[] words = GAP.splitAsStream(comment < 0 ? line : line.substring(0, comment))
                .filter(word -> !word.isEmpty())
                .limit(5)
                .toArray(String[]::new);
        if (words.length == 0) {
            return;
        } else if (!Character.isLetter(words[0].charAt(0))) {
            addEntry(numbers(words, 0, 3));
            return;
        }
        switch (words[0].toUpperCase(Locale.ROOT)) {
            case "TITLE", "LUT_IN_VIDEO_RANGE", "LUT_OUT_VIDEO_RANGE" -> {}
            case "LUT_1D_SIZE" -> curve = size(words, LONGEST_CURVE);
            case "LUT_3D_SIZE" -> edge = size(words, LONGEST_EDGE);
            case "DOMAIN_MIN" -> domain[0] = domain[2] = numbers(words, 1, 3);
            case "DOMAIN_MAX" -> domain[1] = domain[3] = numbers(words, 1, 3);
            case "LUT_1D_INPUT_RANGE" -> setRange(0, numbers(words, 1, 2));
            case "LUT_3D_INPUT_RANGE" -> setRange(2, numbers(words, 1, 2));
            default -> throw mistake(quote(words[0]) + " is neither a number nor a keyword of a .cube file");
        }
    }

    private UserError mistake(String message) {
        return new UserError("line " + lineNumber + ": " + message);
    }

    private static String quote(String word) {
        return "'" + word.substring(0, Math.min(word.length(), 24)).replaceAll("[^ -~]", "?") + "'";
    }

    private float[] numbers(String[] words, int first, int count) {
        float[] numbers = new float[count];
        for (int i = first; i < Math.min(words.length, first + count); i++) {
            numbers[i - first] = NUMBER.matcher(words[i]).matches() ? Float.parseFloat(words[i]) : Float.NaN;
            if (!Float.isFinite(numbers[i - first])) {
                throw mistake(quote(words[i]) + " is not a number; a .cube file has lines such as '0.25 0.5 1'");
            }
        }
        if (words.length != first + count) {
            throw mistake("it needs " + count + (count == 1 ? " number" : " numbers"));
        }
        return numbers;
    }

    private int size(String[] words, int most) {
        float size = numbers(words, 1, 1)[0];
        if (table != null) {
            throw mistake(words[0] + " must come before the entries");
        } else if (size < 2 || size > most || size != (int) size) {
            throw mistake(words[0] + " is a whole number from 2 to " + most);
        }
        return (int) size;
    }

    private void setRange(int at, float[] range) {
        domain[at] = new float[] {range[0], range[0], range[0]};
        domain[at + 1] = new float[] {range[1], range[1], range[1]};
    }

    private int expected() {
        return curve + edge * edge * edge;
    }

    private void addEntry(float[] rgb) {
        if (expected() == 0) {
            throw mistake("LUT_3D_SIZE or LUT_1D_SIZE must come before the entries");
        } else if (entries == expected()) {
            throw mistake("the table has more than the " + expected() + " entries that its size asks for");
        } else if (table == null) {
            if (expected() > characters / LEAST_CHARACTERS) {
                throw new UserError("the table is cut short: its size asks for " + expected() + " entries");
            }
            int side = (int) Math.ceil(Math.sqrt(HEADER_TEXELS + expected()));
            table = new Pixels(Size.square(side), Pixels.Depth.FLOAT);
        }
        put(table, HEADER_TEXELS + entries++, rgb);
    }

    private static void put(Pixels table, int texel, float... rgb) {
        for (int channel = 0; channel < 4; channel++) {
            table.set(
                    texel % table.size().width(),
                    texel / table.size().width(),
                    channel,
                    channel < 3 ? rgb[channel] : 1);
        }
    }

    private Pixels finish() {
        if (expected() == 0) {
            throw new UserError("not a .cube colour table: it has no LUT_3D_SIZE or LUT_1D_SIZE");
        } else if (table == null || entries < expected()) {
            throw new UserError("the table is cut short: it has " + entries + " of its " + expected() + " entries");
        }
        put(table, 0, curve, edge, 0);
        for (int i = 0; i < domain.length; i++) {
            for (int channel = 0; channel < 3; channel++) {
                if (domain[i | 1][channel] <= domain[i & 2][channel]) {
                    throw new UserError("the table's highest input must be above its lowest");
                }
            }
            put(table, 1 + i, domain[i]);
        }
        return table;
    }
}
