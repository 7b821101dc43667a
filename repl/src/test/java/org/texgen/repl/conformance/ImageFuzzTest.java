package org.texgen.repl.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.repl.Fuzzing;

class ImageFuzzTest {
    private static final String MAKE_SEEDS = """
            convert in.png -colors 20 -type palette -compress rle a.bmp
            convert in.png b.bmp
            convert in.png a.gif
            convert in.png -define dds:compression=dxt5 a.dds
            exrenvmap -li -l -w 16 -f 1 1 -z none in.exr half.exr
            for z in rle piz pxr24 b44a dwaa; do exrmaketiled -z $z half.exr $z.exr; done
            exrmultipart -combine -i half.exr piz.exr -o parts.exr
            printf 'LUT_1D_SIZE 2\\nDOMAIN_MIN 0 0 -1e-1\\n0 0 0 # a\\n1 1 1\\n' >a.cube
            printf '\\0\\0\\0\\14ftypavif\\0\\0\\0\\125meta\\0\\0\\0\\0\\0\\0\\0\\16pitm\\0\\0\\0\\0\\0\\1\\0\\0\\0\\73iprp' >a.avif
            printf '\\0\\0\\0\\21ipco\\0\\0\\0\\11irot\\1\\0\\0\\0\\42ipma\\0\\0\\0\\0\\0\\0\\0\\1\\0\\1\\1\\1%14s' >>a.avif
            """;

    @Test
    void theReadersSurviveJazzer(@TempDir Path made, @TempDir Path folder) throws IOException {
        Pixels picture = new Pixels(new Size(12, 9), Pixels.Depth.BYTE);
        IntStream.range(0, 4 * 12 * 9).forEach(i -> picture.data().put(i, (byte) (i * i / 900 + 60 * i)));
        for (String name : List.of("in.png", "in.exr", "in.dds", "in.hdr", "in.ktx2")) {
            ImageFiles.write(picture, made.resolve(name));
        }
        Process tools = new ProcessBuilder("sh", "-ec", MAKE_SEEDS)
                .directory(made.toFile())
                .start();
        assertThat(tools.onExit().join().exitValue()).isZero();
        List<byte[]> seeds = new ArrayList<>();
        try (Stream<Path> files = Files.list(made)) {
            for (Path file : files.sorted().toList()) {
                seeds.add(Files.readAllBytes(file));
            }
        }

        Fuzzing.run(ImageFuzzTarget.class, "org.texgen.core.image.read.**", 600, seeds, folder);
    }
}
