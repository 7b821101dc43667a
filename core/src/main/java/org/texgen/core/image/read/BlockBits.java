package org.texgen.core.image.read;

/** The 128 bits of a block of BC6H or BC7, read from the lowest. */
final class BlockBits {
    private long low;
    private long high;

    BlockBits(long low, long high) {
        this.low = low;
        this.high = high;
    }

    int read(int count) {
        int value = (int) low & ((1 << count) - 1);
        if (count > 0) {
            low = low >>> count | high << (Long.SIZE - count);
            high >>>= count;
        }
        return value;
    }

    /** How far each texel is from its first endpoint to its second, in 64ths. */
    int[] readWeights(int bits, BlockPartition partition) {
        int[] weights = new int[BlockTexels.TEXELS];
        int steps = (1 << bits) - 1;
        for (int texel = 0; texel < weights.length; texel++) {
            weights[texel] = (64 * read(partition.isAnchor(texel) ? bits - 1 : bits) + steps / 2) / steps;
        }
        return weights;
    }

    static int interpolate(int from, int to, int weight) {
        return ((64 - weight) * from + weight * to + 32) >> 6;
    }
}
