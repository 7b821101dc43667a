package org.texgen.core.image.awt;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.attributes.font.FontResolver;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.renderer.SVGRenderingHints;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess.Decoded;
import org.texgen.core.image.text.Typeface;
import org.texgen.core.source.Resources;
import org.texgen.core.source.UserError;

/** Draws an SVG file with JSVG. */
final class SvgPainter implements PlatformSupport {
    static final int DEEPEST = 256;
    private static final int DEEPEST_USE = 32;
    private static final int MOST_SHAPES = 1_000_000;
    private static final float FONT_SIZE = 16;
    private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

    private static @Nullable Font builtInFont;

    private final List<String> notes = new ArrayList<>();
    /** Why JSVG gave no document. It only logs that. */
    private String failure = "it cannot be read";
    /** The first font that a text has asked for in vain. */
    private @Nullable String missingFont;

    private SvgPainter() {}

    static Decoded draw(byte[] content, Size size) throws IOException {
        SvgPainter painter = new SvgPainter();
        Handler listener = painter.new Complaints();
        LOG.setUseParentHandlers(false);
        LOG.addHandler(listener);
        ImageIO.setUseCache(false);
        // A font in the cache would not be missed again.
        FontResolver.clearFontCache();
        try {
            return new Decoded(painter.paint(painter.load(content), size), 1, painter.notes);
        } finally {
            LOG.removeHandler(listener);
        }
    }

    private SVGDocument load(byte[] content) throws IOException {
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .documentLimits(new DocumentLimits(DEEPEST, DEEPEST_USE, MOST_SHAPES))
                .build();
        SVGDocument document = new SVGLoader()
                .load(new ByteArrayInputStream(SvgText.selfContained(content, notes::add)), null, context);
        if (document == null) {
            throw new UserError(failure);
        }
        return document;
    }

    private Pixels paint(SVGDocument document, Size size) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setRenderingHint(SVGRenderingHints.KEY_SOFT_CLIPPING, SVGRenderingHints.VALUE_SOFT_CLIPPING_ON);
        graphics.setRenderingHint(
                SVGRenderingHints.KEY_MASK_CLIP_RENDERING, SVGRenderingHints.VALUE_MASK_CLIP_RENDERING_ACCURACY);
        graphics.setClip(0, 0, size.width(), size.height());
        document.renderWithPlatform(this, graphics, new ViewBox(size.width(), size.height()));
        graphics.dispose();
        return Canvases.pixels(image);
    }

    @Override
    public @Nullable ImageObserver imageObserver() {
        return null;
    }

    @Override
    @SuppressWarnings("deprecation") // It is deprecated, but has no default.
    public TargetSurface targetSurface() {
        return NullPlatformSupport.INSTANCE.targetSurface();
    }

    @Override
    public float fontSize() {
        return FONT_SIZE;
    }

    @Override
    public @Nullable Font customFont(String family) {
        missingFont = missingFont == null ? family : missingFont;
        return null;
    }

    /** Asked when none of a text's fonts is installed. */
    @Override
    public String fontFamily() {
        if (builtInFont == null) {
            try {
                builtInFont = Font.createFont(
                        Font.TRUETYPE_FONT,
                        new ByteArrayInputStream(Resources.bytes(Typeface.class, Typeface.BUILT_IN_FILE)));
            } catch (FontFormatException | IOException e) {
                throw UserError.causedBy("its text can't be drawn, since Java finds no fonts here", e);
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(builtInFont);
        }
        if (missingFont != null && !missingFont.equalsIgnoreCase(builtInFont.getFamily())) {
            notes.add("has text in '" + missingFont + "', which is not installed; " + builtInFont.getFamily()
                    + " stands in");
        }
        missingFont = null;
        return builtInFont.getFamily();
    }

    private final class Complaints extends Handler {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                Throwable cause = entry.getThrown();
                failure = cause != null && cause.getMessage() != null ? cause.getMessage() : entry.getMessage();
                notes.add("has a part that is left out: " + failure);
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
