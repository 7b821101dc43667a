package org.texgen.repl.live;

import static org.lwjgl.opengl.GL41C.*;

import org.texgen.core.image.Pixels;

/** Brings a canvas from the GPU without making the caller wait for it. One transfer is under way at a time. */
public final class Readback implements AutoCloseable {
    private final int buffer = glGenBuffers();
    private long fence;

    public void start(Canvas canvas, Pixels.Depth depth) {
        int type =
                switch (depth) {
                    case BYTE -> GL_UNSIGNED_BYTE;
                    case SHORT -> GL_UNSIGNED_SHORT;
                    case FLOAT -> GL_FLOAT;
                };
        canvas.bindForReading();
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        glBufferData(GL_PIXEL_PACK_BUFFER, canvas.size().area() * 4 * depth.bytes(), GL_STREAM_READ);
        glReadPixels(0, 0, canvas.size().width(), canvas.size().height(), GL_RGBA, type, 0L);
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

    /** Ends the transfer, into a picture of the canvas's size and of the depth that was asked for. */
    public void finish(Pixels into) {
        glDeleteSync(fence);
        fence = 0;
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, into.data());
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    }

    @Override
    public void close() {
        if (fence != 0) {
            glDeleteSync(fence);
        }
        glDeleteBuffers(buffer);
    }
}
