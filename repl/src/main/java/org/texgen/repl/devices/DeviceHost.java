package org.texgen.repl.devices;

import java.util.Collection;

/** The show that the devices play into. Called from the devices' own threads. */
public interface DeviceHost {
    /** Tells the user something, such as that a device has gone. */
    void message(String text);

    /** The clock in seconds, which an audio file follows. */
    double time();

    /** The override paths that an OSC address pattern may match. */
    Collection<String> paths();

    /**
     * Overrides a path. A {@code UserError} thrown from here is reported, at a bounded rate.
     *
     * @param value a Double, a Boolean, a String or a List of Doubles. It came from the network: it is data, never code.
     */
    void set(String path, Object value);

    /** Moves a path to a {@code position} in 0..1 between its min and max. May throw as {@link #set} does. */
    void turn(String path, double position);

    /** A MIDI clock runs at this tempo. Called once a beat. */
    void tempo(double bpm);

    /** A MIDI clock that was started is at this beat now. Called once a beat. */
    void beat(double beat);
}
