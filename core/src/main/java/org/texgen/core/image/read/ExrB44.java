package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.texgen.core.image.read.ExrHeader.SampleType;

/** OpenEXR's B44 and B44A: a block of 4 x 4 halves takes 14 bytes, or 3 if it is flat. Other samples are stored as they are. */
final class ExrB44 {
    private static final int SIDE = 4;
    private static final int FLAT_SHIFT = 13;
    private static final int DIFFERENCE_BITS = 6;

    private ExrB44() {}

    static ByteBuffer[] decode(ExrChunk chunk) {
        return IntStream.range(0, chunk.channels().size())
                .mapToObj(channel -> chunk.channels().get(channel).type() == SampleType.HALF
                        ? halves(chunk, channel)
                        : ExrHeader.take(chunk.packed(), chunk.planeBytes(channel)))
                .toArray(ByteBuffer[]::new);
    }

    private static ByteBuffer halves(ExrChunk chunk, int channel) {
        ByteBuffer plane = chunk.newPlane(channel);
        int columns = chunk.columns(channel);
        int rows = chunk.rows(channel);
        boolean linear = chunk.channels().get(channel).linear();
        int[] block = new int[SIDE * SIDE];
        for (int top = 0; top < rows; top += SIDE) {
            for (int left = 0; left < columns; left += SIDE) {
                readBlock(chunk.packed(), block);
                for (int y = top; y < Math.min(rows, top + SIDE); y++) {
                    for (int x = left; x < Math.min(columns, left + SIDE); x++) {
                        plane.putChar(2 * (y * columns + x), half(block[(x - left) * SIDE + y - top], linear));
                    }
                }
            }
        }
        return plane;
    }

    /** By columns. The first one's samples differ from those above them, and the others' from those to their left. */
    private static void readBlock(ByteBuffer packed, int[] block) {
        block[0] = Character.reverseBytes(packed.getChar());
        int bits = Byte.toUnsignedInt(packed.get());
        int shift = bits >> 2;
        if (shift >= FLAT_SHIFT) {
            Arrays.fill(block, block[0]);
            return;
        }
        for (int i = 1, buffered = 2; i < block.length; i++) {
            if (buffered < DIFFERENCE_BITS) {
                bits = bits << 8 | Byte.toUnsignedInt(packed.get());
                buffered += 8;
            }
            buffered -= DIFFERENCE_BITS;
            block[i] = block[i < SIDE ? i - 1 : i - SIDE] + (((bits >> buffered & 63) - 32) << shift);
        }
    }

    /** Takes a number that grows with the half's value. */
    private static char half(int ordered, boolean linear) {
        char half = (char) ((ordered & 0x8000) != 0 ? ordered & 0x7fff : ~ordered);
        float value = Half.toFloat(half);
        return !linear ? half : (char) (value >= 0 && Float.isFinite(value) ? Half.of(8 * (float) Math.log(value)) : 0);
    }
}
