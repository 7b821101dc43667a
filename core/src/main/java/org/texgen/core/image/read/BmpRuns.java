package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Reads a BMP's palette indices that are coded in runs. What the runs skip is transparent, as in browsers. */
final class BmpRuns {
    private static final int END_OF_LINE = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int MOVE = 2;

    private final ByteBuffer runs;
    private final Size size;
    private final int bits;

    /** Where each index goes. */
    private interface Painter {
        void paint(int x, int y, int index);
    }

    private BmpRuns(ByteBuffer runs, Size size, int bits) {
        this.runs = runs;
        this.size = size;
        this.bits = bits;
    }

    static Pixels decode(ByteBuffer runs, Size size, int bits, boolean fromTop, byte[] palette) {
        BmpRuns reader = new BmpRuns(runs, size, bits);
        // A first reading finds any damage before memory is taken.
        reader.readRuns((x, y, index) -> {});
        Pixels pixels = new Pixels(size, Pixels.Depth.BYTE);
        ByteBuffer out = pixels.data();
        reader.readRuns((x, y, index) ->
                out.put(4 * ((fromTop ? y : size.height() - 1 - y) * size.width() + x), palette, 4 * index, 4));
        return pixels;
    }

    private void readRuns(Painter painter) {
        runs.rewind();
        // Encoders also write the padding of a row.
        int paddedWidth = (size.width() * bits + 31) / 32 * 32 / bits;
        for (int x = 0, y = 0; y < size.height(); ) {
            int count = next();
            int value = next();
            if (count == 0 && value == END_OF_PICTURE) {
                return;
            } else if (count == 0 && value == END_OF_LINE) {
                x = 0;
                y++;
            } else if (count == 0 && value == MOVE) {
                x += next();
                y += next();
            } else {
                int length = count == 0 ? value : count;
                for (int i = 0; i < length; i++, x++) {
                    value = count == 0 && (bits == 8 || i % 2 == 0) ? next() : value;
                    if (x < size.width()) {
                        painter.paint(x, y, bits == 8 ? value : i % 2 == 0 ? value >> 4 : value & 15);
                    }
                }
                if (count == 0 && (length * bits + 7) / 8 % 2 == 1) {
                    next();
                }
            }
            if (x > paddedWidth) {
                throw FileKind.BMP.damaged("a run goes past the end of its row");
            }
        }
    }

    private int next() {
        return Byte.toUnsignedInt(runs.get());
    }
}
