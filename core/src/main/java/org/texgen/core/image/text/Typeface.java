package org.texgen.core.image.text;

import java.nio.ByteBuffer;
import java.util.List;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.Resources;
import org.texgen.core.source.UserError;

/** A font that draws text into pictures. Immutable, and safe to share between threads. */
public final class Typeface {
    /** How several lines stand against each other. The block as a whole is always centred. */
    public enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    /**
     * How one line is set. Bold and italic are made from the regular outlines.
     *
     * @param height from the font's ascent to its descent, in pixels
     * @param spacing pixels added after each glyph
     * @param stretch multiplies the glyphs' widths
     */
    public record Line(int height, int spacing, double stretch, boolean bold, boolean italic) {}

    /** The resource that holds the built-in font. */
    public static final String BUILT_IN_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";

    public static final int MOST_CHARACTERS = 20_000;

    private static final double ITALIC_SLANT = 0.21;
    private static final double BOLD_GAIN_OF_EM = 0.06;
    private static final double FITTED_SHARE = 0.8;
    /** FreeType's rasteriser refuses larger outlines. */
    private static final double LARGEST_EM_PIXELS = 100_000;

    private final ByteBuffer file;

    private Typeface(byte[] fontFile) {
        this.file = ByteBuffer.allocateDirect(fontFile.length).put(0, fontFile);
    }

    /** DejaVu Sans. */
    public static Typeface builtIn() {
        return BuiltIn.TYPEFACE;
    }

    /** Reads a TrueType, OpenType or WOFF file. */
    public static Typeface of(byte[] fontFile) {
        Typeface typeface = new Typeface(fontFile);
        new FontFace(typeface.file).close();
        return typeface;
    }

    /**
     * Draws white text on opaque black, with its ink centred.
     *
     * @param size the em's height as a fraction of the shorter side, or 0 to fit the picture with a margin
     */
    public Pixels rasterise(String text, Size picture, double size, Align align) {
        requireShort(text);
        if (!(size >= 0) || size * picture.shorter() > LARGEST_EM_PIXELS) {
            throw new UserError(
                    "a text's size is a fraction of the shorter side, or 0 to fit; " + size + " is out of range");
        }
        TextCanvas canvas = new TextCanvas(picture);
        try (FontFace face = new FontFace(file)) {
            TextLayout layout = new TextLayout(face, text, align);
            GlyphBounds ink = layout.ink();
            if (!ink.isEmpty()) {
                double fitted = FITTED_SHARE * Math.min(picture.width() / ink.width(), picture.height() / ink.height());
                double scale = size == 0 ? fitted : size * picture.shorter() / face.unitsPerEm();
                double left = picture.width() / 2.0 - scale * (ink.left() + ink.width() / 2);
                double bottom = picture.height() / 2.0 - scale * (ink.bottom() + ink.height() / 2);
                for (FontFace.Glyph glyph : layout.glyphs()) {
                    canvas.draw(
                            face,
                            glyph.id(),
                            GlyphTransform.plain(scale),
                            left + scale * glyph.x(),
                            bottom + scale * glyph.y());
                }
            }
        }
        return canvas.toPixels();
    }

    /** Draws one line, white on opaque black, from the top left corner. */
    public Pixels rasterise(String text, Size picture, Line line) {
        requireShort(text);
        if (line.height < 0 || !(line.stretch >= 0) || line.height * Math.max(1, line.stretch) > LARGEST_EM_PIXELS) {
            throw new UserError("the text's height or stretch is out of range");
        }
        TextCanvas canvas = new TextCanvas(picture);
        try (FontFace face = new FontFace(file)) {
            double scale = line.height / (double) face.cellHeight();
            long thickening = line.bold ? Math.round(BOLD_GAIN_OF_EM * face.unitsPerEm()) : 0;
            GlyphTransform transform =
                    new GlyphTransform(scale * line.stretch, scale, line.italic ? ITALIC_SLANT : 0, thickening);
            double baseline = picture.height() - scale * face.ascent();
            double added = 0;
            for (FontFace.Glyph glyph : new TextLayout(face, text.replaceAll("\\R", " "), Align.LEFT).glyphs()) {
                double x = added + transform.across() * glyph.x();
                canvas.draw(face, glyph.id(), transform, x, baseline + scale * glyph.y());
                added += line.spacing + transform.across() * thickening;
            }
        }
        return canvas.toPixels();
    }

    /**
     * The code points that would be drawn as the font's placeholder, each once. Shaping tells, since it hides joiners
     * and selectors, and builds a letter from its parts where it can.
     */
    public List<Integer> missingCharacters(String text) {
        // Too long a text is refused when it is drawn.
        if (text.length() > MOST_CHARACTERS
                || (this == builtIn() && text.chars().allMatch(c -> c >= ' ' && c <= '~'))) {
            return List.of();
        }
        try (FontFace face = new FontFace(file)) {
            return new TextLayout(face, text, Align.LEFT)
                    .glyphs().stream()
                            .filter(FontFace.Glyph::isPlaceholder)
                            .map(FontFace.Glyph::character)
                            .distinct()
                            .toList();
        }
    }

    private static void requireShort(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new UserError("the text has " + text.length() + " characters; the limit is " + MOST_CHARACTERS);
        }
    }

    /** A holder, so that the font is read on first use. */
    private static final class BuiltIn {
        static final Typeface TYPEFACE = new Typeface(Resources.bytes(Typeface.class, BUILT_IN_FILE));
    }
}
