package org.texgen.core.image.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess;
import org.texgen.core.source.UserError;

/** An SVG file, which has pixels only once a size is asked for. Safe to share between threads. */
public final class SvgImage {
    private static final int LONGEST = 64 << 20;
    private static final long LARGEST_AREA = 16_384L * 16_384;
    private static final Size TRIAL = Size.square(32);
    private static final int MOST_REMEMBERED = 4;

    private final byte[] text;
    private final List<String> notes;
    private final Map<Size, SoftReference<Pixels>> drawn = new LinkedHashMap<>(16, 0.75f, true);

    /** Draws it once, small, so that what is wrong with it shows where it is loaded. */
    public SvgImage(byte[] content) {
        text = content[0] == 0x1f ? unzipped(content) : content;
        if (text.length > LONGEST) {
            throw new UserError("the SVG image has more than " + (LONGEST >> 20) + " MB, which is the limit");
        }
        notes = draw(TRIAL).notes();
    }

    public static boolean isIn(byte[] content) {
        return FileKind.of(content) == FileKind.SVG;
    }

    private static byte[] unzipped(byte[] content) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            return in.readNBytes(LONGEST + 1);
        } catch (IOException e) {
            throw FileKind.SVG.damaged("its gzip data is corrupt");
        }
    }

    /** What is left out or replaced, each as the rest of a sentence that starts with the file's name. */
    public List<String> notes() {
        return notes;
    }

    public synchronized Pixels at(Size size) {
        Pixels pixels = drawn.containsKey(size) ? drawn.get(size).get() : null;
        if (pixels == null) {
            pixels = draw(size).pixels();
            drawn.put(size, new SoftReference<>(pixels));
            if (drawn.size() > MOST_REMEMBERED) {
                drawn.remove(drawn.keySet().iterator().next());
            }
        }
        return pixels;
    }

    private AwtProcess.Decoded draw(Size size) {
        if (size.area() > LARGEST_AREA) {
            throw new UserError("an SVG image can't be drawn at " + size + "; the limit is the area of 16384x16384");
        }
        return AwtProcess.decode(AwtProcess.Codec.SVG, text, size, FileKind.SVG::damaged);
    }
}
