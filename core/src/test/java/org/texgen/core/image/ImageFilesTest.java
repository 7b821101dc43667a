package org.texgen.core.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.Pixels.Depth;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.UserError;

/** Checks the codecs against ImageIO and ffmpeg, which share no code with them. */
class ImageFilesTest {
    private static final Size SIZE = new Size(37, 21);

    @TempDir
    Path folder;

    /** Red grows to the right and green downwards. */
    private static Pixels ramps(Size size, Depth depth, float top, float alpha) {
        Pixels pixels = new Pixels(size, depth);
        for (int row = 0; row < size.height(); row++) {
            for (int column = 0; column < size.width(); column++) {
                pixels.set(column, row, 0, top * column / size.width());
                pixels.set(column, row, 1, top * row / size.height());
                pixels.set(column, row, 2, 0.25f);
                pixels.set(column, row, 3, alpha);
            }
        }
        return pixels;
    }

    private static void assertClose(Pixels actual, Pixels expected, double tolerance) {
        assertThat(actual.size()).isEqualTo(expected.size());
        float worst = 0;
        int width = expected.size().width();
        for (int i = 0; i < expected.size().area() * 4; i++) {
            float difference =
                    actual.get(i / 4 % width, i / 4 / width, i % 4) - expected.get(i / 4 % width, i / 4 / width, i % 4);
            worst = Math.max(worst, Math.abs(difference));
        }
        assertThat((double) worst).isLessThanOrEqualTo(tolerance);
    }

