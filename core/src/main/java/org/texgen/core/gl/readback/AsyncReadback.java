package org.texgen.core.gl.readback;

import static org.lwjgl.opengl.GL41C.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.texgen.core.gl.context.ContextLoss;
import org.texgen.core.gl.memory.TextureFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;

/** Brings a picture from the GPU without making the caller wait for it. One transfer is under way at a time. */
public final class AsyncReadback implements AutoCloseable {
    private final int buffer = glGenBuffers();
    private long capacity;
    private long fence;
    private boolean grey;

    /** Starts on the framebuffer that is bound for reading. */
    public void start(Size size, Pixels.Depth depth) {
        start(size, depth, false);
    }

    /** Of a {@code grey} framebuffer it reads the one channel, which is a quarter of the work. */
    void start(Size size, Pixels.Depth depth, boolean grey) {
        this.grey = grey;
        long bytes = size.area() * (grey ? 1 : 4) * depth.bytes();
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        if (bytes > capacity) {
            glBufferData(GL_PIXEL_PACK_BUFFER, bytes, GL_STREAM_READ);
            capacity = bytes;
        }
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glReadPixels(0, 0, size.width(), size.height(), grey ? GL_RED : GL_RGBA, TextureFormat.sampleType(depth), 0L);
        glPixelStorei(GL_PACK_ALIGNMENT, 4);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }

    public boolean underWay() {
        return fence != 0;
    }

    /** Whether {@link #finish} would return at once. */
    public boolean arrived() {
        return fence != 0 && glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0) != GL_TIMEOUT_EXPIRED;
    }

    /** Ends the transfer, into a picture of the size and depth that were asked for. */
    public void finish(Pixels into) {
        glDeleteSync(fence);
        fence = 0;
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        ByteBuffer samples = into.data();
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, grey ? samples.limit(samples.capacity() / 4) : samples);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        if (grey) {
            spreadGrey(into);
        }
        // A lost context leaves the picture as it was, which must not pass for the new one.
        ContextLoss.check();
    }

    /** Turns the greys at the start of a picture's memory into its RGBA. From the last row up, so that none is lost. */
    private static void spreadGrey(Pixels picture) {
        int bytes = picture.depth().bytes();
        ByteBuffer greys = picture.data();
        IntBuffer pixels = picture.data().asIntBuffer();
        byte[] row = new byte[picture.size().width() * bytes];
        int[] rgba = new int[row.length];
        for (int y = picture.size().height() - 1; y >= 0; y--) {
            greys.get(y * row.length, row);
            if (bytes == 1) {
                for (int x = 0; x < row.length; x++) {
                    rgba[x] = (row[x] & 0xff) * 0x010101 | 0xff000000;
                }
            } else {
                for (int x = 0; x < row.length; x += 2) {
                    int sample = (row[x] & 0xff) | (row[x + 1] & 0xff) << 8;
                    rgba[x] = sample << 16 | sample;
                    rgba[x + 1] = 0xffff0000 | sample;
                }
            }
            pixels.put(y * rgba.length, rgba);
        }
    }

    @Override
    public void close() {
        if (fence != 0) {
            glDeleteSync(fence);
        }
        glDeleteBuffers(buffer);
    }
}
