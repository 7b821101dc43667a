package org.texgen.core.image;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** A canonical Huffman code as deflate has it (RFC 1951, 3.2.2). Every symbol gets a code. */
final class HuffmanCode {
    private static final int LONGEST = 15;

    /** The bits of each symbol's code. */
    final int[] lengths;

    /** Each symbol's code, with its first bit lowest. */
    final int[] codes;

    HuffmanCode(int[] counts) {
        int[] tried = depths(counts, 1);
        // Giving rare symbols more weight makes the tree flatter.
        for (int least = 2; Arrays.stream(tried).max().orElseThrow() > LONGEST; least *= 2) {
            tried = depths(counts, least);
        }
        lengths = tried;
        codes = new int[counts.length];
        for (int length = 1, next = 0; length <= LONGEST; length++, next *= 2) {
            for (int symbol = 0; symbol < codes.length; symbol++) {
                if (lengths[symbol] == length) {
                    codes[symbol] = Integer.reverse(next++) >>> (Integer.SIZE - length);
                }
            }
        }
    }

    private static int[] depths(int[] counts, int leastCount) {
        int nodes = 2 * counts.length - 1;
        int[] weights = new int[nodes];
        int[] parents = new int[nodes];
        Queue<Integer> roots = new PriorityQueue<>(Comparator.comparingInt(node -> weights[node]));
        for (int node = 0; node < nodes; node++) {
            if (node < counts.length) {
                weights[node] = Math.max(counts[node], leastCount);
            } else {
                for (int child : new int[] {roots.remove(), roots.remove()}) {
                    weights[node] += weights[child];
                    parents[child] = node;
                }
            }
            roots.add(node);
        }
        int[] depths = new int[nodes];
        for (int node = nodes - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return Arrays.copyOf(depths, counts.length);
    }
}
