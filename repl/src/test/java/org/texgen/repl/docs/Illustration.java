package org.texgen.repl.docs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.texgen.core.graph.Node;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;
import org.texgen.core.value.Digest;
import org.texgen.repl.export.HeadlessRunner;
import org.texgen.repl.export.Timeline;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import org.texgen.script.files.ExportedPicture;

/**
 * A picture in the docs.
 *
 * @param fingerprint of all that it is drawn from. Pixels differ between drivers, so they can't tell what is stale.
 */
record Illustration(Node texture, Size size, double time, String fingerprint) {
    private static final int CHECKER_SIDE = 8;

    /** Runs {@code load} on a new script. {@code code} is whatever of its text lies in no file. */
    static Illustration of(HeadlessRunner runner, String code, Function<Script, Scene> load, Size size, double time) {
        return runner.read(Duration.ofMinutes(2), script -> {
            Node texture = load.apply(script).picture().orElseThrow(() -> new AssertionError(code + " has no picture"));
            Digest.Builder sources = Digest.of(code).add(size.toString()).addNumber(time);
            new TreeMap<>(script.filesRead())
                    .values().stream().filter(checksum -> checksum != -1).forEach(sources::add);
            return new Illustration(
                    texture, size, time, Long.toHexString(sources.build().low()));
        });
    }

    void draw(HeadlessRunner runner, Path file) {
        ExportedPicture picture = new ExportedPicture(
                new Planner.Request(texture, size),
                Pixels.Depth.BYTE,
                (frame, pixels) -> ImageFiles.write(overChecker(pixels), file));
        Timeline instant = Timeline.instant(time, Timeline.DEFAULT_FPS).hearing(when -> new Tone(), null);
        runner.drawer(instant, (done, total) -> {}).draw(List.of(List.of(picture)));
    }

    /** Something for the spectrum and the waveform to show. */
    private static final class Tone implements Devices {
        private static final int SAMPLES = 256;

        @Override
        public OptionalDouble read(DeviceChannel channel) {
            return OptionalDouble.empty();
        }

        @Override
        public float[] spectrum() {
            return sampled(x -> (1 - x) * Math.pow(Math.sin(Math.PI * Math.pow(8, x)), 8));
        }

        @Override
        public float[] waveform() {
            return sampled(x -> 0.6 * Math.sin(25 * x) + 0.3 * Math.sin(75 * x));
        }

        private static float[] sampled(DoubleUnaryOperator curve) {
            float[] samples = new float[SAMPLES];
            for (int i = 0; i < SAMPLES; i++) {
                samples[i] = (float) curve.applyAsDouble((double) i / SAMPLES);
            }
            return samples;
        }
    }

    /** JPEG has no alpha, so what is transparent is shown as the window shows it. */
    private static Pixels overChecker(Pixels pixels) {
        for (int y = 0; y < pixels.size().height(); y++) {
            for (int x = 0; x < pixels.size().width(); x++) {
                float alpha = pixels.get(x, y, 3);
                float behind = (x / CHECKER_SIDE + y / CHECKER_SIDE) % 2 == 0 ? 0.4f : 0.6f;
                for (int channel = 0; channel < 3; channel++) {
                    pixels.set(x, y, channel, pixels.get(x, y, channel) * alpha + behind * (1 - alpha));
                }
            }
        }
        return pixels;
    }
}
