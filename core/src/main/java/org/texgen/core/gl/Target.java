package org.texgen.core.gl;

import static org.lwjgl.opengl.GL41C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL41C.glBindTexture;
import static org.lwjgl.opengl.GL41C.glGenerateMipmap;

import java.util.concurrent.atomic.AtomicInteger;
import org.texgen.core.image.Size;

/** A texture on the GPU, with its first row at the top. It goes back to its pool when its last holder lets go. */
public final class Target {
    private final TargetPool pool;
    private final int texture;
    private final Size size;
    private final Format format;
    private final AtomicInteger holders = new AtomicInteger();
    private volatile boolean mipmapsCurrent;
    private volatile boolean mipmapsAllocated;

    Target(TargetPool pool, int texture, Size size, Format format) {
        this.pool = pool;
        this.texture = texture;
        this.size = size;
        this.format = format;
    }

    /** The OpenGL name. Sampling it gives RGBA, also where one channel holds it. */
    public int texture() {
        return texture;
    }

    public Size size() {
        return size;
    }

    public boolean isHdr() {
        return format.isFloat();
    }

    Format format() {
        return format;
    }

    long bytes() {
        long base = size.area() * format.bytes;
        return mipmapsAllocated ? base + base / 3 : base;
    }

    /** Adds a holder. Any thread may call this and {@link #release}. */
    public Target retain() {
        holders.incrementAndGet();
        return this;
    }

    public void release() {
        if (holders.decrementAndGet() == 0) {
            mipmapsCurrent = false;
            pool.takeBack(this);
        }
    }

    /** Binds the texture to the active unit, with up-to-date mipmaps if asked. */
    public void bind(boolean mipmaps) {
        glBindTexture(GL_TEXTURE_2D, texture);
        if (mipmaps && !mipmapsCurrent) {
            long before = bytes();
            glGenerateMipmap(GL_TEXTURE_2D);
            mipmapsCurrent = true;
            mipmapsAllocated = true;
            pool.count(bytes() - before);
        }
    }
}
