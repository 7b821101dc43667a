package org.texgen.core.image.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decodes a block of BC6H, which holds half floats. */
final class Bc6h {
    /**
     * Each mode's number, and where its bits go, as in the Khronos Data Format Specification. {@code g2:3-0} is green of
     * endpoint 2, and its bits from 0 to 3.
     */
    private static final String LAYOUTS = """
            0 g2:4 b2:4 b3:4 r0:9-0 g0:9-0 b0:9-0 r1:4-0 g3:4 g2:3-0 g1:4-0 b3:0 g3:3-0 b1:4-0 b3:1 \
              b2:3-0 r2:4-0 b3:2 r3:4-0 b3:3
            1 g2:5 g3:4 g3:5 r0:6-0 b3:0 b3:1 b2:4 g0:6-0 b2:5 b3:2 g2:4 b0:6-0 b3:3 b3:5 b3:4 r1:5-0 \
              g2:3-0 g1:5-0 g3:3-0 b1:5-0 b2:3-0 r2:5-0 r3:5-0
            2 r0:9-0 g0:9-0 b0:9-0 r1:4-0 r0:10 g2:3-0 g1:3-0 g0:10 b3:0 g3:3-0 b1:3-0 b0:10 b3:1 b2:3-0 \
              r2:4-0 b3:2 r3:4-0 b3:3
            6 r0:9-0 g0:9-0 b0:9-0 r1:3-0 r0:10 g3:4 g2:3-0 g1:4-0 g0:10 g3:3-0 b1:3-0 b0:10 b3:1 b2:3-0 \
              r2:3-0 b3:0 b3:2 r3:3-0 g2:4 b3:3
            10 r0:9-0 g0:9-0 b0:9-0 r1:3-0 r0:10 b2:4 g2:3-0 g1:3-0 g0:10 b3:0 g3:3-0 b1:4-0 b0:10 \
              b2:3-0 r2:3-0 b3:1 b3:2 r3:3-0 b3:4 b3:3
            14 r0:8-0 b2:4 g0:8-0 g2:4 b0:8-0 b3:4 r1:4-0 g3:4 g2:3-0 g1:4-0 b3:0 g3:3-0 b1:4-0 b3:1 \
              b2:3-0 r2:4-0 b3:2 r3:4-0 b3:3
            18 r0:7-0 g3:4 b2:4 g0:7-0 b3:2 g2:4 b0:7-0 b3:3 b3:4 r1:5-0 g2:3-0 g1:4-0 b3:0 g3:3-0 \
              b1:4-0 b3:1 b2:3-0 r2:5-0 r3:5-0
            22 r0:7-0 b3:0 b2:4 g0:7-0 g2:5 g2:4 b0:7-0 g3:5 b3:4 r1:4-0 g3:4 g2:3-0 g1:5-0 g3:3-0 \
              b1:4-0 b3:1 b2:3-0 r2:4-0 b3:2 r3:4-0 b3:3
            26 r0:7-0 b3:1 b2:4 g0:7-0 b2:5 g2:4 b0:7-0 b3:5 b3:4 r1:4-0 g3:4 g2:3-0 g1:4-0 b3:0 g3:3-0 \
              b1:5-0 b2:3-0 r2:4-0 b3:2 r3:4-0 b3:3
            30 r0:5-0 g3:4 b3:0 b3:1 b2:4 g0:5-0 g2:5 b2:5 b3:2 g2:4 b0:5-0 g3:5 b3:3 b3:5 b3:4 r1:5-0 \
              g2:3-0 g1:5-0 g3:3-0 b1:5-0 b2:3-0 r2:5-0 r3:5-0
            3 r0:9-0 g0:9-0 b0:9-0 r1:9-0 g1:9-0 b1:9-0
            7 r0:9-0 g0:9-0 b0:9-0 r1:8-0 r0:10 g1:8-0 g0:10 b1:8-0 b0:10
            11 r0:9-0 g0:9-0 b0:9-0 r1:7-0 r0:10-11 g1:7-0 g0:10-11 b1:7-0 b0:10-11
            15 r0:9-0 g0:9-0 b0:9-0 r1:3-0 r0:10-15 g1:3-0 g0:10-15 b1:3-0 b0:10-15
            """;

