package org.texgen.core.gl.context;

import org.lwjgl.system.Platform;

/**
 * A context for drawing with no window: EGL on Linux, where it needs no display, and a hidden window elsewhere. Several
 * may be open, each on its own thread.
 */
public final class HeadlessContext implements GlContext {
    private final GlContext context;

    private HeadlessContext(GlContext context) {
        this.context = context;
    }

    /**
     * Opens a context and makes it current on the calling thread.
     *
     * @throws NoOpenGlException if the machine has no OpenGL 4.1
     */
    public static HeadlessContext open() {
        GlContext context = create();
        context.makeCurrent();
        return new HeadlessContext(context);
    }

    private static GlContext create() {
        if (Platform.get() == Platform.LINUX) {
            try {
                return EglContext.create();
            } catch (NoOpenGlException noEgl) {
                if (GlfwContext.whyNoDisplay().isPresent()) {
                    throw noEgl;
                }
            }
        }
        return GlfwContext.create(1, 1, "", () -> {});
    }

    @Override
    public void makeCurrent() {
        context.makeCurrent();
    }

    @Override
    public void release() {
        context.release();
    }

    @Override
    public GlContext newShared() {
        return context.newShared();
    }

    @Override
    public void close() {
        context.close();
    }
}
