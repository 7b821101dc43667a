package org.texgen.repl.window;

import static org.lwjgl.opengl.GL41C.*;

import java.util.Locale;
import org.texgen.repl.live.Picture;

/** Reads the pixel under the pointer without waiting for the GPU, so its answer is a frame late. */
final class PixelProbe implements AutoCloseable {
    private final int framebuffer = glGenFramebuffers();
    private final int buffer = glGenBuffers();
    private long fence;
    private String askedAt = "";
    private String text = "";

    /** Describes the pixel that was last read. */
    String text() {
        return text;
    }

    /** Takes the answer to the last request, and says whether there was one. */
    boolean collect() {
        if (fence == 0 || glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0) == GL_TIMEOUT_EXPIRED) {
            return false;
        }
        glDeleteSync(fence);
        fence = 0;
        float[] rgba = new float[4];
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, rgba);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        text = String.format(
                Locale.ROOT,
                "%s  #%02x%02x%02x  %.4f %.4f %.4f %.4f",
                askedAt,
                toByte(rgba[0]),
                toByte(rgba[1]),
                toByte(rgba[2]),
                rgba[0],
                rgba[1],
                rgba[2],
                rgba[3]);
        return true;
    }

    boolean busy() {
        return fence != 0;
    }

    /** Asks for the pixel at a uv, which wraps. */
    void request(Picture picture, double u, double v) {
        int column = Math.floorMod((long) Math.floor(u * picture.size().width()), picture.size().width());
        int row = Math.floorMod((long) Math.floor(v * picture.size().height()), picture.size().height());
        askedAt = column + ", " + row;
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, picture.texture(), 0);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        glBufferData(GL_PIXEL_PACK_BUFFER, 4 * Float.BYTES, GL_STREAM_READ);
        glReadPixels(column, row, 1, 1, GL_RGBA, GL_FLOAT, 0L);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }

    private static int toByte(float value) {
        return Math.round(Math.max(0, Math.min(1, value)) * 255);
    }

    @Override
    public void close() {
        if (fence != 0) {
            glDeleteSync(fence);
        }
        glDeleteBuffers(buffer);
        glDeleteFramebuffers(framebuffer);
    }
}
