package org.texgen.core.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.operator.AlphaRule;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Formula;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.signal.Moment;
import org.texgen.core.value.Alpha;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Texture;
import org.texgen.core.value.Tuple;
import org.texgen.core.value.Value;

/** The numbers of one step in one pass: its parameters, and what its formulas give. */
public final class StepNumbers {
    private final Step step;
    private final int stagePass;
    private final ToDoubleFunction<Value> current;
    private final Map<String, Double> lets = new HashMap<>();

    /** Makes the numbers, where {@code current} reads a number or a signal. */
    public StepNumbers(Step step, int stagePass, ToDoubleFunction<Value> current) {
        this.step = step;
        this.stagePass = stagePass;
        this.current = current;
    }

    /** A parameter's components, as its GLSL variable has them. One that varies per pixel counts as 1. */
    public double[] of(Param param) {
        Value value = step.value(param.name());
        double[] numbers = (value instanceof Tuple tuple ? tuple.items() : List.of(value))
                .stream()
                        .mapToDouble(part -> part instanceof Texture ? 1 : current.applyAsDouble(part))
                        .toArray();
        return switch (param.type()) {
            case INT -> new double[] {whole(param, numbers[0])};
            case BOOL -> new double[] {numbers[0] >= 0.5 ? 1 : 0};
            case ENUM ->
                new double[] {
                    Math.floorMod(Math.round(numbers[0]), param.options().size())
                };
            case COUNT -> cells(numbers, param.is(Param.Trait.EVEN));
            default -> numbers;
        };
    }

    /** The components less their whole periods, so that they keep their precision as floats. */
    public double[] reduced(Param param) {
        double period = param.period() == null ? 0 : evaluate(param.period());
        return period > 0
                ? Arrays.stream(of(param)).map(number -> number % period).toArray()
                : of(param);
    }

    /** The number of a parameter, if the filter has one of that name and of one of these types. */
    public OptionalDouble find(String name, ParamType... types) {
        return step
                .filter()
                .signature()
                .param(name)
                .filter(param -> List.of(types).contains(param.type()))
                .stream()
                .mapToDouble(param -> of(param)[0])
                .findFirst();
    }

    /** The option that an enum has now. Empty if the filter has no such enum. */
    public String option(@Nullable String name) {
        return Optional.ofNullable(name)
                .flatMap(step.filter().signature()::param)
                .filter(param -> param.type() == ParamType.ENUM)
                .map(param -> param.options().get((int) of(param)[0]))
                .orElse("");
    }

    /** A seed wraps around, so that large ones such as a date still differ. Other numbers stop at the ends. */
    private static int whole(Param param, double number) {
        return param.name().equals("seed") ? (int) Math.round(number) : (int) Math.floor(number + 0.5);
    }

    private double[] cells(double[] count, boolean even) {
        Size size = step.size();
        double[] cells = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double stretch =
                    count.length == 2 ? 1 : (axis == 0 ? size.width() : size.height()) / (double) size.shorter();
            long whole = Math.round(Math.max(1, Math.round(count[axis % count.length])) * stretch);
            cells[axis] = (double) (even ? whole + whole % 2 : whole);
        }
        return cells;
    }

    public int seed() {
        Value seed = step.value("seed");
        return Moment.isNumber(seed) ? (int) Math.round(current.applyAsDouble(seed)) : 0;
    }

    double evaluate(Formula formula) {
        return formula.evaluate(this::named);
    }

    /** The number that a name has in a formula. */
    public double named(String name) {
        Formula let = step.filter().lets().get(name);
        if (let != null) {
            if (!lets.containsKey(name)) {
                lets.put(name, evaluate(let));
            }
            return requireNonNull(lets.get(name));
        }
        int dot = name.indexOf('.');
        Optional<Param> param = step.filter().signature().param(dot < 0 ? name : name.substring(0, dot));
        if (param.isPresent()
                && !param.get().isInput()
                && step.value(param.get().name()) != Nullish.NULL) {
            double[] numbers = of(param.get());
            return numbers[dot < 0 ? 0 : "xyzw".indexOf(name.charAt(dot + 1)) % numbers.length];
        }
        return switch (name) {
            case "width", "outputSize.x" -> step.size().width();
            case "height", "outputSize.y" -> step.size().height();
            case "stagePass" -> stagePass;
            default -> fact(name);
        };
    }

    private double fact(String name) {
        if (name.endsWith(")")) {
            int open = name.indexOf('(');
            Value value = step.value(name.substring(open + 1, name.length() - 1));
            boolean holds =
                    switch (name.substring(0, open)) {
                        case "grey" -> GreyAnalysis.isGrey(value);
                        case "opaque" -> AlphaRule.ofColor(value) == Alpha.OPAQUE;
                        case "coverage" -> AlphaRule.ofColor(value) == Alpha.COVERAGE;
                        default -> value.holdsTextures();
                    };
            return holds ? 1 : 0;
        }
        for (Param param : step.filter().signature().params()) {
            if (name.equals(param.name() + "Given")) {
                return step.wasGiven(param.name()) ? 1 : 0;
            }
            for (int i = 0; i < param.options().size(); i++) {
                if (name.equals(Filter.constantName(param, param.options().get(i)))) {
                    return i;
                }
            }
        }
        throw new IllegalStateException("no formula can read " + name);
    }
}
