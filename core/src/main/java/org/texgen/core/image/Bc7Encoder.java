package org.texgen.core.image;

import static org.lwjgl.util.ktx.KTX.*;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * Encodes BC7 with Basis Universal, whose UASTC blocks turn into it almost unchanged. Its search for the best partition
 * of a block takes ten times as long as the rest, so only the blocks that need one get it.
 */
final class Bc7Encoder {
    private static final int BLOCK_BYTES = 16;
    private static final int RAW_BYTES = BlockFormat.RAW_BYTES;
    /** The hints for ETC1 are of no use here, so they get as little time as can be. */
    private static final int FOR_BC7 = KTX_PACK_UASTC_FAVOR_BC7_ERROR
            | KTX_PACK_UASTC_ETC1_FASTEST_HINTS
            | KTX_PACK_UASTC__ETC1_DISABLE_FLIP_AND_INDIVIDUAL;

    /** The sum of a block's squared errors at which its colour has 43 dB. */
    private static final int GOOD_ENOUGH = 156;

    static {
        // libktx makes its tables at its first call, and takes no lock for that.
        try (KtxTexture first = column(1)) {
            first.level(0, RAW_BYTES).put(new byte[RAW_BYTES]);
            first.compressToUastc(FOR_BC7);
            first.transcode(KTX_TTF_BC7_RGBA);
        }
    }

    private Bc7Encoder() {}

    static byte[] encode(ByteBuffer blocks) {
        int count = blocks.capacity() / RAW_BYTES;
        byte[] encoded = new byte[count * BLOCK_BYTES];
        int[] rough = encode(blocks, IntStream.range(0, count).toArray(), KTX_PACK_UASTC_LEVEL_FASTEST, encoded);
        if (rough.length > 0) {
            encode(blocks, rough, KTX_PACK_UASTC_LEVEL_DEFAULT, encoded);
        }
        return encoded;
    }

    /** Encodes the chosen blocks into their places, and gives those that are not good enough. */
    private static int[] encode(ByteBuffer blocks, int[] chosen, int effort, byte[] encoded) {
        try (KtxTexture texture = column(chosen.length)) {
            ByteBuffer raw = texture.level(0, chosen.length * RAW_BYTES);
            for (int i = 0; i < chosen.length; i++) {
                raw.put(i * RAW_BYTES, blocks, chosen[i] * RAW_BYTES, RAW_BYTES);
            }
            texture.compressToUastc(effort | FOR_BC7);
            int[] rough = rough(blocks, chosen, texture);
            texture.transcode(KTX_TTF_BC7_RGBA);
            ByteBuffer result = texture.level(0, chosen.length * BLOCK_BYTES);
            for (int block : chosen) {
                result.get(encoded, block * BLOCK_BYTES, BLOCK_BYTES);
            }
            return rough;
        }
    }

    /** Blocks that follow each other in memory are a picture that is one block wide. */
    private static KtxTexture column(int blocks) {
        return KtxTexture.create(
                KtxTexture.VK_FORMAT_R8G8B8A8_UNORM, new Size(BlockFormat.SIDE, BlockFormat.SIDE * blocks), 1);
    }

    private static int[] rough(ByteBuffer blocks, int[] chosen, KtxTexture uastc) {
        try (KtxTexture decoded = uastc.copy()) {
            decoded.transcode(KTX_TTF_RGBA32);
            ByteBuffer pixels = decoded.level(0, chosen.length * RAW_BYTES);
            byte[] wanted = new byte[RAW_BYTES];
            byte[] got = new byte[RAW_BYTES];
            IntStream.Builder rough = IntStream.builder();
            for (int block : chosen) {
                blocks.get(block * RAW_BYTES, wanted);
                pixels.get(got);
                int error = 0;
                for (int i = 0; i < RAW_BYTES; i++) {
                    int difference = Byte.toUnsignedInt(wanted[i]) - Byte.toUnsignedInt(got[i]);
                    error += difference * difference;
                }
                if (error > GOOD_ENOUGH) {
                    rough.add(block);
                }
            }
            return rough.build().toArray();
        }
    }
}
