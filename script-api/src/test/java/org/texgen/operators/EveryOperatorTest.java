package org.texgen.operators;

import static java.util.Map.entry;
import static java.util.stream.Collectors.partitioningBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.texgen.core.image.Pixels.Depth.BYTE;
import static org.texgen.core.image.Pixels.Depth.FLOAT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.plan.Strategy;
import org.texgen.testing.Sweep;

/** The rules that hold for every built-in operator and material. A new one needs no line here. */
class EveryOperatorTest {
    private static final Set<ParamType> NUMERIC =
            Set.of(ParamType.FLOAT, ParamType.INT, ParamType.VEC2, ParamType.VEC3, ParamType.COUNT);

    /** With their defaults these give one colour: there is no sound, and a material's maps are constants. */
    private static final Set<String> FLAT = Set.of("solid", "spectrum", "waveform", "material");

    private static final Size WIDE = new Size(333, 77);
    private static final Size TALL = new Size(61, 97);

    /** The border is one more line of the picture, and the input's slope is at its steepest there. */
    private static final double LARGEST_SEAM = 1.05;

    /** These have few distinct steps (blocks, planks, joints), and the one on the border happens to be the largest. */
    private static final Map<String, Double> LARGER_SEAMS = Map.of(
            "materials.parquet",
            1.4,
            "materials.hullPanels",
            1.35,
            "pixelate",
            1.3,
            "materials.wood",
            1.15,
            "materials.tiles",
            1.08,
            "materials.cobblestone",
            1.07,
            "materials.concrete",
            1.3,
            "materials.asphalt",
            1.1);

    /** One step of 8 bits. Rounding to them makes a third of that. */
    private static final double LARGEST_CHANGE_WITH_SIZE = 1 / 255.0;

    private static final Map<String, Double> LARGER_CHANGES_WITH_SIZE = Map.ofEntries(
            // Many edges and bevels, each a pixel or two wide at 256.
            entry("honeycomb", 0.016),
            entry("bricks", 0.015),
            entry("scatterGrid", 0.015),
            entry("scatter", 0.011),
            entry("tiles", 0.011),
            entry("weave", 0.007),
            // Hard steps, which fall on whole pixels.
            entry("material.scatter", 0.042),
            entry("material.scatterGrid", 0.019),
            entry("posterize", 0.012),
            entry("threshold", 0.0045),
            entry("dilate", 0.0045),
            entry("erode", 0.0045),
            // Crumbs finer than a pixel at 256, of which only the mean is drawn.
            entry("grunge", 0.033),
            entry("edgeWear", 0.016),
            entry("cavityDirt", 0.012),
            // A seam may take another of two paths that are about equally good.
            entry("materials.fromPhoto", 0.01),
            // Slopes are measured between neighbouring pixels.
            entry("slopeWarp", 0.009),
            entry("glass", 0.007),
            entry("mapTo", 0.0045),
            entry("litView", 0.0055),
            // Grain, threads and joints as fine as a pixel at 256, which a normal map magnifies.
            entry("materials.mud", 0.11),
            entry("materials.gravel", 0.08),
            entry("materials.shingles", 0.053),
            entry("materials.forestFloor", 0.051),
            entry("materials.hullPanels", 0.03),
            entry("materials.parquet", 0.024),
            entry("materials.bricks", 0.076),
            entry("materials.bark", 0.1),
            entry("materials.asphalt", 0.06),
            entry("materials.concrete", 0.03),
            entry("materials.plaster", 0.03),
            entry("materials.snow", 0.03),
            entry("materials.sand", 0.025),
            entry("materials.lava", 0.065),
            entry("materials.fabric", 0.06),
            entry("materials.rock", 0.046),
            entry("materials.rust", 0.042),
            entry("materials.cobblestone", 0.035),
            entry("materials.wood", 0.032),
            entry("materials.leather", 0.03),
            entry("materials.tiles", 0.021),
            entry("materials.brushedMetal", 0.015),
            entry("materials.marble", 0.011),
            entry("materials.clouds", 0.0045));

