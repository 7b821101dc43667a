package org.texgen.script.hydra;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.DeviceChannel;
import org.texgen.core.signal.DeviceSignal;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Num;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Realm;

/** {@code a}: the loudness of the audio input in a few bands. It listens only once a sketch reads it. */
final class AudioLevels extends SketchObject {
    static final int FIRST_BINS = 4;
    private static final int MOST_BINS = 256;

    private final Variables variables;
    private double[] smoothed = new double[FIRST_BINS];
    private double cutoff = 2;
    private double scale = 10;
    private double smooth = 0.4;
    private double lastFrame = Double.NaN;

    AudioLevels(Realm realm, Variables variables) {
        super(realm);
        this.variables = variables;
    }

    @Override
    Collection<String> names() {
        return List.of("fft", "setBins", "setCutoff", "setScale", "setSmooth", "setMax", "show", "hide");
    }

    @Override
    Value member(String name) {
        if (name.equals("fft")) {
            return Tuple.ofNumbers(levels());
        }
        return SketchFunction.action(realm, name, given -> {
            switch (name) {
                case "setBins" -> setBins(SketchFunction.number(given, 0, name, smoothed.length));
                case "setCutoff" -> cutoff = SketchFunction.number(given, 0, name, cutoff);
                case "setScale" -> scale = SketchFunction.number(given, 0, name, scale);
                case "setSmooth" -> smooth = SketchFunction.number(given, 0, name, smooth);
                case "setMax" -> realm.warn("a.setMax does nothing; a.setScale sets the range");
                case "show" -> realm.warn("a.show: there is no meter; src(texgen.spectrum()) draws the sound");
                default -> {}
            }
        });
    }

    /** {@code a0}, {@code a1} and so on: each gives a function for an argument. */
    Value bandFunction(int bin) {
        String name = "a" + bin;
        return new SketchFunction(realm, name, given -> {
            double factor = SketchFunction.number(given, 0, name, 1);
            double offset = SketchFunction.number(given, 1, name, 0);
            return new SketchFunction(
                    realm,
                    name,
                    ignored -> new Num(bin < smoothed.length ? levels()[bin] * factor + offset : Double.NaN));
        });
    }

    private void setBins(double count) {
        if (count < 1 || count > MOST_BINS || count != Math.rint(count)) {
            throw new UserError(
                    "setBins needs a whole number from 1 to " + MOST_BINS + ", not " + new Num(count).describe());
        } else if (count > DeviceChannel.BarkBand.COUNT) {
            realm.warn("setBins: there are " + DeviceChannel.BarkBand.COUNT
                    + " bands to share, so with more bins all stay at 0");
        }
        smoothed = new double[(int) count];
        IntStream.range(0, smoothed.length).forEach(bin -> realm.setGlobal("a" + bin, bandFunction(bin)));
    }

    private double[] levels() {
        double frame = variables.number(ComputedSignal.FRAME);
        if (frame != lastFrame) {
            lastFrame = frame;
            int run = DeviceChannel.BarkBand.COUNT / smoothed.length;
            for (int bin = 0; bin < smoothed.length; bin++) {
                double sum = IntStream.range(bin * run, (bin + 1) * run)
                        .mapToDouble(band -> variables.number(new DeviceSignal(new DeviceChannel.BarkBand(band), 0)))
                        .sum();
                smoothed[bin] = sum + (smoothed[bin] - sum) * smooth;
            }
        }
        return Arrays.stream(smoothed)
                .map(level -> Math.max(0, (level - cutoff) / scale))
                .toArray();
    }

    @Override
    public String describe() {
        return "a";
    }
}
