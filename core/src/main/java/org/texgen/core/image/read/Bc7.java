package org.texgen.core.image.read;

import java.util.Arrays;
import java.util.List;

/** Decodes a block of BC7. */
final class Bc7 {
    private static final int ALPHA = 3;

    /**
     * The numbers of subsets and of bits.
     *
     * @param selectorBits 1 if colour and alpha may swap their indices
     * @param lowBits how many lowest bits a subset has: 1 for both its endpoints, or 2 for one each
     */
    private record Mode(
            int subsets,
            int partitionBits,
            int rotationBits,
            int selectorBits,
            int colourBits,
            int alphaBits,
            int lowBits,
            int indexBits,
            int secondIndexBits) {}

    private static final List<Mode> MODES = List.of(
            new Mode(3, 4, 0, 0, 4, 0, 2, 3, 0),
            new Mode(2, 6, 0, 0, 6, 0, 1, 3, 0),
            new Mode(3, 6, 0, 0, 5, 0, 0, 2, 0),
            new Mode(2, 6, 0, 0, 7, 0, 2, 2, 0),
            new Mode(1, 0, 2, 1, 5, 6, 0, 2, 3),
            new Mode(1, 0, 2, 0, 7, 8, 0, 2, 2),
            new Mode(1, 0, 0, 0, 7, 7, 2, 4, 0),
            new Mode(2, 6, 0, 0, 5, 5, 2, 2, 0));

    private Bc7() {}

    /** A reserved mode gives transparent black. */
    static void decode(BlockBits block, float[] rgba) {
        for (Mode mode : MODES) {
            if (block.read(1) == 1) {
                decode(block, mode, rgba);
                return;
            }
        }
        Arrays.fill(rgba, 0);
    }

    private static void decode(BlockBits block, Mode mode, float[] rgba) {
        BlockPartition partition = new BlockPartition(mode.subsets, block.read(mode.partitionBits));
        int swappedWithAlpha = (block.read(mode.rotationBits) + ALPHA) % 4;
        boolean indicesSwapped = block.read(mode.selectorBits) == 1;
        int[] endpoints = endpoints(block, mode);
        int[] first = block.readWeights(mode.indexBits, partition);
        int[] second = mode.secondIndexBits == 0 ? first : block.readWeights(mode.secondIndexBits, partition);
        for (int texel = 0; texel < first.length; texel++) {
            int from = 2 * 4 * partition.subsetOf(texel);
            for (int channel = 0; channel < 4; channel++) {
                int weight = (channel == ALPHA) == indicesSwapped ? first[texel] : second[texel];
                int target = channel == ALPHA ? swappedWithAlpha : channel == swappedWithAlpha ? ALPHA : channel;
                rgba[4 * texel + target] =
                        BlockBits.interpolate(endpoints[from + channel], endpoints[from + 4 + channel], weight) / 255f;
            }
        }
    }

    /** Four channels of 8 bits for each. */
    private static int[] endpoints(BlockBits block, Mode mode) {
        int[] endpoints = new int[2 * 4 * mode.subsets];
        for (int channel = 0; channel < 4; channel++) {
            for (int at = channel; at < endpoints.length; at += 4) {
                endpoints[at] = block.read(channel == ALPHA ? mode.alphaBits : mode.colourBits);
            }
        }
        int extra = Integer.signum(mode.lowBits);
        for (int at = 0, lowBit = 0; at < endpoints.length; at++) {
            if (extra == 1 && at % (2 * 4 / mode.lowBits) == 0) {
                lowBit = block.read(1);
            }
            int stored = at % 4 == ALPHA ? mode.alphaBits : mode.colourBits;
            int high = (endpoints[at] << extra | lowBit) << (Byte.SIZE - stored - extra);
            endpoints[at] = stored == 0 ? 255 : high | high >> (stored + extra);
        }
        return endpoints;
    }
}
