package org.texgen.core.image.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

/** Makes and reads image files with programs that share no code with texgen, in one folder. */
record OtherPrograms(Path folder) {
    /** No multiple of any block or tile. */
    static final Size SIZE = new Size(43, 35);

    /** Writes {@code in.png}, with 16 bits: ramps, ripples in blue, and an alpha that falls to the right if asked for. */
    Pixels source(boolean transparent) {
        Pixels pixels = new Pixels(SIZE, Pixels.Depth.SHORT);
        for (int y = 0; y < SIZE.height(); y++) {
            for (int x = 0; x < SIZE.width(); x++) {
                pixels.set(x, y, 0, x / 43f);
                pixels.set(x, y, 1, y / 35f);
                pixels.set(x, y, 2, (float) (0.5 + 0.3 * Math.sin(0.2 * x) * Math.cos(0.15 * y)));
                pixels.set(x, y, 3, transparent ? 1 - x / 60f : 1);
            }
        }
        ImageFiles.write(pixels, folder.resolve("in.png"));
        return pixels;
    }

    /** Runs a command whose last word is a file, and gives that file's content. */
    byte[] make(String command) throws IOException {
        List<String> words = List.of(command.split(" +"));
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isZero();
        return Files.readAllBytes(folder.resolve(words.get(words.size() - 1).replaceFirst(".*:", "")));
    }

    Pixels readWithImageMagick(String file) throws IOException {
        return ImageDecoder.decode(make("convert " + file + "[0] -auto-orient -set colorspace sRGB PNG64:read.png"));
    }

    /** The largest difference of a sample, in 255ths. The colour of a transparent pixel does not count. */
    static double difference(Pixels found, Pixels expected) {
        assertThat(found.size()).isEqualTo(expected.size());
        double most = 0;
        for (int y = 0; y < found.size().height(); y++) {
            for (int x = 0; x < found.size().width(); x++) {
                for (int channel = expected.get(x, y, 3) == 0 ? 3 : 0; channel < 4; channel++) {
                    most = Math.max(most, Math.abs(found.get(x, y, channel) - expected.get(x, y, channel)));
                }
            }
        }
        return 255 * most;
    }

    static void assertRefusedWhenCut(byte[] whole) {
        for (int length : new int[] {9, 30, whole.length / 3, whole.length / 2}) {
            assertThatThrownBy(() -> ImageDecoder.decode(Arrays.copyOf(whole, length)), "%d bytes", length)
                    .isInstanceOf(UserError.class);
        }
    }
}
