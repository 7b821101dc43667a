package org.texgen.core.image.read;

import static org.lwjgl.stb.STBImage.nstbi_image_free;
import static org.lwjgl.stb.STBImage.nstbi_load_16_from_callbacks;
import static org.lwjgl.stb.STBImage.nstbi_load_from_callbacks;
import static org.lwjgl.stb.STBImage.stbi_failure_reason;
import static org.lwjgl.stb.STBImage.stbi_info_from_memory;
import static org.lwjgl.stb.STBImage.stbi_is_16_bit_from_memory;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memCopy;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.lwjgl.stb.STBIIOCallbacks;
import org.lwjgl.system.MemoryStack;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Decodes PNG, JPEG, TGA and GIF with stb_image. */
final class StbDecoder {
    private StbDecoder() {}

    static Pixels decode(byte[] content, FileKind kind) {
        ByteBuffer file = memAlloc(content.length).put(0, content);
        try {
            Pixels pixels = blank(file, kind);
            load(new Input(file), kind, pixels);
            return pixels;
        } finally {
            memFree(file);
        }
    }

    private static Pixels blank(ByteBuffer file, FileKind kind) {
        int[] width = new int[1];
        int[] height = new int[1];
        if (!stbi_info_from_memory(file, width, height, new int[1])) {
            throw kind.damaged("its header cannot be read");
        }
        Size size = kind.claimed(width[0], height[0], file.remaining());
        return new Pixels(size, stbi_is_16_bit_from_memory(file) ? Pixels.Depth.SHORT : Pixels.Depth.BYTE);
    }

    private static void load(Input input, FileKind kind, Pixels into) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            STBIIOCallbacks callbacks = STBIIOCallbacks.calloc(stack)
                    .read((user, buffer, wanted) -> input.read(buffer, wanted))
                    .skip((user, bytes) -> input.skip(bytes))
                    .eof(user -> input.atEnd() ? 1 : 0);
            IntBuffer found = stack.callocInt(3);
            long io = callbacks.address();
            long width = memAddress(found, 0);
            long height = memAddress(found, 1);
            long channels = memAddress(found, 2);
            long samples = into.depth() == Pixels.Depth.SHORT
                    ? nstbi_load_16_from_callbacks(io, NULL, width, height, channels, 4)
                    : nstbi_load_from_callbacks(io, NULL, width, height, channels, 4);
            try {
                if (input.overrun) {
                    throw kind.cutShort();
                } else if (samples == NULL) {
                    throw kind.damaged(String.valueOf(stbi_failure_reason()));
                } else if (!new Size(found.get(0), found.get(1)).equals(into.size())) {
                    throw kind.damaged("it states two sizes");
                }
                into.data().put(memByteBuffer(samples, into.data().capacity()));
            } finally {
                nstbi_image_free(samples);
                callbacks.read().free();
                callbacks.skip().free();
                callbacks.eof().free();
            }
        }
    }

    /** Hands stb the file, and notices when it wants more than there is: stb itself would pad with zeros. */
    private static final class Input {
        private final ByteBuffer file;
        private int position;
        /** stb's own buffer, which it fills first. A short read is normal there, and only there. */
        private long readAhead = NULL;

        private boolean overrun;

        Input(ByteBuffer file) {
            this.file = file;
        }

        int read(long buffer, int wanted) {
            if (readAhead == NULL) {
                readAhead = buffer;
            }
            int given = Math.max(0, Math.min(wanted, file.limit() - position));
            overrun |= given < wanted && (given == 0 || buffer != readAhead);
            memCopy(memAddress(file) + position, buffer, given);
            position += given;
            return given;
        }

        void skip(int bytes) {
            position = (int) Math.max(0, Math.min(file.limit(), (long) position + bytes));
        }

        boolean atEnd() {
            return position == file.limit();
        }
    }
}
