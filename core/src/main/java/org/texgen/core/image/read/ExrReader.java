package org.texgen.core.image.read;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFloatBuffer;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.system.MemoryUtil.memUTF8;
import static org.lwjgl.util.tinyexr.TinyEXR.FreeEXRHeader;
import static org.lwjgl.util.tinyexr.TinyEXR.FreeEXRImage;
import static org.lwjgl.util.tinyexr.TinyEXR.LoadEXRImageFromMemory;
import static org.lwjgl.util.tinyexr.TinyEXR.ParseEXRHeaderFromMemory;
import static org.lwjgl.util.tinyexr.TinyEXR.ParseEXRVersionFromMemory;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_FLOAT;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_UINT;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_SUCCESS;
import static org.lwjgl.util.tinyexr.TinyEXR.nFreeEXRErrorMessage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.tinyexr.EXRChannelInfo;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Reads OpenEXR through tinyexr. */
final class ExrReader {
    private static final String CHANNEL_NAMES = "RGBA";
    private static final int ABSENT = -1;
    private static final int INCREASING_Y = 0;
    private static final int VERSION_BYTES = 8;
    /** By the number of the compression. */
    private static final List<Integer> LINES_IN_A_CHUNK = List.of(1, 1, 1, 16, 32, 16, 32, 32, 32, 256);

    private ExrReader() {}