    /** Materials are half of the work, and run beside the rest. */
    @TestFactory
    Stream<DynamicTest> everyOperator() {
        Map<Boolean, List<BuiltInOperator>> halves =
                BuiltInOperator.all().stream().collect(partitioningBy(BuiltInOperator::isMaterial));

        Map<String, FutureTask<?>> materials = new LinkedHashMap<>();
        checks(halves.get(true)).forEach((name, check) -> materials.put(name, new FutureTask<>(check, name)));
        Thread aside = BuiltInOperator.drawAside(() -> materials.values().forEach(FutureTask::run));
        return Stream.concat(
                checks(halves.get(false)).entrySet().stream()
                        .map(check -> dynamicTest(check.getKey(), check.getValue()::run)),
                materials.entrySet().stream()
                        .map(check -> dynamicTest(check.getKey(), () -> {
                            aside.join();
                            check.getValue().get(0, TimeUnit.SECONDS);
                        })));
    }

    /** One operator's checks follow each other, while its shaders are still compiled. */
    private static Map<String, Runnable> checks(List<BuiltInOperator> operators) {
        Map<String, Runnable> checks = new LinkedHashMap<>();
        for (BuiltInOperator operator : operators) {
            checks.put(operator + " is documented", () -> isDocumented(operator));
            if (!Sweep.RULES.takes(operator.name())) {
                continue;
            }
            checks.put(operator + " stays finite", () -> staysFiniteAtTheEndsOfEachRange(operator));
            checks.put(operator + " keeps its picture at any size", () -> givesTheSamePictureAtAnySize(operator));
            checks.put(operator + " draws each option, and tiles", () -> drawsEachOptionAndTilesIfItClaimsTo(operator));
            if (!operator.isMaterial() && !operator.isSolid()) {
                checks.put(operator + " is the same when fused", () -> isTheSameWhenFused(operator));
            }
        }
        return checks;
    }

    private static void isDocumented(BuiltInOperator operator) {
        assertThat(operator.signature().doc()).as("the doc of %s", operator).endsWith(".");
        if (operator.params().stream().noneMatch(Param::isRequired)) {
            assertThat(operator.signature().example())
                    .as("the example of %s", operator)
                    .contains(
                            operator.name().endsWith("View")
                                    ? "iew("
                                    : operator.signature().callName() + "(");
            assertThat(BuiltInOperator.textures(operator.signature().example())).isNotEmpty();
        }
        for (Param param : operator.params()) {
            assertThat(param.doc())
                    .as("the doc of %s.%s", operator, param.name())
                    .isNotBlank();
            // Places and lengths in a solid's own units have no range.
            if (NUMERIC.contains(param.type()) && !operator.isSolid()) {
                assertThat(param.min().orElse(Double.NaN))
                        .as("the range of %s.%s", operator, param.name())
                        .isLessThan(param.max().orElse(Double.NEGATIVE_INFINITY));
            }
        }
    }

    private static void staysFiniteAtTheEndsOfEachRange(BuiltInOperator operator) {
        List<Map<String, String>> calls = new ArrayList<>();
        for (Function<Param, OptionalDouble> end : List.<Function<Param, OptionalDouble>>of(Param::min, Param::max)) {
            Map<String, String> together = new LinkedHashMap<>();
            operator.params().forEach(param -> end.apply(param).ifPresent(v -> together.put(param.name(), "" + v)));
            // A material's operators are each tried in that way.
            if (!operator.isMaterial()) {
                together.forEach((name, value) -> calls.add(Map.of(name, value)));
            }
            calls.add(together);
        }
        // The odd size puts a pixel on the very centre, where angles have no value.
        calls.forEach(arguments -> drawFinite(operator.call(with(arguments, Map.of("hdr", "true"))), new Size(15, 9)));
    }

    private static List<Pixels> drawFinite(String code, Size size) {
        List<Pixels> outputs = BuiltInOperator.draw(code, size, FLOAT);
        assertThat(outputs).as(code).allMatch(ImageStatistics::isFinite, "finite");
        return outputs;
    }

