package org.texgen.repl.phoenix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.image.read.ImageDecoder;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Digest;
import org.texgen.repl.phoenix.Project.Node;
import org.texgen.repl.phoenix.metafile.Metafile;

/** Turns the pictures inside a project into image files. */
final class EmbeddedImages {
    private static final long MOST_PIXELS = 1 << 27;
    private static final long MOST_PIXELS_IN_ONE = 1 << 24;

    /** What GIF's compression reaches at best. */
    private static final int MOST_GIF_PIXELS_PER_BYTE = 4096;

    /** By path. */
    final Map<String, byte[]> files = new LinkedHashMap<>();

    private final Map<Digest, String> paths = new HashMap<>();
    private final Identifiers names = new Identifiers(Identifiers::isBarredInScript);
    private final Metafile metafiles = new Metafile();
    private long pixelsLeft = MOST_PIXELS;

    /** The path of an operator's image. A vector drawing is drawn at its page's size. */
    String pathOf(Node operator, Consumer<String> lost) {
        byte[] content = operator.xml.base64("image");
        if (content.length == 0) {
            throw new UserError("it has no image");
        }
        Size page = new Size(operator.page.width(), operator.page.height());
        boolean vector = Metafile.isOne(content);
        Digest digest = Digest.of(vector ? page.toString() : "").add(content).build();
        String path = paths.get(digest);
        if (path == null) {
            if (pixelsLeft <= 0) {
                throw new UserError("the project's images have more than " + MOST_PIXELS + " pixels in all");
            }
            Pixels pixels = vector ? metafiles.draw(content, modest(page), lost) : raster(content);
            pixelsLeft -= pixels.size().area();
            boolean floats = pixels.depth() == Pixels.Depth.FLOAT;
            String title = operator.title.isBlank() ? operator.page.title() : operator.title;
            path = "images/" + names.claim(Identifiers.camelCase(title, "image")) + (floats ? ".exr" : ".png");
            files.put(path, ImageFiles.encode(pixels, floats ? ImageFormat.EXR : ImageFormat.PNG));
            paths.put(digest, path);
        }
        return path;
    }

    /** For the formats in which a few bytes can ask for a vast picture. */
    private static Size modest(Size size) {
        if (size.area() > MOST_PIXELS_IN_ONE) {
            throw new UserError("its image has more than " + MOST_PIXELS_IN_ONE + " pixels");
        }
        return size;
    }

    private static Pixels raster(byte[] content) {

        String start = new String(content, 0, Math.min(4, content.length), StandardCharsets.ISO_8859_1);
        if (start.equals("DDS ")) {
            throw new UserError("its image is a DDS file, which is not supported");
        } else if (start.equals("GIF8") && content.length > 10) {
            return gif(content);
        }
        try {
            return ImageDecoder.decode(content);
        } catch (UserError e) {
            throw e.within("its image can't be read");
        }
    }

    private static Pixels gif(byte[] content) {
        ByteBuffer header = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        long width = header.getChar(6);
        long height = header.getChar(8);
        if (width * height == 0 || width * height > (long) content.length * MOST_GIF_PIXELS_PER_BYTE) {
            throw new UserError("its GIF image is damaged: it claims a size of " + width + "x" + height);
        }
        Pixels pixels = new Pixels(modest(new Size((int) width, (int) height)), Pixels.Depth.BYTE);
        ByteBuffer file = MemoryUtil.memAlloc(content.length).put(0, content);
        ByteBuffer decoded = STBImage.stbi_load_from_memory(file, new int[1], new int[1], new int[1], 4);
        MemoryUtil.memFree(file);
        if (decoded == null) {
            throw new UserError("its GIF image is damaged");
        }
        pixels.data().put(0, decoded, 0, decoded.remaining());
        STBImage.stbi_image_free(decoded);
        return pixels;
    }
}
