package org.texgen.script.binding;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Fields;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Num;
import org.texgen.core.value.Str;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;
import org.texgen.script.runtime.Execution;

/** The methods that draw a texture while the script runs. */
final class ReadbackMethods {
    private static final double[] LUMA = {0.2126, 0.7152, 0.0722};

    private final RealmBindings bindings;

    ReadbackMethods(RealmBindings bindings) {
        this.bindings = bindings;
    }

    Value pixel(Node texture, Value column, Value row) {
        Pixels pixels = floats(texture, "pixel");
        int x = index("column", column, pixels.size().width());
        int y = index("row", row, pixels.size().height());
        return Tuple.ofNumbers(IntStream.range(0, 4)
                .mapToDouble(channel -> pixels.get(x, y, channel))
                .toArray());
    }

    private static int index(String name, Value value, int count) {
        if (!(value instanceof Num number && number.value() >= 0 && number.value() < count)) {
            throw new UserError(
                    "pixel: the " + name + " must be from 0 to " + (count - 1) + ", not " + value.describe());
        }
        return (int) number.value();
    }

    Value stats(Node texture) {
        Pixels pixels = floats(texture, "stats");
        List<DoubleSummaryStatistics> channels =
                Stream.generate(DoubleSummaryStatistics::new).limit(5).toList();
        FloatBuffer samples = pixels.data().asFloatBuffer();
        while (samples.hasRemaining()) {
            double luma = 0;
            for (int channel = 0; channel < 4; channel++) {
                float sample = samples.get();
                channels.get(channel).accept(sample);
                luma += channel < LUMA.length ? LUMA[channel] * sample : 0;
            }
            channels.get(4).accept(luma);
        }
        Map<String, Value> stats = new LinkedHashMap<>();
        Map<String, Value> ofLuma = new LinkedHashMap<>();
        for (String name : List.of("min", "max", "mean")) {
            double[] figures = channels.stream()
                    .mapToDouble(all ->
                            name.equals("min") ? all.getMin() : name.equals("max") ? all.getMax() : all.getAverage())
                    .toArray();
            stats.put(name, Tuple.ofNumbers(Arrays.copyOf(figures, 4)));
            ofLuma.put(name, new Num(figures[4]));
        }
        stats.put("luma", new Fields(ofLuma));
        return new Fields(stats);
    }

    private Pixels floats(Node texture, String method) {
        Execution execution = Execution.current();
        execution.requireOutsideFunction(method);
        execution.requireOutsideDryRun();
        execution.scope().noteReadPixels();
        return execution.cachedPixels(
                texture.digest(), () -> bindings.environment().reader().read(texture, Pixels.Depth.FLOAT));
    }

    Value save(Value picture, Value path, Value options) {
        Execution.current().requireOutsideFunction("save");
        Execution.current().requireOutsideDryRun();
        if (!(path instanceof Str name)) {
            throw new UserError("save needs a path, not " + path.describe());
        } else if (options != Nullish.UNDEFINED && !(options instanceof Fields)) {
            throw new UserError("save takes its options as an object, as in { depth: 16 }, not " + options.describe());
        }
        Fields named = options instanceof Fields given ? given : Fields.EMPTY;
        return Execution.current().discounted(() -> {
            bindings.environment().saver().save(picture, name.text(), named, bindings.realm(), bindings.builtins());
            return Nullish.UNDEFINED;
        });
    }
}
