package org.texgen.repl.devices.audio;

/** Mono samples in -1..1, by their number. */
interface Samples {
    /** Samples a second. */
    int rate();

    /** The samples from number {@code first} on. Where there are none, it is silent. */
    float[] read(long first, int count);
}
