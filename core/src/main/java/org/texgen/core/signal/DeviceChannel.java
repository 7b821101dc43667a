package org.texgen.core.signal;

/** One number that a device sends. A MIDI channel is 1 to 16, or 0 for any. */
public sealed interface DeviceChannel {
    /** The pointer over the picture, in uv, and its main button as 0 or 1. */
    enum Mouse implements DeviceChannel {
        X,
        Y,
        DOWN
    }

    /** The loudness in 0..1, and a pulse that jumps to 1 at an onset and decays. */
    enum Audio implements DeviceChannel {
        LEVEL,
        ONSET
    }

    /** The loudness between two frequencies, in 0..1. */
    record AudioBand(double lowHz, double highHz) implements DeviceChannel {}

    /** How loud one of 24 bands of the Bark scale sounds: its summed amplitudes among 512 samples, to the power 0.23. */
    record BarkBand(int index) implements DeviceChannel {
        public static final int COUNT = 24;
    }

    /** A controller, in 0..1. */
    record MidiControl(int number, int channel) implements DeviceChannel {}

    /** A note's velocity in 0..1 while it is held, else 0. */
    record MidiNote(int number, int channel) implements DeviceChannel {}

    /** The pitch wheel, in -1..1. */
    record MidiBend(int channel) implements DeviceChannel {}

    /** One argument, counted from 0, of the last message to an address. */
    record Osc(String address, int index) implements DeviceChannel {}
}
