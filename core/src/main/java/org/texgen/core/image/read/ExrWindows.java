package org.texgen.core.image.read;

import org.lwjgl.util.tinyexr.EXRBox2i;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.texgen.core.image.Size;

/**
 * The two rectangles of an OpenEXR file. The display window is the picture. The data window, which has the stored
 * pixels, may cover a part of it, more than it, or none of it.
 *
 * @param left where the data starts, in pixels of the picture
 */
record ExrWindows(Size display, Size data, long left, long top) {
    static ExrWindows of(EXRHeader header, int fileBytes) {
        EXRBox2i display = header.display_window();
        EXRBox2i data = header.data_window();
        return new ExrWindows(
                FileKind.EXR.claimed(width(display), height(display)),
                FileKind.EXR.claimed(width(data), height(data), fileBytes),
                (long) data.min_x() - display.min_x(),
                (long) data.min_y() - display.min_y());
    }

    private static long width(EXRBox2i box) {
        return 1L + box.max_x() - box.min_x();
    }

    private static long height(EXRBox2i box) {
        return 1L + box.max_y() - box.min_y();
    }

    /** Whether a pixel of the data window is stored, and lies in the picture. */
    boolean shows(int x, int y) {
        return x < data.width()
                && y < data.height()
                && left + x >= 0
                && top + y >= 0
                && left + x < display.width()
                && top + y < display.height();
    }
}
