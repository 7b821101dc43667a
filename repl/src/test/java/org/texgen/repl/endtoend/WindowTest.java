package org.texgen.repl.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.repl.endtoend.VirtualDisplay.Rgb;

/** Drives the real window with keys and the mouse, and compares the screen with formulas. */
class WindowTest {
    private static final int SIDE = 384;
    private static final String UV = "filter('uv', { glsl: 'vec4 pixel(vec2 p) { return vec4(p, 0, 1); }' })()";

    @TempDir
    static Path folder;

    private static VirtualDisplay display;
    private static TexgenProcess texgen;

    @BeforeAll
    static void open() throws Exception {
        display = new VirtualDisplay(folder, SIDE, SIDE);
        Files.writeString(folder.resolve(TexgenProcess.SCRIPT), "show(solid('blue'));");
        texgen = TexgenProcess.start(display, folder, "show.js --window " + SIDE);
        awaitColor(0, 0, 255);
    }

    @AfterAll
    static void close() throws Exception {
        try {
            assertThat(texgen.ask("")).isEmpty();
            texgen.end();
        } finally {
            texgen.close();
            display.close();
        }
    }

    @AfterEach
    void reset() throws Exception {
        texgen.ask(":unset --all");
        display.act("mousemove 1 1 key 0");
    }

