package org.texgen.core.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Locale;
import org.lwjgl.system.MemoryUtil;

/** The compressed formats that GPUs sample. Each stores blocks of 4 x 4 pixels. */
public enum BlockFormat {
    /** Colour, with cut-outs. */
    BC1(8),
    /** The colour of BC1, with full alpha. */
    BC3(16),
    /** Grey. */
    BC4(8),
    /** Red and green. */
    BC5(16),
    /** Colour and alpha, finer than in BC3. */
    BC7(16);

    public static final int SIDE = 4;

    /** The bytes of a block before it is compressed: its rows of RGBA. */
    static final int RAW_BYTES = 4 * SIDE * SIDE;

    private static final int BLOCKS_IN_A_BAND = 4096;

    private final int blockBytes;

    BlockFormat(int blockBytes) {
        this.blockBytes = blockBytes;
    }

    int bytesFor(Size size) {
        return blocksAlong(size.width()) * blocksAlong(size.height()) * blockBytes;
    }

    private static int blocksAlong(int pixels) {
        return (pixels + SIDE - 1) / SIDE;
    }

    /** Writes the blocks of a picture of 8 bits, row by row. */
    void compress(Pixels picture, OutputStream out) throws IOException {
        int columns = blocksAlong(picture.size().width());
        int rows = blocksAlong(picture.size().height());
        int bandRows = Math.max(1, BLOCKS_IN_A_BAND / columns);
        EncoderThreads.encode(
                (rows + bandRows - 1) / bandRows,
                band -> compress(picture, band * bandRows, Math.min(bandRows, rows - band * bandRows)),
                out::write);
    }

    private byte[] compress(Pixels picture, int firstRow, int rows) {
        int[] blocks = blocks(picture, firstRow, rows);
        ByteBuffer raw = MemoryUtil.memAlloc(blocks.length * Integer.BYTES);
        try {
            raw.asIntBuffer().put(blocks);
            return this == BC7 ? Bc7Encoder.encode(raw) : StbBlockEncoder.encode(raw, this, blockBytes);
        } finally {
            MemoryUtil.memFree(raw);
        }
    }

    /** The pixels of some rows of blocks, one block after the other. A block that overhangs repeats the edge. */
    private static int[] blocks(Pixels picture, int firstRow, int rows) {
        Size size = picture.size();
        int columns = blocksAlong(size.width());
        IntBuffer pixels = picture.data().asIntBuffer();
        int[] line = new int[size.width()];
        int[] blocks = new int[rows * columns * SIDE * SIDE];
        for (int y = 0; y < rows * SIDE; y++) {
            pixels.get(Math.min(firstRow * SIDE + y, size.height() - 1) * line.length, line);
            int start = (y / SIDE * columns * SIDE + y % SIDE) * SIDE;
            for (int x = 0; x < columns * SIDE; x++) {
                blocks[start + x / SIDE * SIDE * SIDE + x % SIDE] = line[Math.min(x, line.length - 1)];
            }
        }
        return blocks;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