    static Pixels decode(byte[] content) {
        ByteBuffer file = memAlloc(content.length).put(0, content);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            EXRVersion version = EXRVersion.calloc(stack);
            if (ParseEXRVersionFromMemory(version, file) != TINYEXR_SUCCESS) {
                throw FileKind.EXR.damaged("its version cannot be read");
            } else if (version.multipart() || version.non_image()) {
                throw FileKind.EXR.damaged("it has several parts or deep pixels");
            }
            EXRHeader header = EXRHeader.calloc(stack);
            EXRImage image = EXRImage.calloc(stack);
            PointerBuffer error = stack.callocPointer(1);
            check(ParseEXRHeaderFromMemory(header, version, file, error), error);
            try {
                ExrWindows windows = ExrWindows.of(header, content.length);
                Pixels.bytesFor(windows.data(), Pixels.Depth.FLOAT);
                int[] planes = requestPlanes(header);
                // The order tells only how the chunks lie in the file, but tinyexr would turn the picture over.
                header.line_order(INCREASING_Y);
                check(LoadEXRImageFromMemory(image, header, file, error), error);
                try {
                    if (!header.tiled()) {
                        requireEveryScanline(header, file);
                    }
                    return picture(header, image, planes, windows);
                } finally {
                    FreeEXRImage(image);
                }
            } finally {
                FreeEXRHeader(header);
            }
        } finally {
            memFree(file);
        }
    }

    /** Asks for floats, and tells which of the file's planes feeds red, green, blue and alpha. */
    private static int[] requestPlanes(EXRHeader header) {
        List<String> names = new ArrayList<>();
        for (int plane = 0; plane < header.num_channels(); plane++) {
            EXRChannelInfo channel = header.channels().get(plane);
            if (channel.x_sampling() != 1 || channel.y_sampling() != 1) {
                throw FileKind.EXR.damaged("its colour is subsampled");
            }
            boolean holdsIds = header.pixel_types().get(plane) == TINYEXR_PIXELTYPE_UINT;
            names.add(holdsIds ? "" : channel.nameString());
            if (!holdsIds) {
                header.requested_pixel_types().put(plane, TINYEXR_PIXELTYPE_FLOAT);
            }
        }
        String layer = names.contains("R")
                ? ""
                : names.stream()
                        .filter(name -> name.endsWith(".R"))
                        .map(name -> name.substring(0, name.length() - 1))
                        .findFirst()
                        .orElse("");
        int[] planes = CHANNEL_NAMES
                .chars()
                .map(name -> names.indexOf(layer + (char) name))
                .toArray();
        if (planes[0] != ABSENT) {
            return planes;
        }
        int grey = names.size() == 1 && !names.get(0).isEmpty() ? 0 : names.indexOf("Y");
        if (grey == ABSENT) {
            throw FileKind.EXR.damaged("it has no R or Y channel");
        }
        return new int[] {grey, grey, grey, grey == planes[3] ? ABSENT : planes[3]};
    }

    /** tinyexr puts each chunk where it says that it belongs, and leaves uninitialised what none has filled. */
    private static void requireEveryScanline(EXRHeader header, ByteBuffer file) {
        if (header.compression_type() >= LINES_IN_A_CHUNK.size()) {
            throw FileKind.EXR.damaged("its compression is not a standard one");
        }
        file.order(ByteOrder.LITTLE_ENDIAN);
        int lines = LINES_IN_A_CHUNK.get(header.compression_type());
        int entry = VERSION_BYTES + header.header_len();
        for (long y = header.data_window().min_y(); y <= header.data_window().max_y(); y += lines) {
            long chunk = entry + Long.BYTES <= file.limit() ? file.getLong(entry) : 0;
            if (chunk <= 0 || chunk > file.limit() - Integer.BYTES || file.getInt((int) chunk) != y) {
                throw FileKind.EXR.damaged("some of its scanlines are missing");
            }
            entry += Long.BYTES;
        }
    }

    /** Where no pixels are stored the picture is black, and transparent if the file has alpha. */
    private static Pixels picture(EXRHeader header, EXRImage image, int[] planes, ExrWindows windows) {
        Pixels pixels = new Pixels(windows.display(), Pixels.Depth.FLOAT);
        if (planes[3] == ABSENT) {
            FloatBuffer samples = pixels.data().asFloatBuffer();
            for (int alpha = 3; alpha < samples.limit(); alpha += 4) {
                samples.put(alpha, 1);
            }
        }
        for (Block block : blocks(header, image, windows.data())) {
            for (int channel = 0; channel < 4; channel++) {
                if (planes[channel] != ABSENT) {
                    block.copy(planes[channel], windows, pixels, channel);
                }
            }
        }
        return pixels;
    }

    /** A rectangle of the data window, with a plane of floats for each channel. */
    private record Block(PointerBuffer planes, Size size, int left, int top) {
        void copy(int plane, ExrWindows windows, Pixels into, int channel) {
            FloatBuffer samples = memFloatBuffer(planes.get(plane), (int) size.area());
            for (int y = top; y < top + size.height(); y++) {
                for (int x = left; x < left + size.width(); x++) {
                    if (windows.shows(x, y)) {
                        float sample = samples.get((y - top) * size.width() + x - left);
                        into.set((int) (windows.left() + x), (int) (windows.top() + y), channel, sample);
                    }
                }
            }
        }
    }

    private static List<Block> blocks(EXRHeader header, EXRImage image, Size data) {
        if (!header.tiled()) {
            return List.of(new Block(Objects.requireNonNull(image.images()), data, 0, 0));
        }
        Size size = new Size(header.tile_size_x(), header.tile_size_y());
        List<Block> tiles = new ArrayList<>();
        Set<List<Long>> places = new HashSet<>();
        for (EXRTile tile : Objects.requireNonNull(image.tiles())) {
            long left = (long) tile.offset_x() * size.width();
            long top = (long) tile.offset_y() * size.height();
            if (left < 0 || top < 0 || left >= data.width() || top >= data.height()) {
                throw FileKind.EXR.damaged("a tile lies outside the picture");
            } else if (!places.add(List.of(left, top))) {
                throw FileKind.EXR.damaged("some of its tiles are missing");
            }
            tiles.add(new Block(tile.images(image.num_channels()), size, (int) left, (int) top));
        }
        return tiles;
    }

    private static void check(int status, PointerBuffer error) {
        if (status != TINYEXR_SUCCESS) {
            throw FileKind.EXR.damaged(takeMessage(error));
        }
    }

    private static String takeMessage(PointerBuffer error) {
        if (error.get(0) == NULL) {
            return "its data cannot be read";
        }
        String message = memUTF8(error.get(0));
        nFreeEXRErrorMessage(error.get(0));
        return message.strip().lines().findFirst().orElse("");
    }
}
