package org.texgen.core.image.awt;

import static org.lwjgl.system.MemoryUtil.memAlloc;
import static org.lwjgl.system.MemoryUtil.memFree;

import java.nio.ByteBuffer;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.awt.AwtProcess.Decoded;
import org.texgen.core.source.UserError;

/** Has libktx undo Zstandard, and turn Basis Universal into RGBA. It needs no AWT, but a damaged file can crash it. */
final class KtxInflater {
    private KtxInflater() {}

    /** The first picture's data, as the bytes of a picture of the size {@code room}. */
    static Decoded inflate(byte[] content, Size room) {
        ByteBuffer file = memAlloc(content.length).put(0, content);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.callocPointer(1);
            check(KTX.ktxTexture2_CreateFromMemory(file, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result));
            ktxTexture2 texture = ktxTexture2.create(result.get(0));
            try {
                if (texture.vkFormat() == 0) {
                    check(KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0));
                }
                check(KTX.ktxTexture2_GetImageOffset(texture, 0, 0, 0, result));
                int length = Math.toIntExact(KTX.ktxTexture2_GetImageSize(texture, 0));
                Pixels bytes = new Pixels(room, Pixels.Depth.BYTE);
                bytes.data().put(0, texture.pData(), Math.toIntExact(result.get(0)), length);
                return new Decoded(bytes, 1, List.of());
            } finally {
                KTX.ktxTexture2_Destroy(texture);
            }
        } finally {
            memFree(file);
        }
    }

    private static void check(int status) {
        if (status != KTX.KTX_SUCCESS) {
            throw new UserError("libktx says: " + KTX.ktxErrorString(status));
        }
    }
}
