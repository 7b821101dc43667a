package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.repl.cli.RenderedImages.corner;
import static org.texgen.repl.cli.RenderedImages.read;
import static org.texgen.repl.cli.RenderedImages.render;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.image.read.ImageDecoder;

class RenderTest {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    private Path script(String code) throws IOException {
        return Files.writeString(file("my script.js"), code);
    }

    @Test
    void aGradientOf16BitsFollowsItsFormula() throws IOException {
        render("-e", "gradient()", "--size", "256x1", "--depth", 16, "-o", file("a.png"));
        Raster row = read(file("a.png"));
        for (int x = 0; x < 256; x++) {
            assertThat(row.getSample(x, 0, 0) / 65535.0).isCloseTo((x + 0.5) / 256, within(2 / 65535.0));
        }
    }

    @Test
    void theTopIsTheFirstRowAndValuesPassThrough() throws IOException {
        render("-e", "gradient('vertical')", "--size", "3x2", "-o", file("a.png"));
        assertThat(read(file("a.png")).getSamples(1, 0, 1, 2, 0, (int[]) null)).containsExactly(64, 191);
        render("-e", "solid(`#${80}402010`)", "--size", 1, "-o", file("100%d.png"));
        assertThat(corner(file("100%d.png"))).containsExactly(0x80, 0x40, 0x20, 0x10);
    }

    @Test
    void anOverrideWithNoEffectGetsAWarningAndOneOfAnEqualValueNone() {
        String code = "material({ albedo: noise(knob('scale', 4)) })";
        CommandResult outcome = CommandResult.texgen(
                "render", "-e", code, "--set", "seed=3", "--set", "scale=4", "--size", 2, "-o", file("a.png"));
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).hasLineCount(1).contains("--set seed has no effect");
    }

    @ParameterizedTest
    @CsvSource({
        "other=1, a.png, true",
        "other=1, out/, false",
        "view.yaw=10, a.png, false",
        "view.yaw=10, out/, true",
        "view.yaw=10, a.glb, true"
    })
    void anOverrideIsJudgedByWhatIsWritten(String setting, String name, boolean warns) throws IOException {
        Path script = script("export const m = material({}), other = solid(knob('other', 0))");
        CommandResult outcome =
                CommandResult.texgen("render", script, "--set", setting, "--size", 2, "-o", folder + "/" + name);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err().contains("has no effect")).isEqualTo(warns);
    }

    @Test
    void floatFormatsKeepWhatIsAboveOne() throws IOException {
        render("-e", "solid(2.5, { hdr: true })", "--size", 2, "-o", file("a.exr"));
        assertThat(ImageDecoder.decode(Files.readAllBytes(file("a.exr"))).get(1, 1, 0))
                .isEqualTo(2.5f);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    solid()                    | --plain   | 1024 | 1024
                    solid().size(5, 3).blur()  | --plain   | 5    | 3
                    solid().size(5, 3)         | --size=7  | 7    | 7
                    """)
    void theSizeIsTheFlagElseTheTexturesOwnElse1024(String code, String flag, int width, int height)
            throws IOException {
        render("-e", code, flag, "-o", file("a.png"));
        Raster picture = read(file("a.png"));
        assertThat(new int[] {picture.getWidth(), picture.getHeight()}).containsExactly(width, height);
    }

    @Test
    void outputTimeAndOverridesPickThePicture() throws IOException {
        Path script = script("""
                export const other = solid([time, knob('green', 0), 0]).add(solid(0).as('lift'));
                show(solid('red'));
                """);
        render(script, "--size", 1, "-o", file("a.png"));
        assertThat(corner(file("a.png"))).containsExactly(255, 0, 0);
        render(
                script,
                "--size=1",
                "--output=other",
                "--time=0.2",
                "--set=green=0.4",
                "--set=lift.color=#000080",
                "-o",
                file("a.png"));
        assertThat(corner(file("a.png"))).containsExactly(51, 102, 128);
    }

    @Test
    void aScriptLogsReadsAndSavesAtTheSizeAskedFor() throws IOException {
        Path script = script("""
                console.log(gradient().pixel(0, 0)[0].toFixed(3));
                console.warn('careful');
                gradient().show().save('saved.png');
                """);
        assertThat(CommandResult.texgen("render", script, "--size", 4, "-o", file("a.png")))
                .isEqualTo(new CommandResult(0, "0.125\n", "careful\n"));
        assertThat(file("saved.png")).hasSameBinaryContentAs(file("a.png"));
    }

    @Test
    void aFolderGetsEveryOutputUnderASafeName() throws IOException {
        Path script = script("""
                export const red = solid('red');
                export const parts = { left: solid(0), '../../right': solid(1) };
                export const notAPicture = 3;
                export default solid('blue');
                """);
        render(script, "--size", 2, "-o", file("new/out") + "/");
        assertThat(file("new/out").toFile().list())
                .containsExactlyInAnyOrder("red.png", "parts_left.png", "parts_______right.png", "my script.png");
        assertThat(corner(file("new/out/my script.png"))).containsExactly(0, 0, 255);

        render(script, "--size", 2, "--output", "red", "--format", "dds", "-o", file("one") + "/");
        assertThat(file("one").toFile().list()).containsExactly("red.dds");
    }
}
