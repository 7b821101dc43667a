package org.texgen.repl.live;

import org.texgen.core.source.UserError;

/** How a new scene comes in: when, and over how many seconds. */
public record Transition(Quantize quantize, double fadeSeconds) {
    static final Transition CUT = new Transition(Quantize.OFF, 0);
    private static final int LONGEST_FADE_SECONDS = 600;

    /** What a new scene waits for. */
    public enum Quantize {
        OFF(0),
        BEAT(1),
        BAR(4);

        final int beats;

        Quantize(int beats) {
            this.beats = beats;
        }
    }

    public Transition {
        if (!(fadeSeconds >= 0 && fadeSeconds <= LONGEST_FADE_SECONDS)) {
            throw new UserError("a fade takes 0 to " + LONGEST_FADE_SECONDS + " seconds, not " + fadeSeconds);
        }
    }

    public Transition withQuantize(Quantize other) {
        return new Transition(other, fadeSeconds);
    }

    public Transition withFade(double seconds) {
        return new Transition(quantize, seconds);
    }
}
