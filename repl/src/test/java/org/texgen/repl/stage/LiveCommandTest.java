package org.texgen.repl.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The live command as a process, with no display. */
@Timeout(value = 150, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveCommandTest {
    @TempDir
    Path folder;

    private RunningShow start(String script, String options) throws Exception {
        Files.writeString(folder.resolve(RunningShow.SCRIPT), script);
        return RunningShow.start(null, folder, "show.js " + options);
    }

    @Test
    void withNoDisplayTheReplSaysSoAndGoesOnAdaptively() throws Exception {
        String script = "export const level = 0.25; show(feedback(last => last.mix(noise(), knob('amount', 0))));";
        try (RunningShow show = start(script, "--set amount=level --size 256 --adaptive --fps 1000")) {
            show.type(":knobs");
            show.hear("amount +0.25");
            assertThat(show.output().lines().findFirst()).get().asString().startsWith("texgen: there is no display");
            while (show.ask(":graph").contains("256x256")) {
                Thread.sleep(20);
            }
            assertThat(show.ask(":size")).isEqualTo("256x256\n");
            show.type(":pause");
            while (!show.ask(":graph").contains("256x256")) {
                Thread.sleep(20);
            }
            assertThat(show.end()).isZero();
        }
    }

    @Test
    void noReplNeedsADisplay() throws Exception {
        try (RunningShow show = start("", "--no-repl")) {
            assertThat(show.end()).isEqualTo(3);
            assertThat(show.output().lines()).singleElement().asString().contains("--no-repl needs a display");
        }
    }

    @Test
    void aSignalCompletesTheRecording() throws Exception {
        try (RunningShow show =
                start("show(gradient('vertical'));", "--no-repl --no-window --size 32 --record a.mp4")) {
            show.hear("recording 32x32");
            Thread.sleep(300);
            show.process.toHandle().destroy();
            int frames = Integer.parseInt(show.hear("recorded (\\d+) frames").group(1));
            show.end();

            Process decoder = new ProcessBuilder("ffmpeg -v error -i a.mp4 -f rawvideo -pix_fmt gray -".split(" "))
                    .directory(folder.toFile())
                    .start();
            byte[] grey = decoder.getInputStream().readAllBytes();
            assertThat(grey.length).isPositive().isEqualTo(frames * 32 * 32);
            assertThat(Byte.toUnsignedInt(grey[8 * 32])).isCloseTo(255 * 17 / 64, within(4));
        }
    }

    @Test
    void aSlowReaderLosesFramesAndDoesNotSlowTheShow() throws Exception {
        assertThat(new ProcessBuilder("mkfifo", folder + "/pipe").start().waitFor())
                .isZero();
        String script =
                "let calls = 0; show(solid(() => { if (++calls === 80) console.log('still going'); return 1; }));";
        try (RunningShow show = start(script, "--no-repl --no-window --size 160 --fps 200 --record pipe");
                InputStream reader = Files.newInputStream(folder.resolve("pipe"))) {
            assertThat(reader.readNBytes(4)).containsOnly(-1);
            show.await("more frames than can be queued", () -> show.output().contains("still going"));
            show.hear("pipe is not keeping up");
            reader.close();
            show.hear("dropped \\d+; then .*its reader has gone");
            assertThat(show.end()).isZero();
        }
    }
}
