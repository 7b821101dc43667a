package org.texgen.core.image;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.util.ktx.KTX.*;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

/** A 2D texture in the memory of libktx. */
final class KtxTexture implements AutoCloseable {
    static final int VK_FORMAT_R8G8B8A8_UNORM = 37;

    /** The word of the data format descriptor whose highest byte holds its flags. */
    private static final int FLAGS_WORD = 3;

    private static final int PREMULTIPLIED_FLAG = 1 << 24;

    private final ktxTexture2 texture;

    private KtxTexture(long address) {
        texture = ktxTexture2.create(address);
    }

    static KtxTexture create(int vkFormat, Size size, int levels) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ktxTextureCreateInfo info =
                    ktxTextureCreateInfo.calloc(stack).vkFormat(vkFormat).numLevels(levels);
            info.baseWidth(size.width()).baseHeight(size.height()).baseDepth(1);
            info.numDimensions(2).numLayers(1).numFaces(1);
            PointerBuffer made = stack.mallocPointer(1);
            check(ktxTexture2_Create(info, KTX_TEXTURE_CREATE_ALLOC_STORAGE, made));
            return new KtxTexture(made.get(0));
        }
    }

    KtxTexture copy() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer made = stack.mallocPointer(1);
            check(ktxTexture2_CreateCopy(texture, made));
            return new KtxTexture(made.get(0));
        }
    }

    /** The first so many bytes of a level, to read or to write. */
    ByteBuffer level(int level, int bytes) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer offset = stack.mallocPointer(1);
            check(ktxTexture2_GetImageOffset(texture, level, 0, 0, offset));
            long data = nktxTexture_GetData(texture.address());
            return MemoryUtil.memByteBuffer(data + offset.get(0), bytes);
        }
    }

    void compressToUastc(int flags) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ktxBasisParams params = ktxBasisParams.calloc(stack).structSize(ktxBasisParams.SIZEOF);
            params.codec(KTX_BASIS_CODEC_UASTC_LDR_4x4).uastcFlags(flags).threadCount(1);
            check(ktxTexture2_CompressBasisEx(texture, params));
        }
    }

    void transcode(int format) {
        check(ktxTexture2_TranscodeBasis(texture, format, 0));
    }

    void putMetadata(String key, String value) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            check(ktxHashList_AddKVPair(texture.address() + ktxTexture2.KVDATAHEAD, key, stack.UTF8(value)));
        }
    }

    void markPremultiplied() {
        IntBuffer descriptor = requireNonNull(texture.pDfd(FLAGS_WORD + 1));
        descriptor.put(FLAGS_WORD, descriptor.get(FLAGS_WORD) | PREMULTIPLIED_FLAG);
    }

    void writeTo(OutputStream out) throws IOException {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer file = stack.mallocPointer(1);
            PointerBuffer size = stack.mallocPointer(1);
            check(ktxTexture2_WriteToMemory(texture, file, size));
            try {
                for (long at = 0; at < size.get(0); at += 1 << 30) {
                    Channels.newChannel(out).write(MemoryUtil.memByteBuffer(file.get(0) + at, (int)
                            Math.min(1 << 30, size.get(0) - at)));
                }
            } finally {
                LibCStdlib.nfree(file.get(0));
            }
        }
    }

    private static void check(int error) {
        if (error == KTX_OUT_OF_MEMORY) {
            throw new OutOfMemoryError("libktx");
        } else if (error != KTX_SUCCESS) {
            throw new IllegalStateException("libktx: " + ktxErrorString(error));
        }
    }

    @Override
    public void close() {
        ktxTexture2_Destroy(texture);
    }
}
