package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.gl.execute.RenderedFrame;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Analyser;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.FunctionRunner;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Tick;

/** Loads shaders from files and compares their pictures with formulas. */
final class ImportedShaders {
    static final Size SIZE = new Size(12, 8);

    /** A JavaScript function whose texture is (u, v, 0.25, 1) with v from the bottom, as other tools count. */
    static final String RAMP =
            "const ramp = filter('ramp', { glsl: 'vec4 pixel(vec2 uv) { return vec4(uv.x, 1.0 - uv.y, 0.25, 1.0); }' });";

    /** A colour for a position in 0..1 from the bottom left. */
    interface Formula {
        double[] at(double u, double v);
    }

    private ImportedShaders() {}

    static double[] rgba(double... channels) {
        return channels;
    }

    /** The scene of some code, in which {@code shader} is the first of these files and {@code ramp} is at hand. */
    static Scene call(Path folder, String code, String... namesAndTexts) {
        ScriptAssertions.files(folder, namesAndTexts);
        String script = RAMP + "const shader = loadFilter('" + namesAndTexts[0] + "');\nshow(" + code + ");";
        return TestRendering.script().load(ScriptAssertions.files(folder, "main.js", script));
    }

    /** The scene of the first file, opened in the place of a script. */
    static Scene open(Path folder, String... namesAndTexts) {
        return TestRendering.script().load(ScriptAssertions.files(folder, namesAndTexts));
    }

    static Plan plan(Scene scene) {
        return Planner.plan(scene.picture().orElseThrow(), SIZE, Strategy.ONCE);
    }

    static Pixels draw(Scene scene, double time) {
        return TestRendering.draw(TestRendering.renderer(), plan(scene), time);
    }

    /** Frames from {@code first} on, at 10 a second. Gives the last. */
    static Pixels play(Plan plan, FeedbackState state, int first, int count, IntFunction<Devices> devices) {
        Renderer renderer = TestRendering.renderer();
        Playhead playhead = new Playhead(FunctionRunner.DIRECT);
        Pixels last = null;
        try (PreparedPlan prepared = renderer.prepare(plan, Moment.start())) {
            for (int frame = first; frame < first + count; frame++) {
                Moment moment = playhead.advance(Tick.at(frame / 10.0, frame), devices.apply(frame));
                try (RenderedFrame drawn = renderer.draw(prepared, moment, state)) {
                    last = renderer.read(drawn.output(0), Pixels.Depth.FLOAT);
                }
            }
        }
        return last;
    }

    static Pixels play(Scene scene, int count, IntFunction<Devices> devices) {
        try (FeedbackState state = new FeedbackState()) {
            return play(plan(scene), state, 0, count, devices);
        }
    }

    static Pixels play(Scene scene, int count) {
        return play(scene, count, frame -> Devices.NONE);
    }

    static void assertPicture(Scene scene, Formula formula) {
        assertPicture(draw(scene, 0), formula);
    }

    static void assertPicture(Pixels pixels, Formula formula) {
        Size size = pixels.size();
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                double[] found = new double[4];
                for (int channel = 0; channel < 4; channel++) {
                    found[channel] = pixels.get(x, y, channel);
                }
                assertThat(found)
                        .as("column %d, row %d", x, y)
                        .containsExactly(
                                formula.at((x + 0.5) / size.width(), 1 - (y + 0.5) / size.height()), within(1e-3));
            }
        }
    }

    /** What opening and drawing the first file reports, with the folder's name left out. */
    static String report(Path folder, String... namesAndTexts) {
        return ScriptAssertions.error(() -> draw(open(folder, namesAndTexts), 0))
                .report()
                .replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    /** Rows that rise to 1: the spectrum from 0, the waveform from -1, and the analyser's from 0.5 and from 0. */
    static Devices sound() {
        return new Devices() {
            @Override
            public OptionalDouble read(DeviceChannel channel) {
                return OptionalDouble.empty();
            }

            @Override
            public float[] spectrum() {
                return rising(0);
            }

            @Override
            public float[] waveform() {
                return rising(-1);
            }

            @Override
            public Analyser analyser() {
                return new Analyser() {
                    @Override
                    public float[] frequencyData() {
                        return rising(0.5f);
                    }

                    @Override
                    public float[] amplitudes() {
                        return rising(0);
                    }

                    @Override
                    public float[] timeDomainData() {
                        return rising(0);
                    }
                };
            }
        };
    }

    private static float[] rising(float from) {
        float[] samples = new float[1024];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = from + (1 - from) * (i + 0.5f) / samples.length;
        }
        return samples;
    }

    /** Where a frequency lies on the spectrum's scale. */
    static double pitch(double hertz) {
        return Math.min(1, Math.log(hertz / 20) / Math.log(1000));
    }
}
