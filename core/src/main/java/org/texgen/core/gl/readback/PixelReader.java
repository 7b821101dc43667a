package org.texgen.core.gl.readback;

import static org.lwjgl.opengl.GL11C.GL_RGBA;
import static org.lwjgl.opengl.GL11C.glReadPixels;
import static org.lwjgl.opengl.GL15C.glBindBuffer;
import static org.lwjgl.opengl.GL21C.GL_PIXEL_PACK_BUFFER;

import org.texgen.core.gl.execute.DrawState;
import org.texgen.core.gl.memory.RenderTarget;
import org.texgen.core.gl.memory.TargetPool;
import org.texgen.core.gl.memory.TextureFormat;
import org.texgen.core.image.Pixels;

/** Reads a renderer's textures back, as RGBA with the first row at the top. */
public final class PixelReader {
    private final DrawState state;
    private final TargetPool pool;

    public PixelReader(DrawState state, TargetPool pool) {
        this.state = state;
        this.pool = pool;
    }

    /** Reads a texture back, and waits for it. */
    public Pixels read(RenderTarget target, Pixels.Depth depth) {
        Pixels pixels = new Pixels(target.size(), depth);
        withReadable(target, () -> {
            glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
            glReadPixels(
                    0,
                    0,
                    target.size().width(),
                    target.size().height(),
                    GL_RGBA,
                    TextureFormat.sampleType(depth),
                    pixels.data());
        });
        return pixels;
    }

    /** Starts to read a texture back. */
    public void start(RenderTarget target, Pixels.Depth depth, AsyncReadback readback) {
        if (!target.format().isGrey() || depth == Pixels.Depth.FLOAT) {
            withReadable(target, () -> readback.start(target.size(), depth));
            return;
        }
        state.begin();
        try {
            state.drawTo(target);
            readback.start(target.size(), depth, true);
        } finally {
            state.end();
        }
    }

    /** Runs {@code reading} while the texture is the read framebuffer, as RGBA with its first row at the top. */
    public void withReadable(RenderTarget target, Runnable reading) {
        state.begin();
        RenderTarget color = target.format().isGrey()
                ? pool.acquire(target.size(), TextureFormat.of(false, target.isHdr()))
                : target.retain();
        try {
            if (color != target) {
                state.copy(target, color);
            }
            state.drawTo(color);
            reading.run();
        } finally {
            color.release();
            state.end();
        }
    }
}
