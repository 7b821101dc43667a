package org.texgen.repl.devices.audio;

import java.util.Arrays;
import org.texgen.core.signal.DeviceChannel;

/** The loudness in bands that are equally wide to the ear, as {@link DeviceChannel.BarkBand} states it. */
final class BarkLoudness {
    private static final double WINDOW_SECONDS = 512 / 44_100.0;
    private static final double EXPONENT = 0.23;
    /** A bin's squared amplitude for a power of 1, under a Hann window of 512 samples. */
    private static final double SQUARED_AMPLITUDE = 512 * 192 / 4.0;

    private final Samples sound;
    private final PowerSpectrum transform;

    BarkLoudness(Samples sound) {
        this.sound = sound;
        this.transform = new PowerSpectrum(sound.rate(), WINDOW_SECONDS);
    }

    /** Each band's, in the window that ends just before a sample. */
    double[] before(long end) {
        float[] power = transform.of(sound.read(end - transform.length(), transform.length()));
        double highest = bark(power.length * transform.binHz());
        double[] sums = new double[DeviceChannel.BarkBand.COUNT];
        for (int bin = 0; bin < power.length; bin++) {
            sums[(int) (sums.length * bark(bin * transform.binHz()) / highest)] +=
                    Math.sqrt(power[bin] * SQUARED_AMPLITUDE);
        }
        return Arrays.stream(sums).map(sum -> StrictMath.pow(sum, EXPONENT)).toArray();
    }

    /** Zwicker's formula. */
    private static double bark(double hz) {
        return 13 * StrictMath.atan(0.00076 * hz) + 3.5 * StrictMath.atan(hz * hz / (7500.0 * 7500.0));
    }
}
