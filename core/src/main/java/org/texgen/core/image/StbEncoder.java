package org.texgen.core.image;

import static org.lwjgl.stb.STBImageWrite.stbi_write_hdr_to_func;
import static org.lwjgl.stb.STBImageWrite.stbi_write_jpg_to_func;
import static org.lwjgl.stb.STBImageWrite.stbi_write_tga_to_func;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.nio.FloatBuffer;
import java.util.function.Predicate;
import org.lwjgl.stb.STBIWriteCallback;
import org.texgen.core.source.UserError;

/** Encodes with stb_image_write. */
final class StbEncoder {
    /** Above 90 stb keeps colour at full resolution, which normal maps need. */
    private static final int JPEG_QUALITY = 95;

    private static final int LONGEST_SIDE = 65_535;
    private static final float LARGEST_RADIANCE = 1e38f;

    private StbEncoder() {}

    static void jpeg(Pixels pixels, OutputStream out) throws IOException {
        Size size = pixels.size();
        encode(
                size,
                out,
                sink -> stbi_write_jpg_to_func(sink, NULL, size.width(), size.height(), 4, pixels.data(), JPEG_QUALITY)
                        != 0);
    }

    static void tga(Pixels pixels, OutputStream out) throws IOException {
        Size size = pixels.size();
        encode(size, out, sink -> stbi_write_tga_to_func(sink, NULL, size.width(), size.height(), 4, pixels.data()));
    }

    static void hdr(Pixels pixels, OutputStream out) throws IOException {
        Size size = pixels.size();
        // The format has no sign, infinity or NaN, and stb would wrap them around.
        FloatBuffer given = pixels.data().asFloatBuffer();
        FloatBuffer valid = new Pixels(size, Pixels.Depth.FLOAT).data().asFloatBuffer();
        for (int i = 0; i < given.limit(); i++) {
            valid.put(i, given.get(i) > 0 ? Math.min(given.get(i), LARGEST_RADIANCE) : 0);
        }
        try {
            encode(size, out, sink -> stbi_write_hdr_to_func(sink, NULL, size.width(), size.height(), 4, valid));
        } finally {
            Reference.reachabilityFence(valid);
        }
    }

    private static void encode(Size size, OutputStream out, Predicate<STBIWriteCallback> encoder) throws IOException {
        if (size.longer() > LONGEST_SIDE) {
            throw new UserError("this format holds at most " + LONGEST_SIDE + " pixels a side");
        }
        // Collected first, because an IOException cannot pass through native code.
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        try (STBIWriteCallback sink = STBIWriteCallback.create((context, data, length) -> {
            byte[] piece = new byte[length];
            STBIWriteCallback.getData(data, length).get(piece);
            encoded.writeBytes(piece);
        })) {
            if (!encoder.test(sink)) {
                throw new IOException("the encoder failed");
            }
        }
        encoded.writeTo(out);
    }
}
