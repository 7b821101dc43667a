package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL41C.*;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.BufferUtils;
import org.texgen.core.gl.context.HeadlessContext;

/**
 * A DDS or KTX2 file, taken apart as its specification says. The OpenGL driver decodes its blocks.
 *
 * @param format the number that Direct3D or Vulkan has for it, or 0 in an old DDS header
 */
record GpuTexture(int format, int width, int height, List<ByteBuffer> levels) {
    static GpuTexture read(Path path, String blocks) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
        return path.toString().endsWith(".dds") ? dds(file, blocks) : ktx2(file, blocks);
    }

    private static int bytes(int width, int height, int level, String blocks) {
        int columns = Math.max(1, width >> level);
        int rows = Math.max(1, height >> level);
        return blocks.isEmpty()
                ? 4 * columns * rows
                : (columns + 3) / 4 * ((rows + 3) / 4) * (blocks.matches("bc[14]") ? 8 : 16);
    }

    private static GpuTexture dds(ByteBuffer file, String blocks) {
        String code = StandardCharsets.ISO_8859_1.decode(file.slice(84, 4)).toString();
        assertThat(code).isEqualTo(Map.of("bc1", "DXT1", "bc3", "DXT5").getOrDefault(blocks, "DX10"));
        boolean extended = code.equals("DX10");
        int width = file.getInt(16);
        int height = file.getInt(12);
        assertThat(file.getInt(20)).as("linear size").isEqualTo(bytes(width, height, 0, blocks));
        List<ByteBuffer> levels = new ArrayList<>();
        int at = extended ? 148 : 128;
        for (int level = 0; level < file.getInt(28); level++) {
            levels.add(file.slice(at, bytes(width, height, level, blocks)));
            at += levels.get(level).capacity();
        }
        assertThat(at).isEqualTo(file.capacity());
        return new GpuTexture(extended ? file.getInt(128) : 0, width, height, levels);
    }

    private static GpuTexture ktx2(ByteBuffer file, String blocks) {
        assertThat(StandardCharsets.ISO_8859_1.decode(file.slice(0, 12)).toString())
                .isEqualTo("«KTX 20»\r\n\032\n");
        int width = file.getInt(20);
        int height = file.getInt(24);
        List<ByteBuffer> levels = new ArrayList<>();
        for (int level = 0; level < file.getInt(40); level++) {
            levels.add(file.slice((int) file.getLong(80 + 24 * level), (int) file.getLong(88 + 24 * level)));
            assertThat(levels.get(level).capacity()).isEqualTo(bytes(width, height, level, blocks));
        }
        return new GpuTexture(file.getInt(12), width, height, levels);
    }

    /** A level as RGBA, with no conversion.  */
    int[] decoded(int level, String blocks) {
        int columns = Math.max(1, width >> level);
        int rows = Math.max(1, height >> level);
        ByteBuffer data = levels.get(level).duplicate();
        if (!blocks.isEmpty()) {
            int glFormat = Map.of("bc1", 0x83f1, "bc3", 0x83f3, "bc4", 0x8dbb, "bc5", 0x8dbd, "bc7", 0x8e8c)
                    .get(blocks);
            HeadlessContext context = HeadlessContext.open();
            glBindTexture(GL_TEXTURE_2D, glGenTextures());
            ByteBuffer direct =
                    BufferUtils.createByteBuffer(data.capacity()).put(data).flip();
            glCompressedTexImage2D(GL_TEXTURE_2D, 0, glFormat, columns, rows, 0, direct);
            data = BufferUtils.createByteBuffer(4 * columns * rows);
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, data);
            context.close();
        }
        return IntStream.range(0, data.capacity())
                .map(data::get)
                .map(sample -> sample & 0xff)
                .toArray();
    }
}
