package org.texgen.core.gl;

/** What a {@link Target} holds in the place of a texture. The pool closes it after its last holder has let go. */
interface Body extends AutoCloseable {
    /** The memory that it keeps in use. */
    long bytes();

    @Override
    void close();
}
