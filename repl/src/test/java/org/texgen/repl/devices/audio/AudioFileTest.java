package org.texgen.repl.devices.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.repl.devices.audio.Sounds.sine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;
import org.texgen.core.source.UserError;

class AudioFileTest {
    private static final double[] HITS = {0.5, 1.0, 1.25, 1.375, 2.1, 2.6};

    @TempDir
    Path folder;

    private AudioFile sound(int rate, double seconds, DoubleUnaryOperator formula) throws IOException {
        return AudioFile.open(Sounds.wav(folder, rate, seconds, formula));
    }

    private static double level(Devices moment) {
        return moment.read(DeviceChannel.Audio.LEVEL).orElseThrow();
    }

    private static double band(Devices moment, double low, double high) {
        return moment.read(new DeviceChannel.AudioBand(low, high)).orElseThrow();
    }

    /** Under a Hann window, the amplitudes of a sine that lies on a bin add up to half the window's length. */
    @Test
    void aBarkBandIsAPowerOfItsSummedAmplitudes() throws IOException {
        Devices moment = sound(44_100, 1, sine(60 * 44_100 / 512.0, 0.5)).at(0.5);
        double[] bands = IntStream.range(0, 24)
                .mapToDouble(
                        band -> moment.read(new DeviceChannel.BarkBand(band)).orElseThrow())
                .toArray();
        assertThat(bands[18]).isCloseTo(Math.pow(256 * 0.5, 0.23), within(0.01));
        assertThat(bands[8]).isLessThan(0.3);
    }

    /** The times at which the pulse jumps up, looking 200 times a second. */
    private static List<Double> onsets(AudioFile file) {
        List<Double> times = new ArrayList<>();
        double last = 0;
        for (int step = 0; step < (file.seconds() - 0.1) * 200; step++) {
            double pulse = file.at(step / 200.0).read(DeviceChannel.Audio.ONSET).orElseThrow();
            if (pulse > last && step > 20) {
                times.add(step / 200.0);
            }
            last = pulse;
        }
        return times;
    }

    /** Bass drums and snares in turn, over a held chord. */
    private static DoubleUnaryOperator drums() {
        Random hiss = new Random(1);
        return t -> {
            double sum = sine(220, 0.1).applyAsDouble(t) + sine(330, 0.1).applyAsDouble(t);
            for (int i = 0; i < HITS.length && HITS[i] <= t; i++) {
                double age = t - HITS[i];
                sum += Math.exp(-25 * age)
                        * (i % 2 == 0 ? sine(60, 0.6).applyAsDouble(age) : 0.1 * hiss.nextGaussian());
            }
            return sum;
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 22_050, 44_100, 48_000, 96_000})
    void eachBandReadsTheAmplitudeOfItsSineAtAnyRate(int rate) throws IOException {
        Devices moment = sound(
                        rate,
                        1,
                        t -> sine(100, 0.4).applyAsDouble(t) + sine(2500, 0.3).applyAsDouble(t))
                .at(0.5);
        assertThat(band(moment, 20, 250)).isCloseTo(0.4, within(0.005));
        assertThat(band(moment, 250, 2000)).isLessThan(0.005);
        assertThat(band(moment, 2000, 1e6)).isCloseTo(0.3, within(0.005));
        assertThat(level(moment)).isCloseTo(Math.hypot(0.4, 0.3), within(0.01));
    }

    @Test
    void neighbouringBandsAddUpInPower() throws IOException {
        Devices moment = sound(44_100, 1, sine(1000, 0.5)).at(0.5);
        assertThat(Math.hypot(band(moment, 500, 1003), band(moment, 1003, 2000)))
                .isCloseTo(0.5, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, 1000, 12_000})
    void theSpectrumPeaksAtTheLogarithmOfTheFrequency(double hz) throws IOException {
        AudioFile file = sound(44_100, 2, t -> sine(hz, t < 1 ? 0.5 : 0.05).applyAsDouble(t));
        float[] loud = file.at(0.5).spectrum();
        int peak = IntStream.range(0, loud.length)
                .boxed()
                .max(Comparator.comparing(column -> loud[column]))
                .orElseThrow();
        assertThat(peak + 0.5).isCloseTo(256 * Math.log10(hz / 20) / 3, within(2.0));
        // A tenth of the amplitude is 20 of the 60 decibels.
        assertThat(loud[peak] - file.at(1.5).spectrum()[peak]).isCloseTo(1 / 3f, within(0.005f));
        assertThat(loud[(peak + 128) % 256]).isZero();
    }

