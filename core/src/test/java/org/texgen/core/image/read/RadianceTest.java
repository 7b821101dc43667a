package org.texgen.core.image.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.source.UserError;

/** The files are spelled out byte by byte. With the exponent 128, a mantissa counts 256ths. */
class RadianceTest {
    private static final String HEADER = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n";

    private static byte[] file(String text, int[]... parts) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(text.getBytes(US_ASCII));
        Arrays.stream(parts).flatMapToInt(Arrays::stream).forEach(file::write);
        return file.toByteArray();
    }

    /** Flat pixels whose red mantissas count up from 128. */
    private static int[] counting(int pixels) {
        int[] bytes = new int[4 * pixels];
        Arrays.setAll(bytes, i -> new int[] {128 + i / 4, 64, 32, 128}[i % 4]);
        return bytes;
    }

    private static float[] pixel(Pixels pixels, int x, int y) {
        return new float[] {pixels.get(x, y, 0), pixels.get(x, y, 1), pixels.get(x, y, 2), pixels.get(x, y, 3)};
    }

    private static int[] reds(Pixels pixels) {
        int width = pixels.size().width();
        int[] reds = new int[(int) pixels.size().area()];
        Arrays.setAll(reds, i -> Math.round(pixels.get(i % width, i / width, 0) * 256) - 128);
        return reds;
    }

    @ParameterizedTest
    @ValueSource(strings = {HEADER, "#?RGBE\n# made by hand\nFORMAT=32-bit_rle_rgbe \n\n", "#?other\r\n\r\n"})
    void flatScanlinesAreRead(String header) {
        Pixels pixels = ImageDecoder.decode(file(header + "-Y 8 +X 16\n", counting(128)));
        assertThat(pixel(pixels, 0, 1)).containsExactly(0.5625f, 0.25f, 0.125f, 1);
        assertThat(reds(pixels))
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0)
                .endsWith(127);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 32_767, 32_768})
    void whatIsWrittenIsReadBackAtAnyWidth(int width) {
        Pixels pixels = new Pixels(new Size(width, 3), Pixels.Depth.FLOAT);
        for (int i = 0; i < 3 * width; i++) {
            pixels.set(i % width, i / width, 0, (128 + i % 127) / 16f);
            pixels.set(i % width, i / width, 2, 0.5f);
            pixels.set(i % width, i / width, 3, 1);
        }
        assertThat(ImageDecoder.decode(ImageFiles.encode(pixels, ImageFormat.HDR))
                        .data())
                .isEqualTo(pixels.data());
    }

    @ParameterizedTest
    @CsvSource({
        "-Y 2 +X 3, 012345", "-Y 2 -X 3, 210543", "+Y 2 +X 3, 345012", "+Y 2 -X 3, 543210",
        "+X 3 -Y 2, 024135", "-X 3 -Y 2, 420531", "+X 3 +Y 2, 135024", "-X 3 +Y 2, 531420"
    })
    void everyOrientationComesOutUpright(String resolution, String order) {
        Pixels pixels = ImageDecoder.decode(file(HEADER + resolution + "\n", counting(6)));
        assertThat(pixels.size()).isEqualTo(new Size(3, 2));
        assertThat(reds(pixels)).isEqualTo(order.chars().map(c -> c - '0').toArray());
    }

    @Test
    void oldRunsInARowCountHigherBytes() {
        int[] line = {130, 0, 0, 128, 1, 1, 1, 3, 1, 1, 1, 2, 140, 0, 0, 128, 1, 1, 1, 1};
        int[] expected = new int[1 + 3 + 512 + 2];
        Arrays.setAll(expected, i -> i < 516 ? 2 : 12);
        assertThat(reds(ImageDecoder.decode(file(HEADER + "-Y 1 +X 518\n", line))))
                .isEqualTo(expected);
    }

    @Test
    void eachScanlineHasItsOwnCodingAndNoneMayBeCutShort() {
        int[] coded = {2, 2, 0, 8, 2, 137, 138, 128 + 6, 139, 128 + 8, 0, 128 + 8, 0, 128 + 8, 128};
        int[] oldRun = {148, 0, 0, 128, 1, 1, 1, 7};
        byte[] whole = file(HEADER + "-Y 4 +X 8\n", coded, counting(8), oldRun, coded);
        assertThat(reds(ImageDecoder.decode(whole)))
                .containsExactly(
                        9, 10, 11, 11, 11, 11, 11, 11, 0, 1, 2, 3, 4, 5, 6, 7, 20, 20, 20, 20, 20, 20, 20, 20, 9, 10,
                        11, 11, 11, 11, 11, 11);
        for (int length = 2; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ImageDecoder.decode(part)).hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-Y 1 +X 8, 2 2 0 9, wrong length",
        "-Y 1 +X 8, 2 2 0 8 137 0, past the end",
        "-Y 1 +X 8, 128 0 0 128 1 1 1 8, past the end",
        "-Y 1 +X 8, 1 1 1 8, starts with a run",
        "-Y 1 +Y 1, 128 0 0 128, size cannot be read",
        "-Y 60000 +X 60000, 128 0 0 128, claims a size"
    })
    void damageIsNamed(String resolution, String bytes, String message) {
        int[] data = Arrays.stream(bytes.split(" ")).mapToInt(Integer::parseInt).toArray();
        assertThatThrownBy(() -> ImageDecoder.decode(file(HEADER + resolution + "\n", data)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }
}
