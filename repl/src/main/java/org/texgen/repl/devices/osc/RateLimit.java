package org.texgen.repl.devices.osc;

/** Holds work to a steady rate, while letting a short burst through. */
final class RateLimit {
    private final double nanosPerUnit;
    private final long burstNanos;
    /** When the work so far would be finished at the steady rate. */
    private long finished;

    RateLimit(int unitsPerSecond, double burstSeconds, long nanos) {
        this.nanosPerUnit = 1e9 / unitsPerSecond;
        this.burstNanos = (long) (burstSeconds * 1e9);
        this.finished = nanos;
    }

    /** Counts some work, and returns how many seconds to rest before the next. */
    double after(int units, long nanos) {
        finished = nanos + Math.max(0, finished - nanos) + (long) (units * nanosPerUnit);
        return Math.max(0, finished - nanos - burstNanos) / 1e9;
    }
}
