package org.texgen.core.gl.context;

/** An OpenGL 4.1 core context, or a later one. It is current on one thread at a time. */
public interface GlContext extends AutoCloseable {
    /** Sends the calling thread's OpenGL calls to this context. */
    void makeCurrent();

    /** Lets go of the context on the thread that has it, so that another can take it. */
    void release();

    /** Makes a context, current nowhere, that shares this one's textures and programs. */
    GlContext newShared();

    /** Destroys the context, which no other thread may have. */
    @Override
    void close();
}
