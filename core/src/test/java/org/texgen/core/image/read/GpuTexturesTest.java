package org.texgen.core.image.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;
import org.texgen.core.gl.context.HeadlessContext;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** DDS and KTX2. The driver's own decoding of random texels is the reference, so every mode of every block occurs. */
class GpuTexturesTest {
    private static final Size SIZE = new Size(254, 125);
    private static final int BLOCKS = 64 * 32;

    private final List<String> notes = new ArrayList<>();

    private static ByteBuffer dds(int format, Size size, byte[] texels) {
        ByteBuffer file = ByteBuffer.allocate(148 + texels.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("DDS ".getBytes(US_ASCII))
                .putInt(124)
                .putInt(0x1007)
                .putInt(size.height())
                .putInt(size.width());
        file.position(76).putInt(32).putInt(4).put("DX10".getBytes(US_ASCII));
        return file.position(128)
                .putInt(format)
                .putInt(3)
                .putInt(0)
                .putInt(1)
                .putInt(0)
                .put(texels);
    }

    private static ByteBuffer ktx2(int format, Size size, byte[] texels, String entry) {
        ByteBuffer file = ByteBuffer.allocate(256 + texels.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\u00abKTX 20\u00bb\r\n\u001a\n".getBytes(StandardCharsets.ISO_8859_1))
                .putInt(format)
                .putInt(1);
        file.putInt(size.width())
                .putInt(size.height())
                .putLong(0)
                .putInt(1)
                .putInt(1)
                .putInt(0);
        file.putInt(104).putInt(28).putInt(132).putInt(4 + entry.length());
        file.position(80).putLong(256).putLong(texels.length).putLong(texels.length);
        return file.putInt(132, entry.length())
                .put(136, entry.getBytes(US_ASCII))
                .put(256, texels);
    }

    @Test
    void blocksAreDecodedAsTheDriverDoes() {
        // DXGI_FORMAT, VkFormat, OpenGL's format, the bytes of a block, and the tolerance in 255ths.
        int[][] formats = {
            {71, 133, 0x83f1, 8, 2},
            {74, 135, 0x83f2, 16, 2},
            {77, 137, 0x83f3, 16, 2},
            {80, 139, 0x8dbb, 8, 2},
            {81, 140, 0x8dbc, 8, 2},
            {83, 141, 0x8dbd, 16, 2},
            {84, 142, 0x8dbe, 16, 2},
            {95, 143, 0x8e8f, 16, 0},
            {96, 144, 0x8e8e, 16, 0},
            {98, 145, 0x8e8c, 16, 0}
        };
        try (HeadlessContext context = HeadlessContext.open()) {
            context.makeCurrent();
            for (int[] format : formats) {
                byte[] blocks = randomBlocks(format[0], format[3]);
                Pixels found = ImageDecoder.decode(dds(format[0], SIZE, blocks).array());
                Pixels expected = asTexgenHasIt(format[0], byDriver(format[2], blocks));

                assertThat(OtherPrograms.difference(found, expected))
                        .as("format %d", format[0])
                        .isLessThan(format[4] + 0.001);
                assertThat(ImageDecoder.decode(ktx2(format[1], SIZE, blocks, "").array())
                                .data())
                        .isEqualTo(found.data());
            }
        }
    }

    private static byte[] randomBlocks(int format, int blockBytes) {
        byte[] blocks = new byte[BLOCKS * blockBytes];
        new Random(format).nextBytes(blocks);
        for (int i = 0; i < BLOCKS; i++) {
            if (format == 98) {
                blocks[16 * i] = (byte) ((blocks[16 * i] << 1 | 1) << (i % 8));
            }
            // Drivers differ on whether -128 is clamped before or after interpolating.
            for (int at = i * blockBytes; (format == 81 || format == 84) && at < (i + 1) * blockBytes; at++) {
                blocks[at] = (byte) Math.max(-127, blocks[at]);
            }
        }
        return blocks;
    }

    private static Pixels byDriver(int format, byte[] blocks) {
        int texture = GL11.glGenTextures();
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, texture);
        GL13.glCompressedTexImage2D(
                GL11.GL_TEXTURE_2D,
                0,
                format,
                SIZE.width(),
                SIZE.height(),
                0,
                BufferUtils.createByteBuffer(blocks.length).put(0, blocks));
        Pixels pixels = new Pixels(SIZE, Pixels.Depth.FLOAT);
        GL11.glGetTexImage(GL11.GL_TEXTURE_2D, 0, GL11.GL_RGBA, GL11.GL_FLOAT, pixels.data());
        GL11.glDeleteTextures(texture);
        return pixels;
    }

    private static Pixels asTexgenHasIt(int format, Pixels decoded) {
        return decoded.map(Pixels.Depth.FLOAT, rgba -> {
            for (int channel = 0; channel < 2 && (format == 81 || format == 84); channel++) {
                rgba[channel] = 0.5f + rgba[channel] / 2;
            }
            if (format == 80 || format == 81) {
                Arrays.fill(rgba, 1, 3, rgba[0]);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "28, 37, ff336600, 1, 0.2, 0.4, 0",
        "87, 44, ff3366cc, 0.4, 0.2, 1, 0.8",
        "61, 9, 33, 0.2, 0.2, 0.2, 1",
        "51, 17, 7f81, 1, 0, 0, 1",
        "35, 77, 3412ffff, 0.071107, 1, 0, 1",
        "85, 4, 1ff8, 1, 0, 1, 1",
        "24, 64, ff030060, 1, 0, 0.50049, 0.33333",
        "10, 97, 003c00c00100ff7b, 1, -2, 0.00000006, 65504",
        "41, 100, 00002041, 10, 10, 10, 1",
        "26, 122, c0032070, 1, 2, 0.5, 1",
        "67, 123, 00010188, 2, 1, 0, 1"
    })
    void aTexelHasTheValueThatItsFormatDefines(
            int direct3d, int vulkan, String hex, float r, float g, float b, float a) {
        byte[] texel = HexFormat.of().parseHex(hex);
        Size size = Size.square(1);
        for (byte[] file : List.of(
                dds(direct3d, size, texel).array(),
                ktx2(vulkan, size, texel, "").array())) {
            Pixels read = ImageDecoder.decode(file);

            assertThat(new float[] {read.get(0, 0, 0), read.get(0, 0, 1), read.get(0, 0, 2), read.get(0, 0, 3)})
                    .containsExactly(new float[] {r, g, b, a}, within(1e-4f));
            assertThatThrownBy(() -> ImageDecoder.decode(Arrays.copyOf(file, file.length - 1)))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void whatAFileSaysOfItsTexelsIsHeeded() {
        byte[] column = {51, 0, 0, 102, 0, 0, -1, -1};
        Size size = new Size(1, 2);

        assertThat(ImageDecoder.decode(dds(28, size, column).putInt(144, 2).array())
                        .get(0, 0, 0))
                .isCloseTo(0.5f, within(0.003f));
        assertThat(ImageDecoder.decode(
                                ktx2(37, size, column, "KTXorientation\0ru\0").array())
                        .get(0, 0, 2))
                .isOne();
        assertThat(ImageDecoder.decode(
                                ktx2(37, size, column, "KTXswizzle\0a1r0\0").array())
                        .get(0, 0, 0))
                .isEqualTo(0.4f);
        ImageDecoder.decode(dds(28, Size.square(1), column).putInt(140, 2).array(), notes::add);
        assertThat(notes).singleElement().asString().contains("only the first picture");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatLibktxSupercompressesIsRead(boolean basis) {
        Pixels ramp = new Pixels(Size.square(16), Pixels.Depth.BYTE);
        IntStream.range(0, 4 * 16 * 16)
                .forEach(i -> ramp.data().put(i, (byte) (i % 4 == 3 ? 255 : i / 64 * 4 + i % 4 * 60)));
        byte[] plain = ImageFiles.encode(ramp, ImageFormat.KTX2);
        PointerBuffer result = BufferUtils.createPointerBuffer(1);
        PointerBuffer length = BufferUtils.createPointerBuffer(1);
        ByteBuffer stored = BufferUtils.createByteBuffer(plain.length).put(0, plain);
        assertThat(KTX.ktxTexture2_CreateFromMemory(stored, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result))
                .isZero();
        ktxTexture2 texture = ktxTexture2.create(result.get(0));
        assertThat(basis ? KTX.ktxTexture2_CompressBasis(texture, 255) : KTX.ktxTexture2_DeflateZstd(texture, 3))
                .isZero();
        assertThat(KTX.nktxTexture2_WriteToMemory(texture.address(), result.address(), length.address()))
                .isZero();
        byte[] packed = new byte[(int) length.get(0)];
        result.getByteBuffer(0, packed.length).get(packed);

        assertThat(OtherPrograms.difference(ImageDecoder.decode(packed), ramp)).isLessThanOrEqualTo(basis ? 12 : 0);
    }

    @Test
    void aHugeClaimOrAnUnknownFormatIsRefused() {
        assertThatThrownBy(() -> ImageDecoder.decode(
                        dds(98, Size.square(16_384), new byte[16]).array()))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> ImageDecoder.decode(ktx2(37, Size.square(1), new byte[4], "")
                        .putInt(32, 1 << 30)
                        .array()))
                .hasMessageContaining("claims more pixels");
        assertThatThrownBy(() -> ImageDecoder.decode(
                        ktx2(157, Size.square(4), new byte[16], "").array()))
                .hasMessageContaining("VkFormat is 157");
    }
}
