package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.texgen.repl.cli.CommandResult.texgen;
import static org.texgen.repl.cli.RenderedImages.read;
import static org.texgen.repl.cli.RenderedImages.render;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DDS and KTX2 files are held against the PNGs of the same script. */
class CompressedExportTest {
    private static final String SCRIPT = """
            const grain = noise(3, 4), board = checker(32);
            const colour = grain.colorize('#521', '#fd9').mix('#27a', circle(0.3));
            const m = material({ albedo: colour, height: grain, roughness: grain, ao: 1, emission: board.size(32) });
            const size = [50, 38];
            const all = { m, colour, grain, bumps: grain.normalMap(), packed: merge(grain, 0.2, 0.7), sprite: colour.mask(circle(0.4)) };
            for (const [name, picture] of Object.entries(all)) {
              picture.as(name).save('out/', { size });
              picture.as(name).save('out/', { size, compress: true });
              picture.as(name).save('out/', { size, compress: true, format: 'ktx2' });
            }
            for (const format of ['dds', 'ktx2']) {
              for (const compress of ['bc1', 'bc3']) all.sprite.save(`out/sprite_${compress}.${format}`, { size, compress });
              m.save(`out/board.${format}`, { size: 32, maps: 'emission', compress: true });
            }
            all.sprite.save('out/sprite_.ktx2', { size });
            show(0);""";

    @TempDir
    static Path folder;

    private static CommandResult outcome;

    @BeforeAll
    static void export() throws IOException {
        outcome = texgen(
                "render",
                Files.writeString(folder.resolve("main.js"), SCRIPT),
                "--time-limit",
                600,
                "--size",
                1,
                "-o",
                folder.resolve("none.png"));
        assertThat(outcome.status()).as(outcome.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "m_albedo,    m_albedo,    bc7, 99, 146, 3, 38",
        "m_normal,    m_normal,    bc5, 83, 141, 2, 34",
        "m_roughness, m_roughness, bc4, 80, 139, 1, 39",
        "m_height,    grain,       bc4, 80, 139, 1, 39",
        "colour,      colour,      bc7, 99, 146, 3, 38",
        "grain,       grain,       bc4, 80, 139, 1, 39",
        "bumps,       bumps,       bc5, 83, 141, 2, 34",
        "packed,      packed,      bc7, 98, 145, 3, 42",
        "sprite,      sprite,      bc7, 99, 146, 4, 35",
        "sprite_bc3,  sprite,      bc3,  0, 138, 4, 32"
    })
    void eachKindGetsItsFormat(String name, String png, String blocks, int dxgi, int vulkan, int channels, int decibels)
            throws IOException {
        GpuTexture dds = GpuTexture.read(folder.resolve("out/" + name + ".dds"), blocks);
        GpuTexture ktx2 = GpuTexture.read(folder.resolve("out/" + name + ".ktx2"), blocks);
        assertThat(List.of(dds.format(), ktx2.format())).containsExactly(dxgi, vulkan);
        assertThat(dds.levels()).hasSize(6).isEqualTo(ktx2.levels());
        Raster wanted = read(folder.resolve("out/" + png + ".png"));
        int[] got = dds.decoded(0, blocks);
        double meanSquare = IntStream.range(0, got.length)
                .filter(i -> i % 4 < channels)
                .mapToDouble(i -> Math.pow(got[i] - wanted.getSample(i / 4 % 50, i / 4 / 50, i % 4), 2))
                .average()
                .orElseThrow();
        assertThat(10 * Math.log10(255 * 255 / meanSquare)).isGreaterThan(decibels);
    }

    @Test
    void bc1KeepsACutOut() throws IOException {
        GpuTexture texture = GpuTexture.read(folder.resolve("out/sprite_bc1.ktx2"), "bc1");
        assertThat(texture.format()).as("BC1_RGBA_SRGB").isEqualTo(134);
        int[] wanted = read(folder.resolve("out/sprite.png")).getPixels(0, 0, 50, 38, (int[]) null);
        int[] got = texture.decoded(0, "bc1");
        for (int alpha = 3; alpha < got.length; alpha += 4) {
            assertThat(got[alpha]).isEqualTo(wanted[alpha] < 128 ? 0 : 255);
            assertThat(got[alpha] == 0 ? 0 : Math.abs(got[alpha - 2] - wanted[alpha - 2]))
                    .isLessThan(48);
        }
    }

    @Test
    void theMipmapsOfColourAreMeansOfLight() throws IOException {
        GpuTexture board = GpuTexture.read(folder.resolve("out/board.dds"), "bc7");
        for (int level = 1; level <= 5; level++) {
            assertThat(board.decoded(level, "bc7")[1]).isCloseTo(188, within(1));
        }
    }

    @Test
    void anUncompressedKtx2HasTheVeryPixels() throws IOException {
        GpuTexture texture = GpuTexture.read(folder.resolve("out/sprite_.ktx2"), "");
        assertThat(texture.format()).as("R8G8B8A8_SRGB").isEqualTo(43);
        assertThat(texture.decoded(0, ""))
                .isEqualTo(read(folder.resolve("out/sprite.png")).getPixels(0, 0, 50, 38, (int[]) null));
    }

    @Test
    void whatAFormatCannotHoldIsSaid() {
        assertThat(outcome.err()).contains("multiples of 4, and 50x38 is not").doesNotContain("has no");
        CommandResult lossy = texgen(
                "render", "--compress", "bc1", "-e", "solid('#ff000080')", "--size", 4, "-o", folder.resolve("a.dds"));
        assertThat(lossy.err()).hasLineCount(1).contains("a.dds has no partial alpha as bc1");
    }

    @Test
    void aScriptAfterTheFlagIsNotItsValue() throws IOException {
        render(
                "--compress",
                Files.writeString(folder.resolve("red.js"), "show('red')"),
                "--size",
                4,
                "-o",
                folder + "/");
        assertThat(GpuTexture.read(folder.resolve("red.dds"), "bc7").format()).isEqualTo(99);
    }
}
