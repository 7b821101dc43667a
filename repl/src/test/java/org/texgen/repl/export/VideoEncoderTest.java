package org.texgen.repl.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.repl.export.VideoEncoder.Clip;

class VideoEncoderTest {
    private static final Size ODD = new Size(33, 17);
    private static final Clip CLIP = new Clip(ODD, 60, 5, null);

    @TempDir
    Path folder;

    private static Pixels frame(int number) {
        Pixels frame = new Pixels(ODD, Pixels.Depth.BYTE);
        for (int i = 0; i < ODD.area(); i++) {
            frame.data().put(4 * i, new byte[] {(byte) (50 * number), (byte) 200, 30, -1});
        }
        return frame;
    }

    @ParameterizedTest
    @ValueSource(strings = {"-odd: name %d.mp4", "a.WEBM", "a.gif"})
    void everyFrameKeepsItsColour(String name) throws IOException {
        Path file = folder.resolve(name);
        try (VideoEncoder video = VideoEncoder.open(file, CLIP)) {
            for (int number = 0; number < 5; number++) {
                video.write(frame(number));
            }
            video.finish();
        }
        String decode = "ffmpeg -v error -i \"file:$0\" -vsync 0 -vf format=rgb24,crop=1:1 -f rawvideo -";
        byte[] centres = new ProcessBuilder("sh", "-c", decode, file.toString())
                .start()
                .getInputStream()
                .readAllBytes();
        assertThat(centres).hasSize(5 * 3);
        for (int number = 0; number < 5; number++) {
            assertThat(Byte.toUnsignedInt(centres[3 * number])).isCloseTo(50 * number, within(5));
            assertThat(Byte.toUnsignedInt(centres[3 * number + 1])).isCloseTo(200, within(5));
        }
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void anUnfinishedVideoLeavesTheOldOne() throws IOException {
        Path file = Files.writeString(folder.resolve("a.mp4"), "old");
        try (VideoEncoder video = VideoEncoder.open(file, CLIP)) {
            video.write(frame(0));
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.mp4");
    }

    @Test
    void aMissingOrFailingFfmpegIsNamed() {
        Path file = folder.resolve("a.mp4");
        assertThatThrownBy(() -> VideoEncoder.open(file, CLIP, "no-such-program"))
                .hasMessageContaining("videos need ffmpeg");
        Clip withMissingSound = new Clip(ODD, 60, 5, new VideoEncoder.Soundtrack(folder.resolve("gone.wav"), 0));
        try (VideoEncoder video = VideoEncoder.open(file, withMissingSound)) {
            assertThatThrownBy(video::finish)
                    .hasMessageContaining("ffmpeg says")
                    .hasMessageContaining("gone.wav");
        }
        assertThat(folder).isEmptyDirectory();
    }
}
