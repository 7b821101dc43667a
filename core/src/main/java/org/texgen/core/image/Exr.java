package org.texgen.core.image;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memAllocFloat;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memFree;
import static org.lwjgl.system.MemoryUtil.memUTF8;
import static org.lwjgl.util.tinyexr.TinyEXR.InitEXRHeader;
import static org.lwjgl.util.tinyexr.TinyEXR.SaveEXRImageToMemory;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_COMPRESSIONTYPE_ZIP;
import static org.lwjgl.util.tinyexr.TinyEXR.TINYEXR_PIXELTYPE_FLOAT;
import static org.lwjgl.util.tinyexr.TinyEXR.nFreeEXRErrorMessage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.tinyexr.EXRChannelInfo;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;

/** Writes OpenEXR through tinyexr. */
final class Exr {
    private static final String CHANNEL_NAMES = "RGBA";

    private Exr() {}

    /** Writes 32-bit floats, since halves would lose steps of a 16-bit height map. */
    static void encode(Pixels pixels, OutputStream out) throws IOException {
        int area = (int) pixels.size().area();
        FloatBuffer samples = pixels.data().asFloatBuffer();
        FloatBuffer planar = memAllocFloat(4 * area);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            EXRChannelInfo.Buffer channels = EXRChannelInfo.calloc(4, stack);
            PointerBuffer planes = stack.mallocPointer(4);
            IntBuffer types = stack.mallocInt(4);
            for (int plane = 0; plane < 4; plane++) {
                // The format wants channels in the order of the alphabet, which is RGBA backwards.
                int channel = 3 - plane;
                channels.get(plane).name(stack.ASCII(CHANNEL_NAMES.substring(channel, channel + 1)));
                types.put(plane, TINYEXR_PIXELTYPE_FLOAT);
                planes.put(plane, memAddress(planar, plane * area));
                for (int i = 0; i < area; i++) {
                    planar.put(plane * area + i, samples.get(4 * i + channel));
                }
            }
            EXRHeader header = EXRHeader.calloc(stack);
            InitEXRHeader(header);
            header.num_channels(4).channels(channels).pixel_types(types).requested_pixel_types(types);
            header.compression_type(TINYEXR_COMPRESSIONTYPE_ZIP);
            EXRImage image = EXRImage.calloc(stack).num_channels(4).images(planes);
            image.width(pixels.size().width()).height(pixels.size().height());
            save(image, header, stack, out);
        } finally {
            memFree(planar);
        }
    }

    private static void save(EXRImage image, EXRHeader header, MemoryStack stack, OutputStream out) throws IOException {
        PointerBuffer encoded = stack.callocPointer(1);
        PointerBuffer error = stack.callocPointer(1);
        long length = SaveEXRImageToMemory(image, header, encoded, error);
        if (length == 0) {
            throw new IOException(takeMessage(error));
        }
        try {
            Channels.newChannel(out).write(memByteBuffer(encoded.get(0), Math.toIntExact(length)));
        } finally {
            LibCStdlib.nfree(encoded.get(0));
        }
    }

    private static String takeMessage(PointerBuffer error) {
        if (error.get(0) == NULL) {
            return "it cannot be encoded";
        }
        String message = memUTF8(error.get(0));
        nFreeEXRErrorMessage(error.get(0));
        return message.strip().lines().findFirst().orElse("");
    }
}
