package org.texgen.core.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes DDS with every mipmap level: BGRA of 8 bits, RGBA of 16, or compressed blocks. */
public final class Dds {
    private static final int MAGIC = 0x20534444;
    private static final int HEADER_BYTES = 124;
    private static final int PIXEL_FORMAT_AT = 76;
    private static final int PIXEL_FORMAT_BYTES = 32;
    private static final int CAPS_AT = 108;
    /** Caps, height, width, pitch, pixel format and mipmap count are set. */
    private static final int FIELDS_SET = 0x1 | 0x2 | 0x4 | 0x8 | 0x1000 | 0x20000;

    private static final int FIELDS_AT = 8;
    private static final int DEPTH_AT = 24;
    private static final int DEPTH_SET = 0x800000;
    private static final int COMPLEX_TEXTURE = 0x8 | 0x1000;
    private static final int VOLUME = 0x200000;
    private static final int RGB_WITH_ALPHA = 0x40 | 0x1;
    private static final int FOUR_CC = 0x4;
    private static final int D3DFMT_A16B16G16R16 = 36;
    private static final int COMPLEX_TEXTURE_WITH_MIPMAPS = 0x8 | 0x1000 | 0x400000;

    private static final int PITCH_AT = 20;
    private static final int PITCH_SET = 0x8;
    private static final int LINEAR_SIZE_SET = 0x80000;

    private static final int DX10_HEADER_BYTES = 20;
    private static final int TEXTURE_2D = 3;
    /** Readers take it as straight, and old ones refuse any other number. */
    private static final int UNSTATED_ALPHA = 0;

    private static final int PREMULTIPLIED_ALPHA = 2;

    private Dds() {}

    static void encode(List<Pixels> levels, ImageEncoding encoding, OutputStream out) throws IOException {
        BlockFormat blocks = encoding.blocks();
        out.write(blocks == null ? header(levels.get(0)) : compressedHeader(levels.get(0), blocks, encoding));
        for (Pixels level : levels) {
            if (blocks == null) {
                writeLevel(level, out);
            } else {
                blocks.compress(level, out);
            }
        }
    }

    /** Writes a volume from its atlas, whose slices run along the rows. It has no mipmaps. */
    public static void encodeVolume(Pixels atlas, Size slice, int depth, OutputStream out) throws IOException {
        Pixels layer = new Pixels(slice, atlas.depth());
        ByteBuffer header = ByteBuffer.wrap(header(layer)).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(FIELDS_AT, FIELDS_SET | DEPTH_SET).putInt(DEPTH_AT, depth).putInt(DEPTH_AT + 4, 1);
        out.write(header.putInt(CAPS_AT, COMPLEX_TEXTURE)
                .putInt(CAPS_AT + 4, VOLUME)
                .array());
        int columns = atlas.size().width() / slice.width();
        int rowBytes = slice.width() * 4 * atlas.depth().bytes();
        for (int z = 0; z < depth; z++) {
            for (int y = 0; y < slice.height(); y++) {
                int row = z / columns * slice.height() + y;
                layer.data().put(y * rowBytes, atlas.data(), (row * columns + z % columns) * rowBytes, rowBytes);
            }
            writeLevel(layer, out);
        }
    }

    private static byte[] header(Pixels pixels) {
        Size size = pixels.size();
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(size.longer());
        ByteBuffer header = ByteBuffer.allocate(4 + HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(MAGIC).putInt(HEADER_BYTES).putInt(FIELDS_SET);
        header.putInt(size.height()).putInt(size.width());
        header.putInt(size.width() * 4 * pixels.depth().bytes()).putInt(0).putInt(levels);
        header.position(PIXEL_FORMAT_AT).putInt(PIXEL_FORMAT_BYTES);
        if (pixels.depth() == Pixels.Depth.BYTE) {
            header.putInt(RGB_WITH_ALPHA).putInt(0).putInt(32);
            header.putInt(0x00ff0000).putInt(0x0000ff00).putInt(0x000000ff).putInt(0xff000000);
        } else {
            header.putInt(FOUR_CC).putInt(D3DFMT_A16B16G16R16);
        }
        return header.putInt(CAPS_AT, COMPLEX_TEXTURE_WITH_MIPMAPS).array();
    }

    /** Only the extension of Direct3D 10 can say sRGB or BC7. But most readers know BC1 and BC3 by their old names alone. */
    private static byte[] compressedHeader(Pixels pixels, BlockFormat blocks, ImageEncoding encoding) {
        boolean premultiplied = encoding.alpha() == AlphaMode.PREMULTIPLIED;
        String code = premultiplied
                ? "DX10"
                : blocks == BlockFormat.BC1 ? "DXT1" : blocks == BlockFormat.BC3 ? "DXT5" : "DX10";
        boolean extended = code.equals("DX10");
        ByteBuffer header = ByteBuffer.allocate(4 + HEADER_BYTES + (extended ? DX10_HEADER_BYTES : 0))
                .order(ByteOrder.LITTLE_ENDIAN);
        header.put(header(pixels)).put(PIXEL_FORMAT_AT, new byte[PIXEL_FORMAT_BYTES]);
        header.putInt(FIELDS_AT, (FIELDS_SET & ~PITCH_SET) | LINEAR_SIZE_SET)
                .putInt(PITCH_AT, blocks.bytesFor(pixels.size()));
        header.putInt(PIXEL_FORMAT_AT, PIXEL_FORMAT_BYTES).putInt(PIXEL_FORMAT_AT + 4, FOUR_CC);
        header.put(PIXEL_FORMAT_AT + 8, code.getBytes(StandardCharsets.US_ASCII));
        if (extended) {
            header.putInt(dxgiFormat(blocks, encoding.mipmaps().isSrgb()))
                    .putInt(TEXTURE_2D)
                    .putInt(0)
                    .putInt(1);
            header.putInt(premultiplied ? PREMULTIPLIED_ALPHA : UNSTATED_ALPHA);
        }
        return header.array();
    }

    private static int dxgiFormat(BlockFormat blocks, boolean srgb) {
        return switch (blocks) {
            case BC1 -> srgb ? 72 : 71;
            case BC3 -> srgb ? 78 : 77;
            case BC4 -> 80;
            case BC5 -> 83;
            case BC7 -> srgb ? 99 : 98;
        };
    }

    private static void writeLevel(Pixels level, OutputStream out) throws IOException {
        ByteBuffer samples = level.data();
        ByteBuffer row =
                ByteBuffer.allocate(level.size().width() * 4 * level.depth().bytes());
        while (samples.hasRemaining()) {
            row.clear().order(ByteOrder.LITTLE_ENDIAN);
            while (row.hasRemaining()) {
                if (level.depth() == Pixels.Depth.BYTE) {
                    byte red = samples.get();
                    byte green = samples.get();
                    row.put(samples.get()).put(green).put(red).put(samples.get());
                } else {
                    row.putShort(samples.getShort());
                }
            }
            out.write(row.array());
        }
    }
}
