package org.texgen.repl.devices.audio;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The fast Fourier transform of real samples, whose number is a power of two. Safe to share between threads. */
final class Fft {
    private final double[] cosines;
    private final double[] sines;

    Fft(int length) {
        cosines = IntStream.range(0, length / 2)
                .mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / length))
                .toArray();
        sines = IntStream.range(0, length / 2)
                .mapToDouble(i -> StrictMath.sin(2 * Math.PI * i / length))
                .toArray();
    }

    /** The squared magnitude of each bin below half the sampling rate. */
    double[] power(float[] samples) {
        int length = samples.length;
        double[] real = new double[length];
        double[] imaginary = new double[length];
        for (int i = 0; i < length; i++) {
            real[Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(length) + 1)] = samples[i];
        }
        for (int half = 1; half < length; half *= 2) {
            int stride = length / (2 * half);
            for (int start = 0; start < length; start += 2 * half) {
                for (int even = start, angle = 0; even < start + half; even++, angle += stride) {
                    int odd = even + half;
                    double turnedReal = real[odd] * cosines[angle] + imaginary[odd] * sines[angle];
                    double turnedImaginary = imaginary[odd] * cosines[angle] - real[odd] * sines[angle];
                    real[odd] = real[even] - turnedReal;
                    imaginary[odd] = imaginary[even] - turnedImaginary;
                    real[even] += turnedReal;
                    imaginary[even] += turnedImaginary;
                }
            }
        }
        double[] power = new double[length / 2];
        Arrays.setAll(power, bin -> real[bin] * real[bin] + imaginary[bin] * imaginary[bin]);
        return power;
    }
}
