package org.texgen.repl.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.Pixels;
import org.texgen.repl.console.assist.TypingAssistant;
import org.texgen.repl.console.command.Interpreter;

/** Sketches in a real session with no window. */
@Timeout(60)
class HydraConsoleTest {
    @TempDir
    Path folder;

    private final PipedSession repl = new PipedSession();

    @AfterEach
    void close() throws InterruptedException {
        repl.close();
    }

    private int red() {
        return Math.round(
                255 * repl.session.inspector().pixels(null, Pixels.Depth.FLOAT).get(0, 0, 0));
    }

    private String run(String... lines) {
        PipedSession.Printed printed = repl.pipe(lines);
        assertThat(printed.status()).as(printed.err()).isZero();
        return printed.out();
    }

    private int redOf(Path file) {
        run("hush()", ":load " + file);
        return red();
    }

    private void load(String sketch) throws IOException {
        run(":load " + Files.writeString(Files.createTempFile(folder, "show", ".hydra.js"), sketch));
    }

    @Test
    void aSavedSketchStartsAfreshWhileItsPicturesGoOn() throws IOException {
        load("lift = 1; solid(0.4).out(o0); solid(0.2).out(o1); solid(1).out(o2)");
        run(":wait 0.1");
        load("src(o0).add(o1).add(solid(typeof lift == 'undefined' ? 0 : 1)).out(o3); render(o3)");
        assertThat(red()).isEqualTo(153);
    }

    @Test
    void theClockGoesOnAtAnotherSpeed() throws IOException {
        run(":pause", ":seek 1");
        load("speed = 2; solid('time / 25.5').out()");
        assertThat(red()).isEqualTo(20);
        load("speed = 5; solid('time / 25.5').out()");
        assertThat(red()).isEqualTo(20);
        assertThat(run(":seek 2", ":hydra on", "time")).isEqualTo("7");
    }

    @Test
    void entriesAddToTheLoadedSketchAndExportWithIt() throws IOException {
        load("const level = 0.2\nsolid(level).out(o1)\nrender(o1)");
        Path file = folder.resolve("set.hydra");
        run(":hydra on", "const level = 0.4", "level", "solid(level).out(o1)", ":export " + file);
        assertThat(red()).isEqualTo(102);
        assertThat(redOf(file)).isEqualTo(102);
    }

    @Test
    void aDotGoesOnFromTheChain() {
        run(":hydra on", "solid(0.2).out()", ":wait 0", ".brightness(0.2)", ":wait 0", ".out()");
        assertThat(red()).isEqualTo(102);
    }

    @Test
    void aProgramThatDoesNotCompileSpoilsNothing() {
        run(":hydra on", "solid(0.2).out()");
        assertThat(repl.pipe("solid('nope').out(o1); missing(); render(o1)", "1")
                        .err())
                .contains("'missing'", "'nope' undeclared");
        assertThat(red()).isEqualTo(51);
        run("solid(0.4).out()", ":hydra off");
        assertThat(red()).isEqualTo(102);
        assertThat(repl.pipe("osc().out()").err()).contains(":hydra on");
    }

    @Test
    void completionHintsAndHelpSpeakHydra() {
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Interpreter interpreter = new Interpreter(
                repl.session, repl.devices, new PipeFrontend(InputStream.nullInputStream(), silent, silent));
        interpreter.run(":hydra on");
        interpreter.run(
                "mine = 1; setFunction({ name: 'wobble', type: 'coord', inputs: [{ name: 'depth', type: 'float', default: 2 }], glsl: 'return _st;' })");
        try (TypingAssistant assistant = new TypingAssistant(interpreter)) {
            Map.of(
                            "voro",
                            "voronoi",
                            "min",
                            "mine",
                            "osc().modulateH",
                            "modulateHue",
                            "osc().wob",
                            "wobble",
                            "osc([1, 2].fast(2).smo",
                            "smooth",
                            "s2.initI",
                            "initImage",
                            "a.ff",
                            "fft",
                            "texgen.chec",
                            "checker",
                            "lfo(1).ran",
                            "range",
                            "osc().normalM",
                            "normalMap")
                    .forEach((typed, word) -> assertThat(
                                    assistant.complete(typed, "").choices())
                            .as(typed)
                            .singleElement()
                            .matches(choice -> choice.text().equals(word)));
            assertThat(assistant.hint("noise(3, ", 80).toString())
                    .contains("noise(scale = 10, offset = 0.1)", "How fast");
            assertThat(assistant.hint("texgen.noise(3, ", 80).toString()).contains("octaves");
            assertThat(assistant.hint("osc().wobble(", 80).toString()).contains("depth = 2");
        }
        assertThat(run(":help rotate", ":help texgen.rotate", ":help all"))
                .contains("Radians", "Degrees", "modulateKaleid");
    }
}
