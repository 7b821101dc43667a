package org.texgen.core.image.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.texgen.core.image.read.OtherPrograms.difference;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;

class OtherProgramsFilesTest {
    private static final String FFMPEG = "ffmpeg -v error -y -i in.png ";

    private final List<String> notes = new ArrayList<>();
    private final OtherPrograms programs;

    OtherProgramsFilesTest(@TempDir Path folder) {
        programs = new OtherPrograms(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        false | 0.01 | a.tif  | -compress lzw
        true  | 0.01 | a.tif  | -compress zip -define tiff:endian=msb -define tiff:tile-geometry=16x16
        true  | 0.02 | a.tif  | -define tiff:alpha=associated -orient right-top
        false | 0.01 | a.tif  | -depth 8 -interlace plane
        false | 0.01 | a.tif  | -colorspace gray -define quantum:polarity=min-is-white
        false | 1    | a.tif  | -depth 8 -colors 12 -type palette
        false | 0.01 | a.tif  | -depth 32 -define quantum:format=floating-point -compress zip
        true  | 0.01 | a.webp | -depth 8 -define webp:lossless=true
        true  | 6    | a.webp | -quality 95
        true  | 6    | a.webp | -quality 95 -define webp:alpha-compression=0
        false | 0.01 | a.gif  | -interlace gif ( +clone -flip )
        true  | 0.01 | a.gif  | -channel A -threshold 60%
        false | 0.01 | a.bmp  | -colors 200 -type palette -compress rle
        false | 0.01 | a.bmp  | -colors 2 -type palette -compress none
        false | 1    | a.bmp  | -define bmp:subtype=RGB565
        false | 0.01 | a.bmp  | -define bmp:format=bmp2
        true  | 0.01 | a.bmp  | -depth 8
        true  | 0.01 | a.dds  | -define dds:compression=none -define dds:mipmaps=0
        true  | 1.5  | a.dds  | -define dds:compression=dxt5 -define dds:mipmaps=0
        """)
    void whatImageMagickWritesIsReadAsItReadsIt(boolean alpha, double tolerance, String file, String options)
            throws IOException {
        programs.source(alpha);
        byte[] content = programs.make("convert in.png " + options + " " + file);

        assertThat(difference(ImageDecoder.decode(content, notes::add), programs.readWithImageMagick(file)))
                .isLessThanOrEqualTo(tolerance);
        assertThat(notes).isEmpty();
        OtherPrograms.assertRefusedWhenCut(file.endsWith("gif") ? Arrays.copyOf(content, content.length / 2) : content);
    }

    @Test
    void aTiffOfFloatsIsNotClamped() {
        // Width, height, bits, black is zero, where the strip is, its length, and floats.
        int[][] tags = {{256, 1}, {257, 1}, {258, 32}, {262, 1}, {273, 8}, {279, 4}, {339, 3}};
        ByteBuffer tiff = ByteBuffer.allocate(128)
                .putInt(0x4d4d002a)
                .putInt(12)
                .putFloat(-37.5f)
                .putChar((char) tags.length);
        for (int[] tag : tags) {
            tiff.putChar((char) tag[0]).putChar((char) 3).putInt(1).putInt(tag[1] << 16);
        }

        assertThat(ImageDecoder.decode(tiff.array()).get(0, 0, 1)).isEqualTo(-37.5f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-type truecolor -depth 16 -compress zip a.tif", "-define webp:lossless=true a.webp"})
    void aFlatPictureMayBeATinyFile(String output) throws IOException {
        Pixels flat = ImageDecoder.decode(programs.make("convert -size 700x500 xc:red " + output));

        assertThat(flat.get(699, 499, 0)).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        false | 5    | -pix_fmt yuv444p -cpu-used 8 -crf 0 a.avif
        true  | 0.01 | -distance 0 -effort 1 a.jxl
        true  | 0.2  | -pix_fmt gbrapf32le a.exr
        """)
    void whatFfmpegWritesIsRead(boolean alpha, double tolerance, String options) throws IOException {
        Pixels source = programs.source(alpha);

        assertThat(difference(ImageDecoder.decode(programs.make(FFMPEG + options)), source))
                .isLessThanOrEqualTo(tolerance);
    }

    @Test
    void aPsdIsReadByFfmpegOrElseNamedWithAWayToConvertIt() throws IOException {
        Pixels source = programs.source(false);
        byte[] psd = programs.make("convert in.png -depth 8 -compress none a.psd");

        assertThat(difference(ImageDecoder.decode(psd), source)).isLessThanOrEqualTo(1);
        assertThatThrownBy(() -> ImageDecoder.decode(Arrays.copyOf(psd, 40)))
                .hasMessageMatching("the image is PSD, and this ffmpeg can't read it .*magick.*");
        assertThatThrownBy(() -> FfmpegDecoder.decode(psd, FileKind.PSD, notes::add, "no-such-program"))
                .hasMessageMatching("the image is PSD, and that takes ffmpeg, which is not on the PATH.*magick.*");
    }

    /** OpenEXR's own tool compresses the file, and then undoes that for the reference. */
    @ParameterizedTest
    @CsvSource({"rle, 0", "zip, 0", "piz, 0", "pxr24, 0", "b44, 0", "b44a, 0", "dwaa, 1", "dwab, 1"})
    void everyCompressionOfOpenExrIsRead(String compression, double tolerance) throws IOException {
        ImageFiles.write(programs.source(true), programs.folder().resolve("floats.exr"));
        programs.make("exrenvmap -li -l -w 44 -f 1 1 -z none floats.exr halves.exr");
        for (String original : List.of("floats.exr", "halves.exr")) {
            byte[] packed = programs.make("exrmaketiled -t 40 19 -z " + compression + " " + original + " packed.exr");
            Pixels expected = ImageDecoder.decode(programs.make("exrmaketiled -z none packed.exr plain.exr"));

            assertThat(difference(ImageDecoder.decode(packed), expected)).isLessThanOrEqualTo(tolerance);
            assertThat(expected.get(20, 10, 0)).isBetween(0.3f, 0.6f);
            OtherPrograms.assertRefusedWhenCut(packed);
        }
    }

    @Test
    void ofSeveralPartsTheFirstIsRead() throws IOException {
        Pixels first = programs.source(true);
        ImageFiles.write(first, programs.folder().resolve("a.exr"));
        ImageFiles.write(programs.source(false), programs.folder().resolve("b.exr"));

        byte[] parts = programs.make("exrmultipart -combine -i a.exr b.exr -o parts.exr");

        assertThat(difference(ImageDecoder.decode(parts), first)).isZero();
    }
}
