package org.texgen.repl.devices.audio;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.texgen.core.signal.Analyser;

/**
 * An AnalyserNode with the defaults of the Web Audio specification, in a browser that plays at 44,100 Hz and asks it 60
 * times a second. The node smooths each answer with the one before. Here that is a sum over the last second's answers,
 * so that a moment's data does not depend on which moments were asked for earlier.
 */
final class WebAudioAnalysis {
    private static final int RATE = 44_100;
    private static final int TICKS_A_SECOND = 60;
    private static final int FFT_SIZE = 2048;
    private static final double SMOOTHING = 0.8;
    private static final double MIN_DECIBELS = -100;
    private static final double MAX_DECIBELS = -30;

    /** Shadertoy keeps the first so many of the bins, and of the samples. */
    private static final int COLUMNS = 512;

    /** What is older has faded by 116 dB. */
    private static final int REMEMBERED_TICKS = 60;

    private static final float[] BLACKMAN = blackman();

    private final int sourceRate;
    private final Samples sound;
    private final Fft fft = new Fft(FFT_SIZE);
    private final AtomicReferenceArray<@Nullable Block> recent = new AtomicReferenceArray<>(2 * REMEMBERED_TICKS);

    WebAudioAnalysis(Samples source) {
        this.sourceRate = source.rate();
        this.sound = ResampledSound.to(RATE, source);
    }

    private static float[] blackman() {
        float[] window = new float[FFT_SIZE];
        for (int i = 0; i < FFT_SIZE; i++) {
            double angle = 2 * Math.PI * i / FFT_SIZE;
            window[i] = (float) (0.42 - 0.5 * StrictMath.cos(angle) + 0.08 * StrictMath.cos(2 * angle));
        }
        return window;
    }

    /** The node's last answer when the source has played up to a sample. */
    Analyser at(long sample) {
        // A tick's time was rounded to a sample, perhaps down.
        long tick = Math.floorDiv((2 * sample + 1) * TICKS_A_SECOND, 2L * sourceRate);
        return new Analyser() {
            @Override
            public float[] frequencyData() {
                return smoothed(tick);
            }

            @Override
            public float[] timeDomainData() {
                return block(tick).waveform.clone();
            }

            @Override
            public float[] amplitudes() {
                double[] power = fft.power(samplesBefore(tick));
                float[] amplitudes = new float[power.length];
                for (int bin = 0; bin < power.length; bin++) {
                    amplitudes[bin] = (float) (2 * Math.sqrt(power[bin]) / power.length);
                }
                return amplitudes;
            }
        };
    }

    private float[] samplesBefore(long tick) {
        return sound.read(tick * (RATE / TICKS_A_SECOND) - FFT_SIZE, FFT_SIZE);
    }

    private float[] smoothed(long tick) {
        double[] magnitudes = new double[COLUMNS];
        for (long earlier = tick - REMEMBERED_TICKS + 1; earlier <= tick; earlier++) {
            float[] current = block(earlier).magnitudes;
            for (int bin = 0; bin < COLUMNS; bin++) {
                magnitudes[bin] = SMOOTHING * magnitudes[bin] + (1 - SMOOTHING) * current[bin];
            }
        }
        float[] data = new float[COLUMNS];
        for (int bin = 0; bin < COLUMNS; bin++) {
            double decibels = 20 * StrictMath.log10(magnitudes[bin]);
            data[bin] = asByte(255 * (decibels - MIN_DECIBELS) / (MAX_DECIBELS - MIN_DECIBELS));
        }
        return data;
    }

    private static float asByte(double number) {
        return (float) Math.max(0, Math.min(255, Math.floor(number))) / 255;
    }

    private Block block(long tick) {
        int slot = Math.floorMod(tick, recent.length());
        Block block = recent.get(slot);
        if (block == null || block.tick != tick) {
            block = new Block(tick);
            recent.set(slot, block);
        }
        return block;
    }

    /** The samples that end at a tick, and their transform. */
    private final class Block {
        final long tick;
        final float[] waveform = new float[COLUMNS];
        final float[] magnitudes = new float[COLUMNS];

        Block(long tick) {
            this.tick = tick;
            float[] samples = samplesBefore(tick);
            for (int i = 0; i < COLUMNS; i++) {
                waveform[i] = asByte(128 * (1.0 + samples[i]));
            }
            for (int i = 0; i < FFT_SIZE; i++) {
                samples[i] *= BLACKMAN[i];
            }
            double[] power = fft.power(samples);
            for (int bin = 0; bin < COLUMNS; bin++) {
                magnitudes[bin] = (float) (Math.sqrt(power[bin]) / FFT_SIZE);
            }
        }
    }
}
