package org.texgen.core.image.read;

/** The floats of 16 bits, which Java has only from version 20. */
final class Half {
    private static final int SIGN = 0x8000;
    private static final int INFINITY = 0x7c00;
    private static final int MANTISSA_BITS = 10;
    private static final int BIAS = 15;
    private static final float[] FLOATS = new float[1 << Short.SIZE];

    static {
        for (int bits = 0; bits < SIGN; bits++) {
            int exponent = bits >> MANTISSA_BITS;
            int mantissa = bits - (Math.max(0, exponent - 1) << MANTISSA_BITS);
            FLOATS[bits] = bits < INFINITY
                    ? Math.scalb((float) mantissa, Math.max(1, exponent) - BIAS - MANTISSA_BITS)
                    : bits == INFINITY ? Float.POSITIVE_INFINITY : Float.NaN;
            FLOATS[bits | SIGN] = -FLOATS[bits];
        }
    }

    private Half() {}

    /** Reads the low 16 bits. */
    static float toFloat(int bits) {
        return FLOATS[bits & 0xffff];
    }

    /** The nearest one, or of two the even one. */
    static int of(float value) {
        float magnitude = Math.abs(value);
        if (Float.isNaN(value)) {
            return INFINITY + 1;
        }
        int exponent = Math.max(1 - BIAS, Math.min(BIAS + 1, Math.getExponent(magnitude)));
        // A mantissa that rounds up to the next power of two carries into the exponent.
        double bits = ((exponent + BIAS - 1) << MANTISSA_BITS)
                + Math.rint(magnitude * (double) (1L << (MANTISSA_BITS + BIAS + 1 - exponent)) / (2 << BIAS));
        return (Float.floatToRawIntBits(value) < 0 ? SIGN : 0) | (int) Math.min(bits, INFINITY);
    }
}
