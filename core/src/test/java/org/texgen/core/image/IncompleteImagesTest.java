package org.texgen.core.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.UserError;

/** Files that do not say what each pixel is. None may show what happened to be in memory. */
class IncompleteImagesTest {
    private static final int START_OF_SCAN = 0xda;

    private static void assertRedThenBlack(Pixels pixels) {
        assertThat(pixels.isOpaque()).isTrue();
        for (int i = 0; i < 3 * 256; i++) {
            assertThat(pixels.get(i / 3, 0, i % 3)).isEqualTo(i == 0 ? 1 : 0);
        }
    }

    @Test
    void aPngIsBlackBeyondItsPalette() throws IOException {
        ByteArrayOutputStream row = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(row)) {
            for (int index = -1; index < 256; index++) {
                deflater.write(Math.max(0, index));
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        PngChunks.writeSignature(png);
        PngChunks.write(png, "IHDR", new byte[] {0, 0, 1, 0, 0, 0, 0, 1, 8, 3, 0, 0, 0});
        PngChunks.write(png, "PLTE", new byte[] {-1, 0, 0});
        PngChunks.write(png, "IDAT", row.toByteArray());
        PngChunks.write(png, "IEND", new byte[0]);
        assertRedThenBlack(ImageDecoder.decode(png.toByteArray()));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 40})
    void aBmpIsBlackBeyondItsPaletteAndMayNotBeCutShort(int header) {
        int pixelsAt = 14 + header + (header == 12 ? 3 : 4);
        ByteBuffer bmp = ByteBuffer.allocate(pixelsAt + 256).order(ByteOrder.LITTLE_ENDIAN);
        bmp.put("BM".getBytes(StandardCharsets.US_ASCII)).putLong(bmp.limit());
        bmp.putInt(pixelsAt).putInt(header);
        if (header == 12) {
            bmp.putChar((char) 256).putChar((char) 1);
        } else {
            bmp.putInt(256).putInt(1);
        }
        bmp.putChar((char) 1).putChar((char) 8).put(14 + header + 2, (byte) -1);
        IntStream.range(0, 256).forEach(index -> bmp.put(pixelsAt + index, (byte) index));
        assertRedThenBlack(ImageDecoder.decode(bmp.array()));
        assertRefusedAtEveryShorterLength(bmp.array());
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 24, 32})
    void anUncompressedTgaMayNotBeCutShort(int bits) {
        ByteBuffer tga = ByteBuffer.allocate(18 + 9 * 7 * bits / 8).order(ByteOrder.LITTLE_ENDIAN);
        tga.put(2, (byte) (bits == 8 ? 3 : 2)).putChar(12, (char) 9).putChar(14, (char) 7);
        assertThat(ImageDecoder.decode(tga.put(16, (byte) bits).array()).size()).isEqualTo(new Size(9, 7));
        assertRefusedAtEveryShorterLength(tga.array());
    }

    private static void assertRefusedAtEveryShorterLength(byte[] whole) {
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ImageDecoder.decode(part), "%d bytes", length)
                    .isInstanceOf(UserError.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_DEFAULT})
    void aJpegNeedsItsScansAndEveryRestartInterval(int progressive) throws IOException {
        byte[] jpeg = jpegWithRestarts(progressive);
        assertThat(ImageDecoder.decode(jpeg).size()).isEqualTo(new Size(70, 41));
        for (int marker : new int[] {START_OF_SCAN, 0xd0, 0xd3}) {
            int at = IntStream.range(0, jpeg.length - 1)
                    .filter(i -> jpeg[i] == -1 && jpeg[i + 1] == (byte) marker)
                    .findFirst()
                    .orElseThrow();
            byte[] ended = Arrays.copyOf(jpeg, at + 2);
            ended[at + 1] = (byte) 0xd9;
            assertThatThrownBy(() -> ImageDecoder.decode(ended)).hasMessageContaining("pixels is missing");
        }
    }

    private static byte[] jpegWithRestarts(int progressive) throws IOException {
        BufferedImage picture = new BufferedImage(70, 41, BufferedImage.TYPE_INT_RGB);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(progressive);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), settings);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        IIOMetadataNode restarts = new IIOMetadataNode("dri");
        restarts.setAttribute("interval", "3");
        tree.getLastChild().insertBefore(restarts, tree.getLastChild().getFirstChild());
        metadata.setFromTree(metadata.getNativeMetadataFormatName(), tree);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, metadata), settings);
        }
        return jpeg.toByteArray();
    }
}
