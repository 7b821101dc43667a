package org.texgen.repl.devices.audio;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.Analyser;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;

/** What the audio signals read from a sound: the same measures for a file and for a microphone. */
final class SoundAnalysis {
    private static final int SPECTRUM_LENGTH = 256;
    private static final double LOWEST_HZ = 20;
    private static final double HIGHEST_HZ = 20_000;
    private static final double SPECTRUM_DECIBELS = 60;
    private static final double WINDOW_SECONDS = 0.046;

    private final Samples sound;
    private final PowerSpectrum transform;
    private final OnsetDetector onsets;
    private final WebAudioAnalysis webAudio;
    private final BarkLoudness bark;
    private volatile @Nullable Window latest;

    SoundAnalysis(Samples sound) {
        this.sound = sound;
        this.transform = new PowerSpectrum(sound.rate(), WINDOW_SECONDS);
        this.onsets = new OnsetDetector(sound);
        this.webAudio = new WebAudioAnalysis(sound);
        this.bark = new BarkLoudness(sound);
    }

    /** The window whose middle is at a sample. */
    Devices around(long sample) {
        return window(sample, sample + transform.length() / 2);
    }

    /** The window that ends just before a sample. */
    Devices before(long end) {
        return window(end, end);
    }

    private Devices window(long now, long end) {
        Window window = latest;
        if (window == null || window.now != now || window.end != end) {
            window = new Window(now, end);
            latest = window;
        }
        return window;
    }

    private final class Window implements Devices {
        private final long now;
        private final long end;
        private final float[] samples;
        private final float[] power;
        private volatile double @Nullable [] loudness;

        Window(long now, long end) {
            this.now = now;
            this.end = end;
            this.samples = sound.read(end - transform.length(), transform.length());
            this.power = transform.of(samples);
        }

        @Override
        public OptionalDouble read(DeviceChannel channel) {
            if (channel instanceof DeviceChannel.AudioBand band) {
                return OptionalDouble.of(Math.min(1, amplitude(band.lowHz(), band.highHz())));
            }
            if (channel instanceof DeviceChannel.BarkBand band) {
                double[] bands = Objects.requireNonNullElseGet(loudness, () -> bark.before(now));
                loudness = bands;
                return OptionalDouble.of(bands[band.index()]);
            }
            if (channel instanceof DeviceChannel.Audio measure) {
                return OptionalDouble.of(measure == DeviceChannel.Audio.LEVEL ? level() : onsets.pulse(end));
            }
            return OptionalDouble.empty();
        }

        private double level() {
            double squares = 0;
            for (float sample : samples) {
                squares += sample * sample;
            }
            return Math.min(1, Math.sqrt(2 * squares / samples.length));
        }

        /** A bin that an edge cuts counts in proportion, so that neighbouring bands add up. */
        private double amplitude(double lowHz, double highHz) {
            double from = Math.max(0, Math.min(lowHz, highHz) / transform.binHz() + 0.5);
            double to = Math.min(power.length, Math.max(lowHz, highHz) / transform.binHz() + 0.5);
            double sum = 0;
            for (int bin = (int) from; bin < to; bin++) {
                sum += power[bin] * (Math.min(to, bin + 1) - Math.max(from, bin));
            }
            return Math.sqrt(sum);
        }

        @Override
        public float[] spectrum() {
            float[] spectrum = new float[SPECTRUM_LENGTH];
            double ratio = StrictMath.pow(HIGHEST_HZ / LOWEST_HZ, 1.0 / SPECTRUM_LENGTH);
            double middle = LOWEST_HZ * Math.sqrt(ratio);
            for (int i = 0; i < spectrum.length; i++) {
                // No column is narrower than a bin, or the bass would look weaker than it is.
                double reach = Math.max(transform.binHz(), middle * (ratio - 1)) / 2;
                double decibels = 20 * StrictMath.log10(amplitude(middle - reach, middle + reach));
                spectrum[i] = (float) Math.max(0, Math.min(1, 1 + decibels / SPECTRUM_DECIBELS));
                middle *= ratio;
            }
            return spectrum;
        }

        @Override
        public Analyser analyser() {
            return webAudio.at(now);
        }

        @Override
        public float[] waveform() {
            return Arrays.copyOfRange(samples, samples.length / 2, samples.length);
        }
    }
}