    @Test
    void theWaveformIsTheSamplesFromThatTimeOn() throws IOException {
        float[] waveform = sound(48_000, 1, sine(440, 0.8)).at(0.25).waveform();
        assertThat(waveform).hasSize(1024);
        for (int i = 0; i < waveform.length; i++) {
            assertThat((double) waveform[i]).isCloseTo(sine(440, 0.8).applyAsDouble(0.25 + i / 48e3), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {22_050, 44_100, 48_000})
    void findsEachDrumOnceAndWithinAFrame(int rate) throws IOException {
        List<Double> found = onsets(sound(rate, 3, drums()));
        assertThat(found).hasSize(HITS.length);
        for (int i = 0; i < HITS.length; i++) {
            assertThat(found.get(i)).isCloseTo(HITS[i], within(0.02));
        }
    }

    @Test
    void findsNoOnsetInAHumOrAHiss() throws IOException {
        Random hiss = new Random(2);
        assertThat(onsets(sound(44_100, 3, sine(55, 0.9)))).isEmpty();
        assertThat(onsets(sound(44_100, 3, t -> 0.15 * hiss.nextGaussian()))).isEmpty();
    }

    @Test
    void aMomentIsTheSameWhateverWasAskedBefore() throws IOException {
        Path file = Sounds.wav(folder, 44_100, 8, drums());
        AudioFile inOrder = AudioFile.open(file);
        List<String> expected = IntStream.range(0, 240)
                .mapToObj(frame -> describe(inOrder, frame))
                .toList();
        List<Integer> frames = new ArrayList<>(IntStream.range(0, 240).boxed().toList());
        Collections.shuffle(frames, new Random(1));
        AudioFile shuffled = AudioFile.open(file);
        frames.forEach(frame -> assertThat(describe(shuffled, frame)).isEqualTo(expected.get(frame)));
    }

    private static String describe(AudioFile file, int frame) {
        Devices moment = file.at(frame / 30.0);
        return level(moment) + " " + moment.read(DeviceChannel.Audio.ONSET) + Arrays.toString(moment.spectrum());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 2, 1e300, -1e300})
    void isSilentOutsideTheFile(double seconds) throws IOException {
        Devices moment = sound(8000, 1, sine(440, 1)).at(seconds);
        assertThat(level(moment)).isZero();
        assertThat(moment.read(DeviceChannel.Audio.ONSET)).hasValue(0);
        assertThat(moment.spectrum()).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({
        "a.wav, pcm_u8",
        "a.wav, pcm_s24le",
        "a.wav, pcm_f32le",
        "a.wav, pcm_mulaw",
        "a.wav, adpcm_ms",
        "a.aiff, pcm_s16be",
        "-a b:c.flac, flac",
        "a.m4a, aac"
    })
    void readsWhatFfmpegWrites(String name, String codec) throws IOException {
        Path file = folder.resolve(name);
        String tone = "aevalsrc=0.6*sin(2*PI*440*t)|0.2*sin(2*PI*440*t):s=48000:d=0.5";
        Process ffmpeg = new ProcessBuilder(
                        "ffmpeg", "-nostdin", "-v", "error", "-f", "lavfi", "-i", tone, "-c:a", codec, "file:" + file)
                .start();
        assertThat(ffmpeg.onExit().join().exitValue()).isZero();
        AudioFile sound = AudioFile.open(file);
        assertThat(sound.seconds()).isCloseTo(0.5, within(0.03));
        assertThat(band(sound.at(0.25), 350, 550)).isCloseTo(0.4, within(0.01));
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.mp3"), "not a sound");
        assertThatThrownBy(() -> AudioFile.open(text))
                .isInstanceOf(UserError.class)
                .hasMessageStartingWith("can't read the audio file " + text + ": ffmpeg says: ");
        assertThatThrownBy(() ->
                        AudioDecoder.decode(text, folder.resolve("no-ffmpeg").toString()))
                .hasMessageContaining("other formats need ffmpeg");
        assertThatThrownBy(() -> AudioFile.open(folder)).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> sound(8000, 0, sine(1, 1))).hasMessageEndingWith("it holds no sound");
    }

    @Test
    void aDamagedHeaderGivesASoundOrAMessage() throws IOException {
        Path file = Sounds.wav(folder, 8000, 0.1, sine(440, 0.5));
        byte[] good = Files.readAllBytes(file);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            byte[] damaged = Arrays.copyOf(good, round < 44 ? round : good.length);
            if (round >= 44) {
                damaged[random.nextInt(44)] = (byte) new int[] {0, 1, 3, 127, 128, 255}[random.nextInt(6)];
            }
            try {
                assertThat(AudioDecoder.decode(Files.write(file, damaged), "false")
                                .frames())
                        .isPositive();
            } catch (UserError e) {
                assertThat(e.getMessage())
                        .startsWith("can't read the audio file")
                        .doesNotContain("null");
                refused++;
            }
        }
        assertThat(refused).isBetween(44, 199);
    }
}
