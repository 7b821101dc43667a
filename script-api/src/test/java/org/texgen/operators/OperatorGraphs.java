package org.texgen.operators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.operator.Param;

/** Writes scripts of random graphs from the operators' declarations. Each round of seeds uses every operator. */
final class OperatorGraphs {
    private static final int OPERATORS_IN_A_GRAPH = 5;

    /** A material is a graph of these already. */
    static final List<BuiltInOperator> OPERATORS = BuiltInOperator.all().stream()
            .filter(operator -> !operator.isMaterial())
            .toList();

    static final int ROUND = (OPERATORS.size() + OPERATORS_IN_A_GRAPH - 1) / OPERATORS_IN_A_GRAPH;

    private final Random random;
    private final List<String> lines = new ArrayList<>();

    private OperatorGraphs(int seed) {
        // Neighbouring seeds would start with nearly the same number.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** A script for {@link FusionAssertions}. */
    static String script(int seed) {
        List<BuiltInOperator> shuffled = new ArrayList<>(OPERATORS);
        Collections.shuffle(shuffled, new Random(seed / ROUND));
        OperatorGraphs graph = new OperatorGraphs(seed);
        graph.add("input({ seed: " + seed + " })");
        graph.add(graph.random.nextBoolean() ? "input()" : "input().mask(stored(input({ seed: 3 })))");
        for (int i = 0; i < OPERATORS_IN_A_GRAPH; i++) {
            graph.addOperator(shuffled.get((seed % ROUND * OPERATORS_IN_A_GRAPH + i) % shuffled.size()));
        }
        return String.join("\n", graph.lines) + "\n" + graph.last() + ".mix(t0, 0.1, { hdr: false })";
    }

    private void add(String texture) {
        lines.add("const t" + lines.size() + " = stored(" + texture + ");");
    }

    private void addOperator(BuiltInOperator operator) {
        Map<String, String> arguments = new LinkedHashMap<>();
        for (Param param : operator.signature().params()) {
            if (param.isInput() && !operator.isSolid()) {
                arguments.put(param.name(), arguments.isEmpty() ? last() : earlier());
            } else if (random.nextInt(param.is(Param.Trait.COMMON) ? 4 : 2) == 0) {
                value(param).ifPresent(value -> arguments.put(param.name(), value));
            }
        }
        String before = last();
        // Even sizes: at an odd one, derivatives in the last row take in a pixel that only a fused input has.
        add(operator.exactCall(arguments)
                + operator.selector()
                + (random.nextInt(10) == 0 ? oneOf(".size(14, 10)", ".size(70)") : ""));
        // Otherwise a source, or an operator that gives a flat picture, would hide all before it.
        add(last() + ".mix(" + before + ", 0.3)");
    }

    private Optional<String> value(Param param) {
        return Optional.ofNullable(
                switch (param.type()) {
                    case BOOL -> oneOf("true", "false");
                    case ENUM -> "'" + oneOf(param.options().toArray(String[]::new)) + "'";
                    case INT, FLOAT -> number(param);
                    case VEC2, COUNT -> list(2, () -> number(param));
                    case VEC3 -> list(3, () -> number(param));
                    case COLOR -> mayTakeTexture(param) ? earlier() : list(4, this::fraction);
                    case GRADIENT -> list(3, () -> list(4, this::fraction));
                    case CURVE -> "[[0, " + fraction() + "], [0.5, " + fraction() + "], [1, " + fraction() + "]]";
                    case INPUT, MATERIAL, IMAGE, LUT, STRING, FONT, ANY -> null;
                });
    }

    private String number(Param param) {
        double low = param.min().orElse(0.25);
        double range = param.max().orElse(low + 1) - low;
        if (mayTakeTexture(param) && low <= 0 && low + range >= 1) {
            return earlier();
        }
        String number = String.format(Locale.ROOT, "%.3f", low + range * random.nextDouble());
        if (param.is(Param.Trait.FIXED) || random.nextInt(8) > 0) {
            return number;
        }
        return oneOf(
                "knob('k" + random.nextInt(1 << 30) + "', " + number + ")",
                "lfo(0.3).range(" + low + ", " + number + ")");
    }

    private boolean mayTakeTexture(Param param) {
        return param.is(Param.Trait.PER_PIXEL) && random.nextInt(4) == 0;
    }

    private String fraction() {
        return Double.toString(random.nextInt(101) / 100.0);
    }

    private static String list(int length, Supplier<String> element) {
        return Stream.generate(element).limit(length).collect(Collectors.joining(", ", "[", "]"));
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String last() {
        return "t" + (lines.size() - 1);
    }

    private String earlier() {
        return "t" + random.nextInt(lines.size());
    }
}
