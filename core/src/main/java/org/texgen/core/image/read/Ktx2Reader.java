package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess;

/** Reads the first picture of a KTX2 file, at its full size. libktx undoes Zstandard and Basis Universal. */
final class Ktx2Reader {
    static final String SEVERAL_PICTURES =
            "is a cube map, an array or a volume, of which only the first picture is read";

    private static final int FORMAT_AT = 12;
    private static final int WIDTH_AT = 20;
    private static final int HEIGHT_AT = 24;
    private static final int DEPTH_AT = 28;
    private static final int LAYERS_AT = 32;
    private static final int FACES_AT = 36;
    private static final int LEVELS_AT = 40;
    private static final int SCHEME_AT = 44;
    private static final int DESCRIPTOR_AT = 48;
    private static final int METADATA_AT = 56;
    private static final int GLOBAL_DATA_AT = 64;
    private static final int INDEX_AT = 80;
    private static final int INDEX_ENTRY_BYTES = 24;
    private static final int MOST_LEVELS = 17;

    private static final int BASIS_FORMAT = 0;
    private static final int PLAIN = 0;
    private static final int ZLIB = 3;
    private static final int DESCRIPTOR_FLAGS_AT = 15;
    private static final int PREMULTIPLIED = 1;
    /** Of the picture whose bytes carry the inflated data, up to 1 GB. */
    private static final int ROOM_WIDTH = 4096;

    private final ByteBuffer file;
    private final Size size;
    private final int scheme;
    private final boolean basis;
    private final TexelFormat format;
    /** The faces, layers and slices. */
    private final double pictures;

    private Ktx2Reader(byte[] content) {
        file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        size = FileKind.KTX2.claimed(count(WIDTH_AT), Math.max(1, count(HEIGHT_AT)), content.length);
        scheme = file.getInt(SCHEME_AT);
        basis = file.getInt(FORMAT_AT) == BASIS_FORMAT;
        format = basis ? IntegerTexels.inOrder(4, 8, false) : TexelFormats.vulkan(file.getInt(FORMAT_AT));
        pictures = IntStream.of(DEPTH_AT, LAYERS_AT, FACES_AT)
                .mapToDouble(at -> Math.max(1, count(at)))
                .reduce(1, (a, b) -> a * b);
    }

    static Pixels decode(byte[] content, Consumer<String> notes) {
        try {
            Ktx2Reader reader = new Ktx2Reader(content);
            if (reader.pictures > 1) {
                notes.accept(SEVERAL_PICTURES);
            }
            return reader.picture();
        } catch (IndexOutOfBoundsException end) {
            throw FileKind.KTX2.cutShort();
        }
    }

    private long count(int at) {
        return Integer.toUnsignedLong(file.getInt(at));
    }

    private ByteBuffer part(long offset, long length) {
        if (offset < 0 || length < 0 || offset > file.limit() || length > file.limit() - offset) {
            throw FileKind.KTX2.cutShort();
        }
        return file.slice((int) offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Pixels picture() {
        checkLengths();
        Map<String, String> metadata = metadata();
        ByteBuffer level = part(file.getLong(INDEX_AT), file.getLong(INDEX_AT + 8));
        Pixels pixels;
        if (basis || (scheme != PLAIN && scheme != ZLIB)) {
            pixels = throughLibktx();
        } else if (scheme == ZLIB) {
            pixels = texels(ByteBuffer.wrap(Zlib.inflate(level, file.getLong(INDEX_AT + 16), FileKind.KTX2)));
        } else {
            pixels = texels(level);
        }
        boolean premultiplied =
                (part(count(DESCRIPTOR_AT), count(DESCRIPTOR_AT + 4)).get(DESCRIPTOR_FLAGS_AT) & PREMULTIPLIED) != 0;
        pixels = swizzled(
                premultiplied ? AlphaMode.PREMULTIPLIED.load(pixels) : pixels, metadata.getOrDefault("KTXswizzle", ""));
        String orientation = metadata.getOrDefault("KTXorientation", "");
        return ExifOrientation.mirrored(orientation.startsWith("l"), orientation.startsWith("u", 1))
                .upright(pixels);
    }

    /** libktx takes as much memory as a header tells it to. */
    private void checkLengths() {
        double whole = pictures * format.bytes(size);
        if (count(LEVELS_AT) > MOST_LEVELS || whole > Math.min(1 << 30, 4.0 * FileKind.KTX2.mostPixels(file.limit()))) {
            throw FileKind.KTX2.damaged("it claims more pixels than it can hold, or than the limit of 1 GB");
        }
        part(count(DESCRIPTOR_AT), count(DESCRIPTOR_AT + 4));
        part(file.getLong(GLOBAL_DATA_AT), file.getLong(GLOBAL_DATA_AT + 8));
        for (int level = 0; level < Math.max(1, count(LEVELS_AT)); level++) {
            int entry = INDEX_AT + level * INDEX_ENTRY_BYTES;
            part(file.getLong(entry), file.getLong(entry + 8));
            // A block of Basis Universal has 16 bytes, however few texels it has.
            if (file.getLong(entry + 16) < 0 || file.getLong(entry + 16) > whole + 16 * pictures) {
                throw FileKind.KTX2.damaged("a level is longer than its pixels");
            }
        }
    }

    private Pixels texels(ByteBuffer data) {
        if (data.remaining() < format.bytes(size)) {
            throw FileKind.KTX2.cutShort();
        }
        return format.decode(data.slice().order(ByteOrder.LITTLE_ENDIAN), size);
    }

    private Pixels throughLibktx() {
        Size room = new Size(ROOM_WIDTH, (int) ((format.bytes(size) - 1) / (4 * ROOM_WIDTH) + 1));
        return texels(AwtProcess.decode(AwtProcess.Codec.KTX2, file.array(), room, FileKind.KTX2::damaged)
                .pixels()
                .data());
    }

    /** Each entry is a length, then a key and a value that both end in a zero, then padding. */
    private Map<String, String> metadata() {
        Map<String, String> metadata = new HashMap<>();
        ByteBuffer entries = part(count(METADATA_AT), count(METADATA_AT + 4));
        for (int at = 0; at + Integer.BYTES < entries.limit(); at += Integer.BYTES + (entries.getInt(at) + 3) / 4 * 4) {
            String[] entry = StandardCharsets.ISO_8859_1
                    .decode(entries.slice(at + Integer.BYTES, entries.getInt(at)))
                    .toString()
                    .split("\0", 3);
            if (entry.length > 1 && entry[0].startsWith("KTX")) {
                metadata.put(entry[0], entry[1]);
            }
        }
        return metadata;
    }

    private static Pixels swizzled(Pixels stored, String swizzle) {
        if (!swizzle.matches("[rgba01]{4}") || swizzle.equals("rgba")) {
            return stored;
        }
        float[] sources = {0, 0, 0, 0, 0, 1};
        return stored.map(stored.depth(), rgba -> {
            System.arraycopy(rgba, 0, sources, 0, 4);
            for (int channel = 0; channel < 4; channel++) {
                rgba[channel] = sources["rgba01".indexOf(swizzle.charAt(channel))];
            }
        });
    }
}
