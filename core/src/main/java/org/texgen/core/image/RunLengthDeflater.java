package org.texgen.core.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Deflate (RFC 1951) that finds no repeats but runs of one byte. A grainy picture has few others, and zlib spends most
 * of its time in looking for them. Java does not offer zlib's own Z_RLE, which is no faster anyway.
 */
final class RunLengthDeflater {
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int SHORTEST_RUN = 3;
    private static final int LONGEST_RUN = 258;

    /** Beyond this, comparing many bytes at once is worth its call. */
    private static final int SHORT_RUN = 24;

    /** The code is made from the first part of each stretch of the data. */
    private static final int STRETCH = 8191;

    private static final int COUNTED = 512;

    /** A counted symbol stands for the skipped ones too. */
    private static final int WEIGHT = 16;

    /** Runs that leave this share of the symbols save too little to look for them. */
    private static final double FEW_RUNS = 0.85;

    /** For each length of a run: its symbol, and how many bits follow that. */
    private static final int[] RUN_SYMBOLS = new int[LONGEST_RUN + 1];

    private static final int[] RUN_BITS = new int[LONGEST_RUN + 1];

    static {
        for (int run = SHORTEST_RUN; run < LONGEST_RUN; run++) {
            int above = run - SHORTEST_RUN;
            RUN_BITS[run] = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(above) - 3);
            RUN_SYMBOLS[run] = END_OF_BLOCK + 1 + 4 * RUN_BITS[run] + (above >> RUN_BITS[run]);
        }
        RUN_SYMBOLS[LONGEST_RUN] = SYMBOLS - 1;
    }

    private final byte[] data;
    private final boolean hasRuns;
    private final HuffmanCode code;

    /** The code of each byte, above five bits that hold its length. */
    private final int[] literals = new int[256];

    private final int[] words;
    private int wordCount;
    private long pending;
    private int pendingBits;

    private RunLengthDeflater(byte[] data) {
        this.data = data;
        int[] counts = counts(data);
        // Bytes that the counts don't account for are in runs.
        this.hasRuns = Arrays.stream(counts).sum() < FEW_RUNS * data.length;
        this.code = new HuffmanCode(hasRuns ? counts : byteCounts(data));
        Arrays.setAll(literals, symbol -> code.codes[symbol] << 5 | code.lengths[symbol]);
        // No byte takes 16 bits, and the header takes fewer than 64 words.
        this.words = new int[data.length / 2 + 64];
    }

    /** One block that ends on a whole byte, so that more may follow unless it is the {@code last}. */
    static byte[] deflate(byte[] data, boolean last) {
        RunLengthDeflater deflater = new RunLengthDeflater(data);
        deflater.writeHeader();
        if (deflater.hasRuns) {
            deflater.writeWithRuns();
        } else {
            deflater.writeLiterals();
        }
        return deflater.finish(last);
    }

    private static int[] counts(byte[] data) {
        int[] counts = new int[SYMBOLS];
        for (int start = 1; start < data.length; start += STRETCH) {
            for (int at = start; at < Math.min(start + COUNTED, data.length); ) {
                int run = runAt(data, at);

                counts[run < SHORTEST_RUN ? Byte.toUnsignedInt(data[at]) : RUN_SYMBOLS[run]] += WEIGHT;
                at += run < SHORTEST_RUN ? 1 : run;
            }
        }
        return counts;
    }

    private static int[] byteCounts(byte[] data) {
        int[] counts = new int[SYMBOLS];
        for (int start = 0; start < data.length; start += STRETCH) {
            for (int at = start, end = Math.min(start + COUNTED, data.length); at < end; at++) {
                counts[data[at] & 0xff] += WEIGHT;
            }
        }
        return counts;
    }

    /** How often the byte before that place repeats from there on. */
    private static int runAt(byte[] data, int at) {
        byte before = data[at - 1];
        int limit = Math.min(at + LONGEST_RUN, data.length);
        int near = Math.min(at + SHORT_RUN, limit);
        for (int end = at; end < near; end++) {
            if (data[end] != before) {
                return end - at;
            }
        }
        int more = Arrays.mismatch(data, near, limit, data, near - 1, limit - 1);
        return (more < 0 ? limit : near + more) - at;
    }

    private void writeHeader() {
        write(0b100, 3); // Not the last block, and with codes of its own.
        write(SYMBOLS - 257, 5);
        write(1, 5); // Two distances, so that their code is complete.
        write(15, 4);
        // The code for the lengths of codes: none for the three ways to repeat, and 4 bits for each length.
        for (int i = 0; i < 19; i++) {
            write(i < 3 ? 0 : 4, 3);
        }
        for (int i = 0; i < SYMBOLS + 2; i++) {
            write(Integer.reverse(i < SYMBOLS ? code.lengths[i] : 1) >>> 28, 4);
        }
    }

    /** Most of the time goes here, so the state is in local variables, and a symbol takes one look-up. */
    private void writeLiterals() {
        int[] entries = literals;
        byte[] in = data;
        int[] out = words;
        long bits = pending;
        int bitCount = pendingBits;
        int written = wordCount;
        for (int at = 1; at < in.length; at += 2) {
            int first = entries[in[at - 1] & 0xff];
            int second = entries[in[at] & 0xff];
            bits |= (long) (first >>> 5 | second >>> 5 << first) << bitCount;
            bitCount += (first + second) & 31;
            out[written] = (int) bits;
            written += bitCount >>> 5;
            bits >>>= bitCount & 32;
            bitCount &= 31;
        }
        pending = bits;
        pendingBits = bitCount;
        wordCount = written;
        if (in.length % 2 == 1) {
            int last = entries[in[in.length - 1] & 0xff];
            write(last >>> 5, last & 31);
        }
    }

    private void writeWithRuns() {
        int[] entries = literals;
        int[] runs = new int[LONGEST_RUN + 1];
        Arrays.setAll(runs, this::runCode);
        byte[] in = data;
        int[] out = words;
        long bits = pending;
        int bitCount = pendingBits;
        int written = wordCount;
        int before = Integer.MAX_VALUE;
        for (int at = 0; at < in.length; ) {
            int value = in[at];
            int entry;
            // One test for all three bytes, since a test for each would often be mispredicted.
            if (at + 2 < in.length && ((value ^ before) | (in[at + 1] ^ before) | (in[at + 2] ^ before)) == 0) {
                int run = runAt(in, at);
                entry = runs[run];
                at += run;
            } else {
                entry = entries[value & 0xff];
                before = value;
                at++;
            }
            bits |= (long) (entry >>> 5) << bitCount;
            bitCount += entry & 31;
            out[written] = (int) bits;
            written += bitCount >>> 5;
            bits >>>= bitCount & 32;
            bitCount &= 31;
        }
        pending = bits;
        pendingBits = bitCount;
        wordCount = written;
    }

    /** A run's symbol, its extra bits and a 0 for the distance of 1, above five bits that hold their length. */
    private int runCode(int run) {
        int length = code.lengths[RUN_SYMBOLS[run]];
        int extra = (run - SHORTEST_RUN) & ((1 << RUN_BITS[run]) - 1);
        return (extra << length | code.codes[RUN_SYMBOLS[run]]) << 5 | (length + RUN_BITS[run] + 1);
    }

    /** An empty stored block brings the stream to a whole byte. */
    private byte[] finish(boolean last) {
        write(code.codes[END_OF_BLOCK], code.lengths[END_OF_BLOCK]);
        write(last ? 1 : 0, 3);
        write(0, -pendingBits & 7);
        write(0, 16);
        write(0xffff, 16);
        words[wordCount] = (int) pending;
        ByteBuffer bytes = ByteBuffer.allocate((wordCount + 1) * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words, 0, wordCount + 1);
        return Arrays.copyOf(bytes.array(), wordCount * Integer.BYTES + pendingBits / Byte.SIZE);
    }

    private void write(int value, int bits) {
        pending |= (long) value << pendingBits;
        pendingBits += bits;
        if (pendingBits >= Integer.SIZE) {
            words[wordCount++] = (int) pending;
            pending >>>= Integer.SIZE;
            pendingBits -= Integer.SIZE;
        }
    }
}
