package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.testing.Glslang;

class HydraCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aFrameIsTheSameWhereverItsRangeStarts() throws IOException {
        Path sketch = Files.writeString(
                folder.resolve("count.js"),
                "n = 0; update = () => { n++; speed = n }; solid(() => n / 255, () => time, width / 255).out()");
        assertThat(CommandResult.texgen(
                                "render",
                                "--hydra",
                                sketch,
                                "--size",
                                7,
                                "--frames",
                                "5..5",
                                "-o",
                                folder.resolve("%d.png"))
                        .status())
                .isZero();
        Pixels frame = ImageDecoder.decode(Files.readAllBytes(folder.resolve("5.png")));
        assertThat(IntStream.range(0, 3).map(channel -> Math.round(255 * frame.get(0, 0, channel))))
                .containsExactly(6, (int) Math.round(255 * 15 / 60.0), 7);
    }

    @Test
    void aSketchLeavesAsAShaderUnlessItReadsAnOutput() throws IOException, InterruptedException {
        Path file = folder.resolve("sketch.glsl");
        CommandResult result = CommandResult.texgen(
                "shader",
                "--hydra",
                "-o",
                file,
                "-e",
                "speed = 2; osc([9, 20].ease('easeInOutCubic')).modulate(noise()).posterize().hue().out(); voronoi().kaleid().mask(shape('3. + st.x')).out(o1); gradient().out(o2); solid().out(o3); render()");
        assertThat(result.err()).isEmpty();
        String shader = "#version 300 es\nprecision highp float;\n" + Files.readString(file)
                + "out vec4 color;\nvoid main() { color = sketch(vec2(0.5)); }\n";
        assertThat(Glslang.complaints(folder, Map.of("sketch.frag", shader))).isEmpty();
        assertThat(CommandResult.texgen("shader", "--hydra", "-o", file, "-e", "\nsrc(o0).out()")
                        .err())
                .contains("-e:2:1", "feedback");
    }

    @Test
    void benchTakesASketch() {
        assertThat(CommandResult.texgen("bench", "--hydra", "-e", "osc().rotate().out()", "--size", 8, "--runs", 1)
                        .out())
                .contains("\"passes\":1");
    }
}
