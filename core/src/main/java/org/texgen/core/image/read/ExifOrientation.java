package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/**
 * How a file stores its pixels, as EXIF's orientation tag says it.
 *
 * @param tag 1 for upright, up to 8
 */
record ExifOrientation(int tag) {
    private static final ExifOrientation UPRIGHT = new ExifOrientation(1);
    private static final int APP1 = 0xffe1;
    private static final int START_OF_SCAN = 0xffda;
    private static final int EXIF_NAME = 0x45786966;
    private static final int ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;

    static ExifOrientation mirrored(boolean leftToRight, boolean topToBottom) {
        return new ExifOrientation(topToBottom ? (leftToRight ? 3 : 4) : (leftToRight ? 2 : 1));
    }

    /** Damaged metadata counts as upright, since the picture may well be sound. */
    static ExifOrientation of(byte[] jpeg) {
        ByteBuffer file = ByteBuffer.wrap(jpeg);
        try {
            for (int at = 2; file.getChar(at) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
                if (file.getChar(at) == APP1 && file.getInt(at + 4) == EXIF_NAME) {
                    return inTiff(file.slice(at + 10, file.getChar(at + 2) - 8));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException damaged) {
            return UPRIGHT;
        }
    }

    private static ExifOrientation inTiff(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int entry = 0; entry < tiff.getChar(directory); entry++) {
            int at = directory + 2 + entry * ENTRY_BYTES;
            if (tiff.getChar(at) == ORIENTATION_TAG) {
                return new ExifOrientation(tiff.getChar(at + 8));
            }
        }
        return UPRIGHT;
    }

    /** The picture as it is meant to be seen. */
    Pixels upright(Pixels stored) {
        if (tag < 2 || tag > 8) {
            return stored;
        }
        boolean transposed = tag >= 5;
        boolean columnsReversed = tag == 2 || tag == 3 || tag == 7 || tag == 8;
        boolean rowsReversed = tag == 3 || tag == 4 || tag == 6 || tag == 7;
        int width = stored.size().width();
        int height = stored.size().height();
        Size upright = transposed ? new Size(/* width= */ height, /* height= */ width) : stored.size();
        Pixels turned = new Pixels(upright, stored.depth());
        IntBuffer from = stored.data().asIntBuffer();
        IntBuffer to = turned.data().asIntBuffer();
        int words = stored.depth().bytes();
        for (int row = 0; row < height; row++) {
            int y = rowsReversed ? height - 1 - row : row;
            for (int column = 0; column < width; column++) {
                int x = columnsReversed ? width - 1 - column : column;
                int place = transposed ? x * height + y : y * width + x;
                for (int word = 0; word < words; word++) {
                    to.put(words * place + word, from.get());
                }
            }
        }
        return turned;
    }
}
