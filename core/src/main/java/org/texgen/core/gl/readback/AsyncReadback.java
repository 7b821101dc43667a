package org.texgen.core.gl.readback;

import static org.lwjgl.opengl.GL41C.*;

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

    /** Whether the transfer has one channel. */
    public boolean isGrey() {
        return grey;
    }

    /** Ends the transfer, into a picture of its size, depth and channels. */
    public void finish(Pixels into) {
        glDeleteSync(fence);
        fence = 0;
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, into.refill());
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        // A lost context leaves the picture as it was, which must not pass for the new one.
        ContextLoss.check();
    }

    @Override
    public void close() {
        if (fence != 0) {
            glDeleteSync(fence);
        }
        glDeleteBuffers(buffer);
    }
}