    /** Where the screen is compared: clear of the notes at its top. */
    private static boolean everywhere(BiPredicate<Integer, Integer> holds) {
        for (int y = 50; y < SIDE; y += 37) {
            for (int x = 3; x < SIDE; x += 37) {
                if (!holds.test(x, y)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void awaitPicture(String what, IntBinaryOperator red, IntBinaryOperator green) throws Exception {
        texgen.await(
                what,
                () -> everywhere((x, y) -> Math.abs(display.at(x, y).red() - red.applyAsInt(x, y)) <= 2
                        && Math.abs(display.at(x, y).green() - green.applyAsInt(x, y)) <= 2));
    }

    private static void awaitColor(int red, int green, int blue) throws Exception {
        Rgb color = new Rgb(red, green, blue);
        texgen.await(
                color.toString(), () -> everywhere((x, y) -> display.at(x, y).equals(color)));
    }

    private static int ramp(double position) {
        return (int) Math.round((position + 0.5) / SIDE * 255);
    }

    private static void showUv() throws Exception {
        texgen.save("show(" + UV + ");");
        texgen.ask(":load");
        awaitPicture("uv", (x, y) -> ramp(x), (x, y) -> ramp(y));
    }

    @Test
    void aVerticalGradientIsDarkAtTheTop() throws Exception {
        texgen.type("gradient('vertical')");
        awaitPicture("the gradient", (x, y) -> ramp(y), (x, y) -> ramp(y));
    }

    @Test
    void aTypoCoversOnlyTheBottomQuarterUntilItIsFixed() throws Exception {
        texgen.save("show(solid('red'));");
        awaitColor(255, 0, 0);
        texgen.await("no note", () -> display.at(8, 8).equals(new Rgb(255, 0, 0)));
        texgen.save("show(solid('lime').blurr(" + "0, ".repeat(400) + "));");
        texgen.hear("show.js:1:\\d+: .*blur");
        texgen.await("the overlay", () -> display.at(1, SIDE - 1).red() < 100);
        assertThat(display.rows(0, SIDE * 3 / 4)).containsOnly(new Rgb(255, 0, 0));
        assertThat(display.rows(SIDE * 3 / 4, SIDE)).as("letters").anyMatch(pixel -> pixel.green() > 150);

        display.act("mousemove 1 1 key f");
        awaitColor(255, 0, 0);
        assertThat(display.rows(0, SIDE)).as("fullscreen").containsOnly(new Rgb(255, 0, 0));
        display.act("key f");

        texgen.save("show(solid('lime').blur());");
        awaitColor(0, 255, 0);
        assertThat(display.rows(SIDE * 3 / 4, SIDE)).containsOnly(new Rgb(0, 255, 0));
    }

    @Test
    void keepsTheAspectAndShowsTransparencyOverACheckerboard() throws Exception {
        texgen.type("solid([1, 0, 0, 0.5]).size(200, 100)");
        texgen.await(
                "the picture",
                () -> display.at(4, SIDE / 4 + 4).red()
                        > display.at(4, SIDE / 4 + 4).green() + 100);
        assertThat(display.at(4, SIDE / 4 - 1)).isEqualTo(display.at(4, SIDE * 3 / 4));
        assertThat(display.at(4, SIDE / 4 - 1).red()).isLessThan(40);
        assertThat(display.rows(SIDE / 4, SIDE * 3 / 4).stream().distinct()).hasSize(2);
    }

    @Test
    void showsTilesAndSingleChannels() throws Exception {
        showUv();
        display.act("mousemove 1 1 key t");
        awaitPicture("tiles", (x, y) -> ramp(x * 3 % SIDE + 1), (x, y) -> ramp(y * 3 % SIDE + 1));
        display.act("key t key g");
        awaitPicture("green as grey", (x, y) -> ramp(y), (x, y) -> ramp(y));
        display.act("key g");
        awaitPicture("all channels", (x, y) -> ramp(x), (x, y) -> ramp(y));
    }

    @Test
    void zoomsAboutThePointerAndPans() throws Exception {
        showUv();
        display.act("mousemove 100 200 click --repeat 4 --delay 1 4");
        awaitPicture("twice the size", (x, y) -> ramp(50 + x / 2.0), (x, y) -> ramp(100 + y / 2.0));
        display.act("mousedown 3 mousemove 60 220 mouseup 3");
        awaitPicture("the move", (x, y) -> ramp(70 + x / 2.0), (x, y) -> ramp(90 + y / 2.0));
    }

    @Test
    void stepsThroughTheOutputs() throws Exception {
        texgen.save("export const a = solid('red'), b = solid('lime'); show(solid('blue'));");
        awaitColor(0, 0, 255);
        display.act("mousemove 1 1 key o");
        awaitColor(255, 0, 0);
        display.act("key o");
        awaitColor(0, 255, 0);
        texgen.save("export const a = solid('red'), b = solid('yellow'); show(solid('blue'));");
        awaitColor(255, 255, 0);
        display.act("key o");
        awaitColor(0, 0, 255);
    }

    @Test
    void aSliderOverridesItsKnobAndNoKeyCutsItsDragShort() throws Exception {
        texgen.type("solid([knob('red', 0), 0, 1])");
        awaitColor(0, 0, 255);
        display.act("mousemove 1 1 key p");
        texgen.await("the panel", () -> display.at(SIDE - 3, 3).blue() < 100);
        display.act("mousemove 150 32 mousedown 1 key Escape mousemove " + (SIDE - 1) + " 90 mouseup 1");
        texgen.await("the knob's effect", () -> display.at(5, 200).equals(new Rgb(255, 0, 255)));
        assertThat(texgen.ask(":set")).containsPattern("red +1\n");
        display.act("key p");
        texgen.await("no panel", () -> display.at(SIDE - 3, 3).blue() == 255);
    }

    @Test
    void theMouseIsASignal() throws Exception {
        texgen.ask("solid([mouse.x, mouse.y, mouse.down])");
        display.act("mousemove 96 288 mousedown 1");
        awaitColor(64, 191, 255);
        display.act("mouseup 1");
        awaitColor(64, 191, 0);
    }

    @Test
    void aScreenshotHoldsThePictureWithoutTheOverlays() throws Exception {
        showUv();
        display.act("mousemove 1 1 key h key i key s");
        Pixels saved = ImageDecoder.decode(
                Files.readAllBytes(folder.resolve(texgen.hear("saved (.*png)").group(1))));
        display.act("key h key i");
        assertThat(saved.size()).isEqualTo(Size.square(SIDE));
        assertThat(List.of(Math.round(saved.get(20, 90, 0) * 255), Math.round(saved.get(20, 90, 1) * 255)))
                .containsExactly(ramp(20), ramp(90));
    }
}
