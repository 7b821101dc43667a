package org.texgen.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.execute.FeedbackState;
import org.texgen.core.gl.execute.PreparedPlan;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.operator.ParamType;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Tick;
import org.texgen.script.TestRendering;
import org.texgen.testing.Sweep;

/** After a day on stage, every operator draws as exactly as at the start, and in no more memory. */
class LongShowTest {
    private static final Size SIZE = new Size(48, 32);

    /** Angles and phases, by what their declarations say in words or with their range. */
    static Stream<Arguments> repeatingParameters() {
        return BuiltInOperator.all().stream()
                .filter(operator -> !operator.isMaterial() && !operator.isSolid())
                .flatMap(operator -> operator.params().stream()
                        .filter(param -> param.name().matches("phase|shift")
                                || (param.min().orElse(0) == -180 && param.max().orElse(0) == 180))
                        .map(param -> Arguments.of(operator, param.name())));
    }

    @ParameterizedTest
    @MethodSource("repeatingParameters")
    void anglesAndPhasesRepeatExactly(BuiltInOperator operator, String param) {
        assertSame(operator.call(Map.of(param, "360 * 86400 + 20.3")), operator.call(Map.of(param, "20.3")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "noise(8).translate(#) | 86400", "noise(8).translate(0, #) | -86400",
                        "noise(8).translate(#, noise(), { wrap: 'mirror' }) | 86400",
                "noise(8, 3, { evolve: #, loop: 0.3 }) | 86400", "cells({ evolve: #, loop: 3 }) | 864000",
                        "curlNoise({ evolve: #, loop: 3 }) | 864000",
                "checker().turbulence({ evolve: #, loop: 3 }) | 864000", "waves(4, 0, #) | 864000",
                        "noise().cosinePalette([#, 0, #]) | 864000",
                "filter('own', { params: { turn: { period: 'cycle * 2' }, cycle: 1.5 }, glsl: 'float pixel(vec2 uv) { return fract(turn / 3.0); }' })(#) | 86400"
            })
    void offsetsAndLoopsRepeatExactly(String code, double later) {
        assertSame(code.replace("#", later + " + 0.1"), code.replace("#", "0.1"));
    }

    @Test
    void aClampedMoveDoesNotComeBack() {
        assertSame("gradient().translate(6.1, { wrap: 'clamp' })", "gradient().translate(2, { wrap: 'clamp' })");
    }

    private static void assertSame(String late, String early) {
        assertThat(TestRendering.difference(
                        BuiltInOperator.draw(late, SIZE, Pixels.Depth.FLOAT).get(0),
                        BuiltInOperator.draw(early, SIZE, Pixels.Depth.FLOAT).get(0)))
                .as(late)
                .isLessThan(5e-4);
    }

    /** Each operator's numbers rest at zero for one frame in two, and have a new value in the other. */
    @Test
    void memoryStaysLevelWhileEveryOperatorMoves() throws JMException {
        List<PreparedPlan> scenes = new ArrayList<>();
        try (Renderer renderer = TestRendering.newRenderer(0);
                FeedbackState feedback = new FeedbackState()) {
            for (BuiltInOperator operator : BuiltInOperator.all()) {
                Map<String, String> moving = new LinkedHashMap<>();
                operator.params().stream()
                        .filter(param -> !operator.isSolid()
                                && (param.type() == ParamType.FLOAT || param.type() == ParamType.VEC2))
                        .forEach(param -> moving.put(
                                param.name(),
                                "frame.mod(2).mul(lfo(7.3)).mul(" + param.max().orElseThrow() + ")"));
                if (!operator.isMaterial() && !moving.isEmpty() && Sweep.LONG_SHOW.takes(operator.name())) {
                    scenes.add(renderer.prepare(
                            BuiltInOperator.plan(operator.call(moving), Size.square(8))
                                    .unfused(),
                            Moment.start()));
                }
            }
            scenes.add(renderer.prepare(
                    BuiltInOperator.plan("noise({ evolve: time }).blur(0)", Size.square(8)), Moment.start()));
            long programs = renderer.statistics().programs();
            long[] objects = new long[2];
            for (int round = 0; round < objects.length; round++) {
                for (int frame = round * 60; frame < round * 60 + 60; frame++) {
                    Moment moment = Playhead.alone(Tick.at(frame / 60.0, frame));
                    scenes.forEach(
                            scene -> renderer.draw(scene, moment, feedback).close());
                }
                objects[round] = engineObjects();
            }
            assertThat(scenes).hasSizeGreaterThan(1);
            // The pool's idle textures come and go. One object kept for each frame of a single scene would be 30.
            assertThat(objects[1]).isLessThan(objects[0] + 30);
            assertThat(renderer.statistics().programs()).isEqualTo(programs);
            assertThat(renderer.statistics().textures()).isLessThan(600);
        } finally {
            scenes.forEach(PreparedPlan::close);
        }
    }

    /** The live objects of plans, shaders and signals, counted after a full collection. */
    private static long engineObjects() throws JMException {
        String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "gcClassHistogram",
                        new Object[] {null},
                        new String[] {String[].class.getName()});
        long count = Pattern.compile("(\\d+) +\\d+ +org\\.texgen\\.core\\.(plan|shader|signal|graph)\\.")
                .matcher(histogram)
                .results()
                .mapToLong(row -> Long.parseLong(row.group(1)))
                .sum();
        assertThat(count).isPositive();
        return count;
    }
}
