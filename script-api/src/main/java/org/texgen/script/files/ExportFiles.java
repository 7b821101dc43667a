package org.texgen.script.files;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.texgen.core.graph.Node;
import org.texgen.core.image.AlphaMode;
import org.texgen.core.image.BlockFormat;
import org.texgen.core.image.ImageEncoding;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.MipmapFilter;
import org.texgen.core.image.OutputFile;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.solid.Mesh;
import org.texgen.core.solid.MeshFiles;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.value.Digest;
import org.texgen.script.binding.Solids;

/** Puts an export's pictures and texts into files, through its gate. It warns of what a file could not hold. */
record ExportFiles(ExportOptions options, FileGate gate, Consumer<String> warn) {
    void bytes(Path file, byte[] content) {
        gate.pass(file, () -> checksum(ByteBuffer.wrap(content)), () -> OutputFile.write(file, content));
    }

    void mesh(Path file, Mesh mesh) {
        gate.pass(
                file,
                () -> Digest.of("mesh")
                        .add(Arrays.hashCode(mesh.positions()))
                        .add(Arrays.hashCode(mesh.normals()))
                        .add(Arrays.hashCode(mesh.indices()))
                        .build(),
                () -> MeshFiles.write(mesh, file));
    }

    void volume(Path file, Node atlas, Pixels slices) {
        gate.pass(
                file,
                () -> checksum(slices, options),
                () -> Solids.writeVolume(atlas, options.alpha().store(slices), file));
    }

    /** Writes a picture in the format of the file's ending. {@code name} is that of its output or its map. */
    void image(Path file, Pixels pixels, MapFile map, String name, AlphaMode alpha, boolean oneChannel) {
        ImageFormat format = ImageFormat.of(file);
        // A compressed file and a KTX2 say what they hold, so they need a guess.
        boolean guesses = map.role() == MapRole.TEXTURE && (options.compress() || format == ImageFormat.KTX2);
        MapRole role = guesses ? MapRole.guess(name, map.node(), pixels) : map.role();
        BlockFormat blocks = options.compress() ? Objects.requireNonNullElse(options.blocks(), role.blocks()) : null;
        boolean linearOnly = blocks == BlockFormat.BC4 || blocks == BlockFormat.BC5;
        MipmapFilter mipmaps = linearOnly && role.isSrgb() ? MipmapFilter.DATA : role.mipmaps();
        ImageEncoding encoding = new ImageEncoding(format, alpha, mipmaps, blocks, oneChannel);
        gate.pass(file, () -> checksum(pixels, encoding), () -> {
            ImageFiles.write(pixels, encoding, file);
            if (blocks != null) {
                noteLosses(SourceFiles.display(file), pixels, role, blocks);
            }
        });
    }

    private void noteLosses(String file, Pixels pixels, MapRole role, BlockFormat blocks) {
        Size size = pixels.size();
        if (size.width() % BlockFormat.SIDE != 0 || size.height() % BlockFormat.SIDE != 0) {
            warn.accept("Direct3D takes a compressed texture only if its sides are multiples of 4, and " + size
                    + " is not");
        }
        if (blocks == role.blocks() && role != MapRole.NORMAL) {
            return;
        }
        String lost =
                switch (blocks) {
                    case BC1 -> Coverage.of(pixels) == Coverage.BLENDED ? "partial alpha" : "";
                    case BC4 -> pixels.isGrey() ? "" : "colour and alpha";
                    case BC5 -> role == MapRole.NORMAL ? "" : "blue and alpha";
                    case BC3, BC7 -> "";
                };
        if (!lost.isEmpty()) {
            warn.accept(
                    file + " has no " + lost + " as " + blocks + "; " + options.prefix() + "compress bc7 keeps all");
        }
    }

    private static Digest checksum(Pixels pixels, Object encoding) {
        return Digest.of(pixels.size() + " " + pixels.depth() + " " + encoding)
                .add(checksum(pixels.stored()))
                .build();
    }

    /** Two sums that processors work out at the speed of memory. */
    private static Digest checksum(ByteBuffer data) {
        Digest.Builder digest = Digest.of("content");
        for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
            sum.update(data.duplicate());
            digest.add(sum.getValue());
        }
        return digest.build();
    }
}
