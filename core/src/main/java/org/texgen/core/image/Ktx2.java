package org.texgen.core.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes KTX 2.0 with every mipmap level: RGBA of 8 or 16 bits, or compressed blocks. */
final class Ktx2 {
    private static final int VK_FORMAT_R8G8B8A8_SRGB = 43;
    private static final int VK_FORMAT_R16G16B16A16_UNORM = 91;

    private Ktx2() {}

    static void encode(List<Pixels> levels, ImageEncoding encoding, OutputStream out) throws IOException {
        Pixels base = levels.get(0);
        BlockFormat blocks = encoding.blocks();
        try (KtxTexture texture = KtxTexture.create(vkFormat(base, encoding), base.size(), levels.size())) {
            for (int i = 0; i < levels.size(); i++) {
                ByteBuffer data = blocks == null ? levels.get(i).data() : compressed(levels.get(i), blocks);
                texture.level(i, data.remaining()).put(data);
            }
            texture.putMetadata("KTXwriter", "texgen");
            if (blocks == BlockFormat.BC4) {
                texture.putMetadata("KTXswizzle", "rrr1");
            } else if (blocks != BlockFormat.BC5 && encoding.alpha() == AlphaMode.PREMULTIPLIED) {
                texture.markPremultiplied();
            }
            texture.writeTo(out);
        }
    }

    private static ByteBuffer compressed(Pixels level, BlockFormat blocks) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream(blocks.bytesFor(level.size()));
        blocks.compress(level, data);
        return ByteBuffer.wrap(data.toByteArray());
    }

    /** Vulkan's number for the format. That of a compressed one's sRGB form is the next. */
    private static int vkFormat(Pixels base, ImageEncoding encoding) {
        boolean srgb = encoding.mipmaps().isSrgb();
        BlockFormat blocks = encoding.blocks();
        if (blocks == null) {
            return base.depth() == Pixels.Depth.SHORT
                    ? VK_FORMAT_R16G16B16A16_UNORM
                    : srgb ? VK_FORMAT_R8G8B8A8_SRGB : KtxTexture.VK_FORMAT_R8G8B8A8_UNORM;
        }
        return switch (blocks) {
            case BC1 -> (base.isOpaque() ? 131 : 133) + (srgb ? 1 : 0);
            case BC3 -> srgb ? 138 : 137;
            case BC4 -> 139;
            case BC5 -> 141;
            case BC7 -> srgb ? 146 : 145;
        };
    }
}
