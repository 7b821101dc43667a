package org.texgen.repl.devices.audio;

/** Splits a stretch of sound by frequency. The bins of a sine wave add up to the square of its amplitude. */
final class PowerSpectrum {
    private static final int LONGEST = 8192;

    private final int rate;
    private final Fft fft;
    private final float[] hann;
    private final float scale;

    /** Takes the power of two of samples that lasts nearest to {@code seconds}. */
    PowerSpectrum(int rate, double seconds) {
        int length = Math.min(LONGEST, Integer.highestOneBit((int) (rate * seconds * Math.sqrt(2))));
        this.rate = rate;
        this.fft = new Fft(length);
        this.hann = new float[length];
        double energy = 0;
        for (int i = 0; i < length; i++) {
            hann[i] = (float) (0.5 - 0.5 * StrictMath.cos(2 * Math.PI * (i + 0.5) / length));
            energy += hann[i] * hann[i];
        }
        // By Parseval, a sine's bins in one half of the spectrum sum to amplitude^2 * length * energy / 4.
        this.scale = (float) (4 / (length * energy));
    }

    int length() {
        return hann.length;
    }

    double binHz() {
        return (double) rate / hann.length;
    }

    /** Bin k is centred on k * binHz. Bin 0, a constant offset that nobody hears, stays empty. */
    float[] of(float[] samples) {
        float[] work = new float[hann.length];
        for (int i = 0; i < work.length; i++) {
            work[i] = samples[i] * hann[i];
        }
        double[] bins = fft.power(work);
        float[] power = new float[work.length / 2];
        for (int k = 1; k < power.length; k++) {
            power[k] = (float) bins[k] * scale;
        }
        return power;
    }
}
