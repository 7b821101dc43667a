package org.texgen.core.signal;

/**
 * The clock's reading for one frame.
 *
 * @param time in seconds
 */
public record Tick(double time, double beat, long frame) {
    public static final double DEFAULT_BPM = 120;
    public static final Tick START = new Tick(0, 0, 0);

    /** A moment of a file's animation, which runs at the default tempo. */
    public static Tick at(double time, long frame) {
        return new Tick(time, time * DEFAULT_BPM / 60, frame);
    }
}
