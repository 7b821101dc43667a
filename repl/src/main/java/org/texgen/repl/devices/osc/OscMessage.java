package org.texgen.repl.devices.osc;

import java.util.List;

/**
 * One decoded OSC message.
 *
 * @param address which may be a pattern
 * @param arguments finite Doubles, Booleans and Strings, and {@link Opaque#VALUE} for the rest
 * @param timeTag of the bundle around it: seconds since 1900, with 32 bits after the point
 */
record OscMessage(String address, List<Object> arguments, long timeTag) {
    static final long IMMEDIATELY = 1;
    private static final long SECONDS_FROM_1900_TO_1970 = 2_208_988_800L;

    /** An argument that means nothing to a picture, such as a blob. It keeps its place in the count. */
    enum Opaque {
        VALUE
    }

    /** How long after the given wall-clock time the message is due; negative if it is late. */
    double secondsAfter(long epochMillis) {
        if (timeTag == IMMEDIATELY) {
            return 0;
        }
        long now = ((epochMillis / 1000 + SECONDS_FROM_1900_TO_1970) << 32) + ((epochMillis % 1000) << 32) / 1000;
        // The difference stays right when the seconds wrap around in 2036.
        return (timeTag - now) / 0x1p32;
    }
}
