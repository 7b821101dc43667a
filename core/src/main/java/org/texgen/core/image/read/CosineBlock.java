package org.texgen.core.image.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The inverse cosine transform of 8 x 8 samples, as in JPEG. */
final class CosineBlock {
    static final int SIDE = 8;

    /** The places of the coefficients, along the diagonals and to and fro. */
    private static final int[] ZIGZAG = IntStream.range(0, SIDE * SIDE)
            .boxed()
            .sorted(Comparator.comparingInt(CosineBlock::diagonal)
                    .thenComparingInt(at -> diagonal(at) % 2 == 0 ? -at : at))
            .mapToInt(Integer::intValue)
            .toArray();
    /** By frequency, then position. */
    private static final float[] BASIS = new float[SIDE * SIDE];

    static {
        for (int at = 0; at < BASIS.length; at++) {
            int frequency = at / SIDE;
            double wave = StrictMath.cos((at % SIDE + 0.5) * frequency * Math.PI / SIDE);
            BASIS[at] = (float) (wave * Math.sqrt((frequency == 0 ? 1.0 : 2.0) / SIDE));
        }
    }

    /** By rows. */
    final float[] samples = new float[SIDE * SIDE];

    /** A row for each vertical frequency, already transformed along it. Most of them stay zero. */
    private final float[] rows = new float[SIDE * SIDE];

    private int rowsInUse;

    private static int diagonal(int at) {
        return at / SIDE + at % SIDE;
    }

    void start(float firstCoefficient) {
        Arrays.fill(rows, 0);
        rowsInUse = 0;
        set(0, firstCoefficient);
    }

    void set(int placeInZigzag, float coefficient) {
        int row = ZIGZAG[placeInZigzag] / SIDE;
        int frequency = ZIGZAG[placeInZigzag] % SIDE;
        for (int x = 0; x < SIDE; x++) {
            rows[row * SIDE + x] += coefficient * BASIS[frequency * SIDE + x];
        }
        rowsInUse = Math.max(rowsInUse, row + 1);
    }

    void transform() {
        Arrays.fill(samples, 0);
        for (int row = 0; row < rowsInUse; row++) {
            for (int y = 0; y < SIDE; y++) {
                float weight = BASIS[row * SIDE + y];
                for (int x = 0; x < SIDE; x++) {
                    samples[y * SIDE + x] += weight * rows[row * SIDE + x];
                }
            }
        }
    }
}
