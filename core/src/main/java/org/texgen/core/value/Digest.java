package org.texgen.core.value;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;

/** A 128-bit hash of content. It tells values apart; it is no defence against someone who looks for collisions. */
public record Digest(long high, long low) {
    private static final AtomicLong UNIQUE = new AtomicLong();

    public static Builder of(String kind) {
        return new Builder().add(kind);
    }

    /** A digest that equals no other, for what has no content to hash. */
    public static Digest unique() {
        return of("unique").add(UNIQUE.incrementAndGet()).build();
    }

    /** Spreads every bit of a number over all bits of the result (the SplitMix64 finaliser). */
    public static long scramble(long number) {
        long bits = (number ^ (number >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** Takes in the parts of a value, in order. */
    public static final class Builder {
        private long high = 0x243f6a8885a308d3L;
        private long low = 0x13198a2e03707344L;

        private Builder() {}

        public Builder add(long word) {
            high = scramble(high + word) + low;
            low = scramble(Long.rotateLeft(low, 23) ^ word) + high;
            return this;
        }

        public Builder addNumber(double number) {
            // Adding zero makes -0 and 0 the same.
            return add(Double.doubleToLongBits(number + 0.0));
        }

        public Builder add(boolean flag) {
            return add(flag ? 1 : 0);
        }

        public Builder add(Digest digest) {
            return add(digest.high).add(digest.low);
        }

        public Builder add(String text) {
            long packed = 0;
            for (int i = 0; i < text.length(); i++) {
                packed = (packed << 16) | text.charAt(i);
                if (i % 4 == 3) {
                    add(packed);
                }
            }
            return add(packed).add(text.length());
        }

        public Builder add(byte[] bytes) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                add(buffer.remaining() >= Long.BYTES ? buffer.getLong() : buffer.get());
            }
            return add(bytes.length);
        }

        public Builder addAll(Collection<? extends Value> values) {
            values.forEach(value -> add(value.digest()));
            return add(values.size());
        }

        public Digest build() {
            return new Digest(high, low);
        }
    }
}
