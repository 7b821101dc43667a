package org.texgen.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.graph.OverrideTarget;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Param;
import org.texgen.core.operator.ParamType;
import org.texgen.core.operator.Signature;
import org.texgen.core.plan.Strategy;
import org.texgen.core.solid.ViewKind;

/** Which overrides can have no effect. The pixels are the judge. */
class InfluenceTest {
    private static final String DEFINITIONS = """
            const sub = (params, body) => subroutine('s', { params }, body);
            const over = body => subroutine('s', { inputs: ['a', 'b'] }, body);
            const flat = (more, glsl) => filter('f', { params: { p: 0.5 }, ...more, glsl: `float pixel(vec2 uv) { return ${glsl}; }` });
            """;

    private static Pixels draw(Scene scene) {
        return TestRendering.draw(scene.picture().orElseThrow(), Size.square(8), Strategy.ONCE, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            material({ albedo: noise() }).albedo                                | seed    | 3     | false
            material({ albedo: noise() }).albedo                                | material.roughness | 0.1 | false
            noise().as('n')                                                     | n.seed  | 3     | true
            noise().invert().as('n')                                            | n.seed  | 3     | false
            noise().as('n')                                                     | n.wrap  | clamp | false
            flat({}, '0.3')().as('n')                                           | n.p     | 0.1   | false
            flat({}, '0.3')(knob('k', 0.5))                                     | k       | 0.1   | false
            flat({ lets: { q: 'p * 2' } }, 'q')().as('n')                       | n.p     | 0.1   | true
            flat({ params: { p: 0.5, q: { follows: 'p' } } }, 'q')().as('n')    | n.p     | 0.1   | true
            flat({}, 'passRandom.x')().as('n')                                  | n.seed  | 3     | true
            flat({ lookup: 'hash' }, 'lookup(uv).r')().as('n')                  | n.seed  | 3     | true
            sub({ p: 0.5 }, ({ p }) => solid(0.5))()                            | s.p     | 0.1   | false
            sub({ p: 0.5 }, ({ p }) => solid(0.5).invert({ seed: p * 10 }))()   | s.p     | 0.1   | false
            sub({ p: 0.5 }, ({ p }) => ({ x: solid(p), y: noise() }))().y       | s.p     | 0.1   | false
            sub({ p: 0.5 }, ({ p }) => ({ x: solid(p), y: noise() }))().x       | s.p     | 0.1   | true
            sub({ p: 0.5 }, ({ p }) => ({ x: solid(p), y: noise() }))().x       | s.seed  | 3     | false
            sub({ p: 1 }, ({ p }) => solid(p > 20 ? 1 : 0))()                   | s.p     | 30    | true
            sub({ on: false, p: 1 }, ({ on, p }) => solid(on ? p : 0))()        | s.p     | 0.5   | false
            sub({ on: false }, ({ on }) => solid(on ? 1 : 0))(knob('k', false)) | k       | true  | true
            sub({}, () => noise())()                                            | s.seed  | 3     | true
            sub({}, () => noise())({ seed: knob('k', 0) })                      | k       | 3     | true
            sub({}, () => solid(Math.random()))()                               | s.seed  | 3     | true
            sub({}, () => solid(Math.random()))({ seed: knob('k', 0) })         | k       | 3     | false
            sub({}, () => material({ albedo: noise() }).albedo)()               | s.seed  | 3     | true
            over(({ a }) => a)(noise(), noise(8).as('n'))                       | s.seed  | 3     | false
            over(({ a }) => a)(noise(), noise(8).as('n'))                       | n.seed  | 3     | false
            over(({ a }) => a)(noise(), knob('k', 0))                           | k       | 1     | false
            over(({ a }) => a)(noise(), 0)                                      | s.b     | 1     | false
            over(({ b }) => solid(b.stats().mean))(0, solid(0).as('n'))         | n.color | 1     | true
            const k = knob('k', 0); solid(t => k * 0.5)                         | k       | 1     | true
            knob('k', 0); solid(0)                                              | k       | 1     | false
            noise({ basis: knob('k', 'perlin') })                               | k       | value | true
            """)
    void theAnswerAgreesWithThePixels(String code, String path, String value, boolean hasEffect) {
        Scene scene = TestRendering.scene(DEFINITIONS + code);
        Scene changed = scene.with(path, scene.script().parse(value));
        assertThat(TestRendering.difference(draw(scene), draw(changed)) > 0).isEqualTo(hasEffect);
        for (Scene each : List.of(scene, changed)) {
            assertThat(each.withoutInfluence(each.all(), List.of(path)).isEmpty())
                    .isEqualTo(hasEffect);
        }
    }

    /** A built-in has no idle parameter, so one that is reported means that a way of using it is not recognised. */
    @Test
    void everyDeclaredParameterOfABuiltInHasAnEffect() {
        Script script = TestRendering.script();
        for (String name : script.builtInNames()) {
            String inputs = script.builtInSignature(name).inputs().stream()
                    .filter(Param::isRequired)
                    .map(input -> input.type() == ParamType.MATERIAL ? "material({ height: noise() })" : "noise()")
                    .collect(Collectors.joining(", "));
            boolean plain = script.builtInSignature(name).params().stream()
                    .noneMatch(param -> param.isRequired() && !param.isInput());
            if (plain && !script.builtInSignature(name).category().equals(ViewKind.CATEGORY)) {
                Scene scene = script.loadCode(Signature.callNameOf(name) + "(" + inputs + ").as('x')");
                List<String> declared = scene.settings().stream()
                        .filter(setting -> setting.path().matches("x\\.\\w+"))
                        .filter(setting -> !setting.param().is(Param.Trait.COMMON))
                        .map(OverrideTarget::path)
                        .toList();
                assertThat(scene.withoutInfluence(scene.all(), declared))
                        .as(name)
                        .isEmpty();
            }
        }
    }

    @Test
    void withWarnsOnceAtItsLineAndNotOfAnEqualValue() {
        TestRendering.TestHost host = new TestRendering.TestHost();
        new Script(host, Duration.ofMinutes(1)).loadCode("""
                noise(4).with({ scale: 4, seed: 0 });
                subroutine('s', { params: { on: false, p: 1 } }, ({ on, p }) => solid(on ? p : 0))().with({ p: 0.5, on: true });
                for (const seed of [1, 2]) material({ albedo: noise() }).with({ seed });
                """);
        assertThat(host.lines).singleElement().asString().contains("-e:3:", "'seed' has no effect");
    }

    @Test
    void tryingABodyPrintsAndSavesNothing(@TempDir Path folder) throws IOException {
        TestRendering.TestHost host = new TestRendering.TestHost();
        Path file = Files.writeString(folder.resolve("a.js"), """
                show(subroutine('s', { params: { keep: false, idle: 1 } }, ({ keep }) => {
                  console.log('ran');
                  if (keep) noise().save('kept.png');
                  return solid(0);
                })());""");
        Scene scene = new Script(host, Duration.ofMinutes(1)).load(file);
        assertThat(scene.withoutInfluence(scene.all(), List.of("s.keep", "s.idle")))
                .containsExactly("s.idle");
        assertThat(host.lines).containsExactly("ran");
        assertThat(folder.resolve("kept.png")).doesNotExist();
    }
}
