package org.texgen.repl.devices;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Reports faults that the network can cause at any rate: one in a while, with a count of the rest. */
final class Complaints {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);
    private static final int LONGEST = 500;

    private final Consumer<String> messages;
    private final LongSupplier nanos;
    private long quietUntil;
    private long withheld;

    Complaints(Consumer<String> messages, LongSupplier nanos) {
        this.messages = messages;
        this.nanos = nanos;
        this.quietUntil = nanos.getAsLong();
    }

    synchronized void report(String text) {
        long now = nanos.getAsLong();
        if (now - quietUntil < 0) {
            withheld++;
            return;
        }
        String cut = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        // The text may quote a stranger, who must not send escape sequences to the terminal.
        String printable = cut.replaceAll("\\p{Cc}", " ");
        messages.accept(withheld == 0 ? printable : printable + " (and " + withheld + " more since the last report)");
        withheld = 0;
        quietUntil = now + QUIET_NANOS;
    }
}
