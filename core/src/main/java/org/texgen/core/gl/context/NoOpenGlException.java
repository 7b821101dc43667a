package org.texgen.core.gl.context;

/** The machine offers no OpenGL 4.1 core context. The message says why, and what to install. */
public final class NoOpenGlException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoOpenGlException(String reason) {
        super("no usable OpenGL (4.1 core or later is needed): " + reason + ". " + advice());
    }

    private static String advice() {
        return System.getProperty("os.name").startsWith("Linux")
                ? "Install your graphics driver, or Mesa, which also draws without a GPU"
                        + " (Debian and Ubuntu: apt-get install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri)"
                : "Install or update your graphics driver";
    }
}
