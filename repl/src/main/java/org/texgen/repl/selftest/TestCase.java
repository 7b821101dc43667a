package org.texgen.repl.selftest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texgen.script.Script;

/**
 * A picture to draw.
 *
 * @param name what the report calls it, and the name of its reference
 * @param code JavaScript, in which {@code imageFile} is the path of a small PNG, or {@code tableFile} that of a
 *     colour table
 * @param fused if not, each operator has its own shader, which is compiled once for all the cases that use it
 */
record TestCase(String name, String code, boolean fused) {
    /** Has a still part for one context to draw, and a moving part for another. */
    static final TestCase SHARED_CONTEXTS = new TestCase(
            "shared-contexts", "cells(5).colorize('sunset').blur(0.02).rotozoom(time.mul(600), 0.6).mix(noise(), 0.3)");

    /** What the operators' examples leave out. */
    private static final List<TestCase> GRAPHS = List.of(
            new TestCase("image", "image(imageFile).zoom(0.7)"),
            new TestCase("lut", "noise(3, 2).colorize('neon').lut(tableFile)"),
            new TestCase(
                    "fused-colors",
                    "noise(3, 4).levels(0.2, 0.8).gamma(0.8).colorize('ocean').hsl(40, 1.2).contrast(1.2).invert()"),
            new TestCase(
                    "fused-moves",
                    "waves(3, 0, 0.2).warp(noise(2, 2), 0.1).kaleid(5).rotate(time.mul(300)).colorize('neon')"),
            new TestCase(
                    "fused-branches",
                    "const a = cells(4); a.colorize('forest').blend(a.invert(), 'overlay').mask(star(5).max(ring()))"),
            new TestCase("floats", "gradient().multiply(40, { hdr: true }).blur(0.03).subtract(20).tonemap()"),
            new TestCase(
                    "feedback",
                    "feedback(last => last.translate(0.2, 0.1).multiply(0.7).max(circle(0.2).multiply('orange')))"),
            new TestCase("terrain", """
                    terrain({ bounds: [[-32, -16, -32], [32, 16, 32]], cellSize: 4, levels: 1,
                      glsl: 'float sdf(vec3 p) { return p.y - 8.0 * sin(p.x / 12.0) * cos(p.z / 15.0); }',
                    }).view({ camera: { position: [0, 30, 0] }, material: 'olivedrab' })"""),
            new TestCase("fused-material", "materials.bricks()"),
            SHARED_CONTEXTS);

    TestCase(String name, String code) {
        this(name, code, true);
    }

    /** The graphs and each built-in operator's example. The materials, which have most shaders in common, come last. */
    static List<TestCase> all() {
        List<TestCase> cases = new ArrayList<>(GRAPHS);
        try (Script script = Script.forReference()) {
            script.builtInNames().stream()
                    .sorted(Comparator.comparing(name -> name.startsWith("material")))
                    .map(name ->
                            new TestCase(name, script.builtInSignature(name).example(), false))
                    .filter(example -> !example.code.isEmpty())
                    .forEach(cases::add);
        }
        return cases;
    }
}
