package org.texgen.repl.devices;

/** Mono samples in -1..1, by their number. */
interface Sound {
    /** Samples a second. */
    int rate();

    /** The samples from number {@code first} on. Where there are none, it is silent. */
    float[] read(long first, int count);
}
