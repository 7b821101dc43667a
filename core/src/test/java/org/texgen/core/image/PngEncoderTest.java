package org.texgen.core.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large pictures take another way than small ones. zlib and the JDK's PNG reader check it. */
class PngEncoderTest {
    @Test
    void zlibInflatesRunsOfEveryLengthAndBytesThatTheSamplesMiss() throws DataFormatException {
        ByteArrayOutputStream runs = new ByteArrayOutputStream();
        for (int length = 1; length < 600; length++) {
            byte[] run = new byte[length];
            Arrays.fill(run, (byte) (length * 37));
            runs.writeBytes(run);
        }
        // Zeros where the code is made from, so that all the rest gets the longest codes.
        byte[] misleading = new byte[8001];
        new Random(1).nextBytes(misleading);
        Arrays.fill(misleading, 0, 600, (byte) 0);
        byte[] skewed = new byte[1 << 19];
        Random random = new Random(2);
        for (int i = 0; i < skewed.length; i++) {
            skewed[i] = (byte) (Integer.numberOfTrailingZeros(random.nextInt()) + 32 * (i % 2));
        }
        for (byte[] data : List.of(
                runs.toByteArray(),
                misleading,
                skewed,
                Arrays.copyOfRange(misleading, 600, 8001),
                new byte[1],
                new byte[] {-1, -1, -1, -1})) {
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            stream.writeBytes(RunLengthDeflater.deflate(data, false));
            stream.writeBytes(RunLengthDeflater.deflate(data, true));
            Inflater inflater = new Inflater(true);
            inflater.setInput(stream.toByteArray());
            byte[] twice = new byte[2 * data.length + 1];
            assertThat(inflater.inflate(twice)).isEqualTo(2 * data.length);
            assertThat(inflater.finished()).isTrue();
            assertThat(inflater.getRemaining()).isZero();
            assertThat(Arrays.copyOfRange(twice, data.length, 2 * data.length)).isEqualTo(data);
            inflater.end();
        }
    }

    /** Slopes with grain, and some rows that repeat. */
    private static Pixels grainy(Size size, Pixels.Depth depth, boolean opaque) {
        Pixels pixels = new Pixels(size, depth);
        Random random = new Random(5);
        float[] row = new float[4 * size.width()];
        for (int y = 0; y < size.height(); y++) {
            for (int i = 0; y % 50 != 7 && i < row.length; i++) {
                row[i] = opaque && i % 4 == 3 ? 1 : ((i / 4 * (i % 4 + 1) + y) / 300f + random.nextFloat() / 20) % 1;
            }
            pixels.setRow(y, row);
        }
        return pixels;
    }

    @ParameterizedTest
    @CsvSource({"BYTE, 4, 523", "BYTE, 3, 601", "SHORT, 4, 371", "SHORT, 1, 733"})
    void aGrainyPictureComesBackWhole(Pixels.Depth depth, int channels, int side) throws IOException {
        Pixels pixels = grainy(Size.square(side), depth, channels < 4);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PngEncoder.encode(pixels, channels == 1, png);
        Raster read = ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getRaster();
        int full = depth == Pixels.Depth.BYTE ? 255 : 65_535;
        int[] wanted = IntStream.range(0, side * side * channels)
                .map(i -> Math.round(full * pixels.get(i / channels % side, i / channels / side, i % channels)))
                .toArray();
        assertThat(Arrays.mismatch(read.getPixels(0, 0, side, side, (int[]) null), wanted))
                .isEqualTo(-1);
        assertThat(png.size()).isLessThan(byZlib(pixels, channels) * 115 / 100);
    }

    @Test
    void aPatternThatRepeatsStaysSmall() {
        Pixels tile = grainy(new Size(16, 601), Pixels.Depth.BYTE, true);
        Pixels pattern = new Pixels(new Size(608, 601), Pixels.Depth.BYTE);
        for (int i = 0; i < 38 * 601; i++) {
            pattern.data().put(64 * i, tile.data(), 64 * (i / 38), 64);
        }
        assertThat(ImageFiles.encode(pattern, ImageFormat.PNG)).hasSizeLessThan(byZlib(pattern, 3) * 115 / 100);
    }

    private static int byZlib(Pixels pixels, int channels) {
        byte[] rows = new PngRows(pixels, channels).filtered(0, pixels.size().height(), false);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(rows);
        deflater.finish();
        int size = deflater.deflate(new byte[2 * rows.length]);
        deflater.end();
        return size;
    }
}