    private byte[] ffmpeg(byte[] input, String ending, String... output) throws IOException, InterruptedException {
        Path file = Files.write(folder.resolve("input" + ending), input);
        ProcessBuilder command = new ProcessBuilder("ffmpeg", "-v", "error", "-i", file.toString());
        command.command().addAll(Arrays.asList(output));
        command.command().add("-");
        Process process = command.start();
        byte[] result = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).isZero();
        return result;
    }

    @ParameterizedTest
    @CsvSource({"BYTE, 1, 3", "BYTE, 0.5, 4", "SHORT, 1, 3", "SHORT, 0.999, 4"})
    void pngOfManyBandsIsExact(Depth depth, float alpha, int channels) throws IOException {
        Pixels pixels = ramps(new Size(701, 533), depth, 1, alpha);
        byte[] png = ImageFiles.encode(pixels, ImageFormat.PNG);
        Raster raster = ImageIO.read(new ByteArrayInputStream(png)).getRaster();
        assertThat(raster.getNumBands()).isEqualTo(channels);
        Pixels read = ramps(pixels.size(), depth, 0, 1);
        for (int i = 0; i < 701 * 533; i++) {
            for (int channel = 0; channel < channels; channel++) {
                float sample = raster.getSample(i % 701, i / 701, channel);
                read.set(i % 701, i / 701, channel, sample / (depth == Depth.BYTE ? 255 : 65535));
            }
        }
        assertClose(read, pixels, 0);
        assertThat(ImageDecoder.decode(png).data()).isEqualTo(pixels.data());
    }

    @Test
    void greyPngHasOneChannel() throws IOException {
        Path file = folder.resolve("height.png");
        ImageFiles.write(
                ramps(SIZE, Depth.SHORT, 1, 1),
                new ImageEncoding(ImageFormat.PNG, AlphaMode.STRAIGHT, MipmapFilter.DATA, null, true),
                file);
        BufferedImage read = ImageIO.read(file.toFile());
        assertThat(read.getType()).isEqualTo(BufferedImage.TYPE_USHORT_GRAY);
        assertThat(read.getRaster().getSample(10, 3, 0)).isEqualTo(Math.round(65535 * 10f / 37));
    }

    @ParameterizedTest
    @CsvSource({"JPEG, 1, 1, 0.02", "TGA, 1, 0.5, 0.002", "HDR, 8, 1, 0.04", "EXR, 8, 0.5, 0", "PNG, 1, 0.5, 0.00001"})
    void whatIsWrittenIsReadBack(ImageFormat format, float top, float alpha, double tolerance) throws IOException {
        Pixels pixels = ramps(SIZE, Depth.FLOAT, top, alpha);
        assertClose(ImageDecoder.decode(ImageFiles.encode(pixels, format)), pixels, tolerance);
    }

    @ParameterizedTest
    @EnumSource(names = {"TGA", "DDS"})
    void ffmpegReadsTheSameBytes(ImageFormat format) throws Exception {
        Pixels pixels = ramps(SIZE, Depth.BYTE, 1, 0.5f);
        byte[] raw = ffmpeg(
                ImageFiles.encode(pixels, format), format.endings().get(0), "-f", "rawvideo", "-pix_fmt", "rgba");
        assertThat(ByteBuffer.wrap(raw)).isEqualTo(pixels.data());
    }

    @Test
    void exrSurvivesFfmpegAsHalfFloats() throws Exception {
        Pixels pixels = ramps(SIZE, Depth.FLOAT, 8, 0.5f);
        byte[] exr = ImageFiles.encode(pixels, ImageFormat.EXR);
        byte[] halves =
                ffmpeg(exr, ".exr", "-f", "image2pipe", "-c:v", "exr", "-format", "half", "-compression", "rle");
        assertClose(ImageDecoder.decode(halves), pixels, 0.004);
    }

    @Test
    void bmpIsRead() throws Exception {
        Pixels pixels = ramps(SIZE, Depth.BYTE, 1, 1);
        byte[] bmp = ffmpeg(ImageFiles.encode(pixels, ImageFormat.PNG), ".png", "-f", "image2pipe", "-c:v", "bmp");
        assertClose(ImageDecoder.decode(bmp), pixels, 0);
        assertThatThrownBy(() -> ImageDecoder.decode(Arrays.copyOf(bmp, bmp.length - 9)))
                .hasMessageContaining("cut short");
    }

    @Test
    void ddsEndsWithTheMeanOfThePicture() throws IOException {
        ByteBuffer dds = ByteBuffer.wrap(ImageFiles.encode(ramps(SIZE, Depth.SHORT, 1, 1), ImageFormat.DDS))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(dds.getInt(28)).as("levels").isEqualTo(6);
        assertThat(dds.limit()).isEqualTo(128 + 8 * (37 * 21 + 18 * 10 + 9 * 5 + 4 * 2 + 2 + 1));
        assertThat(dds.getChar(dds.limit() - 8) / 65535.0).isCloseTo(18 / 37.0, within(1e-4));
        assertThat(dds.getChar(dds.limit() - 6) / 65535.0).isCloseTo(10 / 21.0, within(1e-4));
    }

    /** The corner where the stored top right pixel belongs, by the EXIF standard's table. */
    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 0, 0", "3, 0, 1", "4, 1, 1", "5, 0, 1", "6, 1, 1", "7, 1, 0", "8, 0, 0"})
    void exifRotationIsApplied(short tag, int right, int bottom) throws IOException {
        byte[] jpeg = ImageFiles.encode(ramps(SIZE, Depth.BYTE, 1, 1), ImageFormat.JPEG);
        boolean intel = tag % 2 == 0;
        ByteBuffer file = ByteBuffer.allocate(jpeg.length + 36).put(jpeg, 0, 2);
        file.putShort((short) 0xffe1).putShort((short) 34);
        file.put(("Exif\0\0" + (intel ? "II" : "MM")).getBytes(StandardCharsets.US_ASCII));
        file.order(intel ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        file.putShort((short) 42).putInt(8).putShort((short) 1);
        file.putShort((short) 0x112).putShort((short) 3).putInt(1).putShort(tag).putShort((short) 0);
        Pixels upright =
                ImageDecoder.decode(file.putInt(0).put(jpeg, 2, jpeg.length - 2).array());
        assertThat(upright.size()).isEqualTo(tag < 5 ? SIZE : new Size(21, 37));
        int column = right * (upright.size().width() - 1);
        int row = bottom * (upright.size().height() - 1);
        assertThat(upright.get(column, row, 0)).isGreaterThan(0.9f);
        assertThat(upright.get(column, row, 1)).isLessThan(0.1f);
    }

    @ParameterizedTest
    @EnumSource(names = "DDS", mode = EnumSource.Mode.EXCLUDE)
    void aHalfWrittenFileIsRefusedAtAnyLength(ImageFormat format) throws IOException {
        byte[] whole = ImageFiles.encode(ramps(SIZE, Depth.BYTE, 1, 1), format);
        for (int length = whole.length - 1; length >= 0; length -= 13) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ImageDecoder.decode(part), "%d of %d bytes", length, whole.length)
                    .isInstanceOf(UserError.class);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "DDS", mode = EnumSource.Mode.EXCLUDE)
    void damageGivesAPictureOrAUserError(ImageFormat format) throws IOException {
        byte[] whole = ImageFiles.encode(ramps(SIZE, Depth.BYTE, 1, 1), format);
        Random random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(Math.min(whole.length, 400))] = (byte) random.nextInt();
            try {
                ImageDecoder.decode(damaged);
            } catch (UserError expected) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aHugeClaimIsRefused() throws IOException {
        ByteBuffer tga = ByteBuffer.wrap(ImageFiles.encode(ramps(SIZE, Depth.BYTE, 1, 1), ImageFormat.TGA));
        tga.order(ByteOrder.LITTLE_ENDIAN).putShort(12, (short) 20_000).putShort(14, (short) 20_000);
        assertThatThrownBy(() -> ImageDecoder.decode(tga.array())).hasMessageContaining("claims a size of 20000x20000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.webp", "png", "a.png.txt"})
    void anUnknownEndingListsTheValidOnes(String name) {
        assertThatThrownBy(() -> ImageFormat.of(Path.of(name))).hasMessageContaining(".png, .jpg, .jpeg, .tga");
    }

    @Test
    void aFileGetsItsFoldersAndOrdinaryPermissions() throws IOException {
        Path file = folder.resolve("new/deep/A.JPG");
        ImageFiles.write(ramps(SIZE, Depth.BYTE, 1, 1), file);
        assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(37);
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "old");
        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("the disk is full");
                }))
                .hasMessage("cannot write " + file + ": the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.png");
        assertThatThrownBy(() -> OutputFile.begin(file.resolve("b.png"))).hasMessageContaining("is not a folder");
    }
}
