package org.texgen.core.image.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

/** The header of an OpenEXR file's first part. */
final class ExrHeader {
    private static final int TILED = 0x200;
    private static final int DEEP = 0x800;
    private static final int MULTIPART = 0x1000;
    private static final int MOST_CHANNELS = 1024;
    private static final int MOST_ATTRIBUTES = 65_536;
    private static final int LONGEST_NAME = 255;

    /** In the order of their numbers in a file. */
    enum SampleType {
        UINT,
        HALF,
        FLOAT;

        static SampleType numbered(int number) {
            if (number < 0 || number >= values().length) {
                throw FileKind.EXR.damaged("a channel has an impossible type");
            }
            return values()[number];
        }

        int bytes() {
            return this == HALF ? 2 : 4;
        }
    }

    /**
     * It has samples at the positions that are multiples of its steps.
     *
     * @param linear whether its values are perceptually linear, which lossy compressions ask
     */
    record Channel(String name, SampleType type, boolean linear, int stepX, int stepY) {
        boolean isSubsampled() {
            return stepX > 1 || stepY > 1;
        }

        int columnsIn(Box box) {
            return multiples(stepX, box.left, box.width);
        }

        int rowsIn(Box box) {
            return multiples(stepY, box.top, box.height);
        }

        private static int multiples(int step, long from, long count) {
            return (int) (Math.floorDiv(from + count - 1, step) - Math.floorDiv(from - 1, step));
        }
    }

    record Box(long left, long top, long width, long height) {}

    final boolean multipart;
    final List<Channel> channels = new ArrayList<>();
    final ExrCompression compression;
    /** The picture. */
    final Box display;
    /** The stored pixels, which may cover a part of the picture, more than it, or none of it. */
    final Box data;

    final boolean tiled;
    final int chunkWidth;
    final int chunkHeight;

    private final Map<String, ByteBuffer> attributes;

    /** Leaves the file's position at the part's table of chunks. */
    ExrHeader(ByteBuffer file) {
        int flags = file.position(Integer.BYTES).getInt();
        if ((flags & 0xff) != 2) {
            throw FileKind.EXR.damaged("its version is " + (flags & 0xff) + ", not 2");
        }
        multipart = (flags & MULTIPART) != 0;
        attributes = attributes(file);
        for (boolean more = multipart; more; ) {
            more = !attributes(file).isEmpty();
        }
        String type =
                multipart ? StandardCharsets.ISO_8859_1.decode(require("type")).toString() : "";
        if (multipart ? type.startsWith("deep") : (flags & DEEP) != 0) {
            throw new UserError("the OpenEXR image has deep pixels; flatten it in the program that made it");
        }
        tiled = multipart ? type.startsWith("tiled") : (flags & TILED) != 0;
        readChannels(require("channels"));
        compression = ExrCompression.numbered(
                Byte.toUnsignedInt(require("compression").get()));
        display = box(require("displayWindow"));
        data = box(require("dataWindow"));
        chunkWidth = tiled ? require("tiles").getInt(0) : (int) data.width;
        chunkHeight = tiled ? require("tiles").getInt(Integer.BYTES) : compression.lines;
        if (chunkWidth < 1 || chunkHeight < 1) {
            throw FileKind.EXR.damaged("its tiles have no size");
        }
    }

    private static Map<String, ByteBuffer> attributes(ByteBuffer file) {
        Map<String, ByteBuffer> found = new HashMap<>();
        for (String name = name(file); !name.isEmpty(); name = name(file)) {
            name(file);
            found.put(name, take(file, file.getInt()));
            if (found.size() > MOST_ATTRIBUTES) {
                throw FileKind.EXR.damaged("it has more than " + MOST_ATTRIBUTES + " attributes");
            }
        }
        return found;
    }

    /** The next bytes, as a buffer of their own. */
    static ByteBuffer take(ByteBuffer from, long length) {
        if (length < 0 || length > from.remaining()) {
            throw FileKind.EXR.cutShort();
        }
        ByteBuffer part = from.slice(from.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + (int) length);
        return part;
    }

    /** Text that ends in a zero. */
    static String name(ByteBuffer from) {
        StringBuilder name = new StringBuilder();
        for (byte next = from.get(); next != 0; next = from.get()) {
            if (name.append((char) Byte.toUnsignedInt(next)).length() > LONGEST_NAME) {
                throw FileKind.EXR.damaged("a name in it has no end");
            }
        }
        return name.toString();
    }

    private ByteBuffer require(String name) {
        ByteBuffer value = attributes.get(name);
        if (value == null) {
            throw FileKind.EXR.damaged("its header has no " + name);
        }
        return value;
    }

    private void readChannels(ByteBuffer list) {
        for (String name = name(list); !name.isEmpty(); name = name(list)) {
            int type = list.getInt();
            boolean linear = (list.getInt() & 0xff) != 0;
            int stepX = list.getInt();
            int stepY = list.getInt();
            if (stepX < 1 || stepY < 1) {
                throw FileKind.EXR.damaged("a channel has an impossible sampling");
            } else if (channels.size() == MOST_CHANNELS) {
                throw FileKind.EXR.damaged("it has more than " + MOST_CHANNELS + " channels");
            }
            channels.add(new Channel(name, SampleType.numbered(type), linear, stepX, stepY));
        }
    }

    private static Box box(ByteBuffer value) {
        long left = value.getInt();
        long top = value.getInt();
        Size size = FileKind.EXR.claimed(value.getInt() - left + 1, value.getInt() - top + 1);
        return new Box(left, top, size.width(), size.height());
    }

    /** The shares of red, green and blue in luminance: those that add up to the white point. */
    Vector3d luminanceWeights() {
        ByteBuffer points = attributes.get("chromaticities");
        if (points == null) {
            return new Vector3d(0.2126, 0.7152, 0.0722);
        }
        Matrix3d primaries = new Matrix3d(point(points, 0), point(points, 1), point(points, 2));
        Vector3d white = point(points, 3);
        Vector3d heights = primaries.getRow(1, new Vector3d());
        return primaries.invert().transform(white.div(white.y)).mul(heights);
    }

    private static Vector3d point(ByteBuffer points, int index) {
        double x = points.getFloat(8 * index);
        double y = points.getFloat(8 * index + 4);
        return new Vector3d(x, y, 1 - x - y);
    }
}