    private static final Mode[] MODES = new Mode[32];

    static {
        LAYOUTS.lines()
                .map(line -> line.split(" +", -1))
                .forEach(words -> MODES[Integer.parseInt(words[0])] = new Mode(words));
    }

    private static final class Mode {
        /** For each bit in turn: its place among the endpoints' channels, and its weight there. */
        final List<int[]> bits = new ArrayList<>();
        /** The bits of each endpoint's channels. */
        final int[] widths = new int[4 * 3];

        Mode(String[] words) {
            for (String field : List.of(words).subList(1, words.length)) {
                int place = 3 * (field.charAt(1) - '0') + "rgb".indexOf(field.charAt(0));
                String[] ends = field.substring(3).split("-", -1);
                int first = Integer.parseInt(ends[ends.length - 1]);
                int last = Integer.parseInt(ends[0]);
                for (int i = 0; i <= Math.abs(last - first); i++) {
                    bits.add(new int[] {place, first + i * Integer.signum(last - first)});
                    widths[place]++;
                }
            }
        }

        int subsets() {
            return widths[2 * 3] > 0 ? 2 : 1;
        }
    }

    private Bc6h() {}

    /** Fills in the colours. A reserved mode gives black. */
    static void decode(BlockBits block, boolean signed, float[] rgba) {
        int number = block.read(2);
        Mode mode = MODES[number < 2 ? number : number | block.read(3) << 2];
        if (mode == null) {
            IntStream.range(0, BlockTexels.TEXELS).forEach(texel -> Arrays.fill(rgba, 4 * texel, 4 * texel + 3, 0));
            return;
        }
        int[] endpoints = endpoints(block, mode, signed);
        BlockPartition partition = new BlockPartition(mode.subsets(), mode.subsets() == 2 ? block.read(5) : 0);
        int[] weights = block.readWeights(mode.subsets() == 2 ? 3 : 4, partition);
        for (int texel = 0; texel < weights.length; texel++) {
            for (int channel = 0; channel < 3; channel++) {
                int from = 2 * 3 * partition.subsetOf(texel) + channel;
                int value = BlockBits.interpolate(endpoints[from], endpoints[from + 3], weights[texel]);
                float magnitude = Half.toFloat((Math.abs(value) * 31) >> (signed ? 5 : 6));
                rgba[4 * texel + channel] = value < 0 ? -magnitude : magnitude;
            }
        }
    }

    /** Those with fewer bits than the first are differences from it. */
    private static int[] endpoints(BlockBits block, Mode mode, boolean signed) {
        int[] stored = new int[mode.widths.length];
        for (int[] bit : mode.bits) {
            stored[bit[0]] |= block.read(1) << bit[1];
        }
        int width = mode.widths[0];
        int[] endpoints = new int[2 * 3 * mode.subsets()];
        for (int i = 0; i < endpoints.length; i++) {
            int value = mode.widths[i] < width ? stored[i % 3] + withSign(stored[i], mode.widths[i]) : stored[i];
            endpoints[i] =
                    signed ? widenSigned(withSign(value, width), width) : widen(value & ((1 << width) - 1), width);
        }
        return endpoints;
    }

    private static int withSign(int value, int bits) {
        return value << -bits >> -bits;
    }

    private static int widen(int value, int bits) {
        return bits >= 15 || value == 0
                ? value
                : value == (1 << bits) - 1 ? 0xffff : ((value << 15) + 0x4000) >> (bits - 1);
    }

    private static int widenSigned(int value, int bits) {
        int magnitude = Math.abs(value);
        int wide = magnitude >= (1 << (bits - 1)) - 1 ? 0x7fff : ((magnitude << 15) + 0x4000) >> (bits - 1);
        return bits >= 16 ? value : Integer.signum(value) * wide;
    }
}
