package org.texgen.repl.devices.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.signal.Analyser;

/** Compares with the steps that the Web Audio specification gives for an AnalyserNode, taken one frame after another. */
class WebAudioAnalysisTest {
    private static final int SIZE = 2048;

    @TempDir
    Path folder;

    /** A steady note, a quiet one that swells and dies away, and an offset. It starts gently, so that any rate holds it. */
    private static double music(double t) {
        double swell = Math.exp(-Math.pow((t - 0.1) / 0.03, 2));
        double notes = 0.1 * Math.sin(2 * Math.PI * 440 * t) + 0.02 * swell * Math.sin(2 * Math.PI * 6000 * t);
        return t < 0 ? 0 : (1 - Math.exp(-t * t * 1e4)) * (notes + 0.004);
    }

    private static double sample(int frame, int index) {
        return music(frame / 60.0 + (index - SIZE) / 44_100.0);
    }

    private static double magnitude(double[] samples, int bin) {
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n < SIZE; n++) {
            double angle = 2 * Math.PI * n / SIZE;
            double windowed = samples[n] * (0.42 - 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle));
            real += windowed * Math.cos(angle * bin);
            imaginary -= windowed * Math.sin(angle * bin);
        }
        return Math.hypot(real, imaginary) / SIZE;
    }

    @ParameterizedTest
    @ValueSource(ints = {44_100, 48_000, 22_050, 96_000})
    void followsTheSpecification(int rate) throws IOException {
        AudioFile file = AudioFile.open(Sounds.wav(folder, rate, 0.5, WebAudioAnalysisTest::music));
        int[] bins = {0, 1, 18, 20, 21, 23, 150, 277, 279, 280, 511};
        double[] smoothed = new double[bins.length];
        for (int frame = 0; frame < 24; frame++) {
            Analyser analyser = file.at(frame / 60.0).analyser();
            float[] waveform = analyser.timeDomainData();
            float[] spectrum = analyser.frequencyData();
            assertThat(waveform).hasSize(512).hasSameSizeAs(spectrum);
            double[] samples = new double[SIZE];
            for (int n = 0; n < SIZE; n++) {
                samples[n] = sample(frame, n);
            }
            for (int n = 0; n < 512; n++) {
                assertThat(waveform[n] * 255.0).isCloseTo(128 * (1 + samples[n]) - 0.5, within(0.51));
            }
            for (int i = 0; i < bins.length; i++) {
                smoothed[i] = 0.8 * smoothed[i] + 0.2 * magnitude(samples, bins[i]);
                double level = 255 / 70.0 * (20 * Math.log10(smoothed[i]) + 100);
                assertThat(spectrum[bins[i]] * 255.0)
                        .as("frame %d, bin %d", frame, bins[i])
                        .isCloseTo(Math.max(0, Math.min(255, Math.floor(level))), within(1.01));
            }
        }
    }

    @Test
    void bonzomaticsBinOfASineIsTwiceItsAmplitude() throws IOException {
        Path wav = Sounds.wav(folder, 44_100, 0.2, t -> 0.3 * Math.sin(2 * Math.PI * 700 * 44_100 / SIZE * t));
        float[] bins = AudioFile.open(wav).at(0.1).analyser().amplitudes();

        assertThat(bins).hasSize(1024);
        assertThat(Arrays.copyOfRange(bins, 699, 702)).containsExactly(new float[] {0, 0.6f, 0}, within(1e-3f));
    }

    @Test
    void aFrameIsTheSameWhicheverCameBefore() throws IOException {
        Path wav = Sounds.wav(folder, 48_000, 3, t -> music(t % 0.3));
        AudioFile played = AudioFile.open(wav);
        for (int frame = 170; frame > 20; frame -= 7) {
            played.at(frame / 60.0).analyser().frequencyData();
        }
        assertThat(played.at(0.5).analyser().frequencyData())
                .containsExactly(AudioFile.open(wav).at(0.5).analyser().frequencyData());
    }

    @Test
    void aMicrophoneSoundsAsAFileDoes() throws IOException {
        AudioFile file = AudioFile.open(Sounds.wav(folder, 44_100, 0.5, WebAudioAnalysisTest::music));
        SampleRingBuffer ring = new SampleRingBuffer(44_100);
        ring.append(file.pcm().read(0, 8820));
        assertThat(new SoundAnalysis(ring).before(ring.end()).analyser().frequencyData())
                .containsExactly(file.at(0.2).analyser().frequencyData());
    }
}
