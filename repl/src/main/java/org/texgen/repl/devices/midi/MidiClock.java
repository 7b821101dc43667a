package org.texgen.repl.devices.midi;

import java.util.ArrayDeque;
import java.util.Deque;
import javax.sound.midi.ShortMessage;
import org.jspecify.annotations.Nullable;

/** Turns MIDI's 24 pulses a beat into a tempo and, while the sender's transport runs, a position. */
final class MidiClock {
    private static final int PULSES_PER_BEAT = 24;
    private static final int PULSES_PER_SIXTEENTH = 6;
    /** Two beats even out the jitter of USB, and still follow a change of tempo soon. */
    private static final int PULSES_AVERAGED = 2 * PULSES_PER_BEAT;
    /** A longer gap would be a tempo under 10. */
    private static final long LONGEST_GAP_NANOS = 250_000_000;
    /** Faster pulses are a backlog that a driver delivers at once. */
    private static final double FASTEST_BPM = 1000;

    private final MidiHost host;
    private final Deque<Long> arrivals = new ArrayDeque<>();
    private @Nullable Object leader;
    private boolean running;
    /** The number of the next pulse, from the start of the song. */
    private long position;

    private int pulsesSinceTempo;

    MidiClock(MidiHost host) {
        this.host = host;
    }

    /** Follows one {@code sender} until it falls silent, since two clocks together would count double. */
    synchronized void accept(Object sender, ShortMessage message, long nanos) {
        if (!arrivals.isEmpty() && nanos - arrivals.getLast() > LONGEST_GAP_NANOS) {
            arrivals.clear();
            pulsesSinceTempo = 0;
        }
        if (!arrivals.isEmpty() && !sender.equals(leader)) {
            return;
        }
        switch (message.getStatus()) {
            case ShortMessage.TIMING_CLOCK -> {
                leader = sender;
                pulse(nanos);
            }
            case ShortMessage.START -> {
                position = 0;
                running = true;
            }
            case ShortMessage.CONTINUE -> running = true;
            case ShortMessage.STOP -> running = false;
            case ShortMessage.SONG_POSITION_POINTER ->
                position = (long) MidiState.fourteenBits(message) * PULSES_PER_SIXTEENTH;
            default -> {}
        }
    }

    private void pulse(long nanos) {
        arrivals.addLast(nanos);
        if (arrivals.size() > PULSES_AVERAGED + 1) {
            arrivals.removeFirst();
        }
        if (++pulsesSinceTempo > PULSES_PER_BEAT) {
            double bpm = (arrivals.size() - 1.0) / PULSES_PER_BEAT * 60e9 / (nanos - arrivals.getFirst());
            if (bpm <= FASTEST_BPM) {
                host.tempo(bpm);
            }
            pulsesSinceTempo = 1;
        }
        if (running) {
            if (position % PULSES_PER_BEAT == 0) {
                host.beat((double) position / PULSES_PER_BEAT);
            }
            position++;
        }
    }
}