    private static void givesTheSamePictureAtAnySize(BuiltInOperator operator) {
        String code = operator.call(Map.of());
        // A material takes as long as dozens of operators, each of which is drawn at the larger size.
        List<Pixels> large = BuiltInOperator.draw(code, Size.square(operator.isMaterial() ? 512 : 1024), BYTE);
        List<Pixels> small = BuiltInOperator.draw(code, Size.square(256), BYTE);
        drawFinite(code, Size.square(1));
        if (!FLAT.contains(operator.name())) {
            assertThat(small).as(code).anyMatch(picture -> ImageStatistics.spread(picture) > 0.1, "a picture");
            assertThat(drawFinite(code, WIDE))
                    .as(code)
                    .anyMatch(picture -> ImageStatistics.spread(picture) > 0.1, "a picture");
        }
        double limit = LARGER_CHANGES_WITH_SIZE.getOrDefault(operator.name(), LARGEST_CHANGE_WITH_SIZE);
        assertThat(IntStream.range(0, large.size())
                        .mapToDouble(i -> ImageStatistics.scaledDifference(large.get(i), small.get(i))))
                .as("how much %s changes with the size", code)
                .allMatch(change -> change > limit == operator.signature().perPixel());
    }

    private static void drawsEachOptionAndTilesIfItClaimsTo(BuiltInOperator operator) {
        Map<String, Size> calls = new LinkedHashMap<>();
        calls.put(operator.call(Map.of()), WIDE);
        calls.put(operator.call(with(counts(operator, "5"), Map.of("seed", "1"))), WIDE);
        calls.put(operator.call(with(counts(operator, "[7, 3]"), Map.of("seed", "2"))), TALL);
        options(operator).forEach(option -> calls.put(operator.call(with(counts(operator, "5"), option)), TALL));
        assertSoftly(softly -> calls.forEach((code, size) -> {
            List<Pixels> outputs = drawFinite(code, size);
            if (operator.signature().tiles()) {
                softly.assertThat(outputs.stream().map(ImageStatistics::seam))
                        .as("the seams of %s at %s", code, size)
                        .allMatch(seam -> seam < LARGER_SEAMS.getOrDefault(operator.name(), LARGEST_SEAM));
            }
        }));
    }

    /** Its neighbours leave 0..1 and have alpha, so that a clamp or a channel that fusion loses shows. */
    private static void isTheSameWhenFused(BuiltInOperator operator) {
        Map<String, String> arguments = new LinkedHashMap<>(Map.of("hdr", "false"));
        operator.signature().inputs().stream()
                .filter(input -> input.isRequired() || arguments.size() == 1)
                .forEach(input -> arguments.put(input.name(), "stored(overshoot({ seed: " + arguments.size() + " }))"));
        String code = "squeeze(stored(" + operator.call(arguments) + operator.selector() + "))";
        // One that shares no shader with a neighbour is drawn as in the other checks.
        if (FusionAssertions.plan(code, Strategy.ONCE).draws().stream()
                .anyMatch(draw -> draw.steps().size() > 1)) {
            FusionAssertions.assertMatchesPlain(code, Strategy.ONCE);
        }
    }

    @Test
    void theMeasuresFindWhatTheyLookFor() {
        for (String seamed : List.of("noise().zoom(1.1)", "gradient('vertical')", "cells().crop(0, 0.05, 1, 1)")) {
            assertThat(ImageStatistics.seam(BuiltInOperator.draw(seamed, Size.square(128), FLOAT)
                            .get(0)))
                    .as(seamed)
                    .isGreaterThan(LARGEST_SEAM);
        }
        String broken =
                "filter('broken', { glsl: 'float pixel(vec2 uv) { return sqrt(uv.x - 0.5); }' })({ hdr: true })";
        assertThat(BuiltInOperator.draw(broken, WIDE, FLOAT)).noneMatch(ImageStatistics::isFinite);
    }

    /** Each value of each enum and boolean, one at a time. */
    private static List<Map<String, String>> options(BuiltInOperator operator) {
        return operator.params().stream()
                .flatMap(param -> (param.type() == ParamType.BOOL
                                ? Stream.of("true", "false")
                                : param.options().stream().map(option -> "'" + option + "'"))
                        .map(value -> Map.of(param.name(), value)))
                .toList();
    }

    private static Map<String, String> counts(BuiltInOperator operator, String value) {
        Map<String, String> counts = new LinkedHashMap<>();
        operator.params().stream()
                .filter(param -> param.type() == ParamType.COUNT)
                .forEach(param -> counts.put(param.name(), value));
        return counts;
    }

    private static Map<String, String> with(Map<String, String> first, Map<String, String> second) {
        Map<String, String> both = new LinkedHashMap<>(first);
        both.putAll(second);
        return both;
    }
}
