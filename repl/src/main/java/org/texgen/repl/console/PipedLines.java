package org.texgen.repl.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;

/** Reads lines on a thread of its own, so that waiting for one can be given up. */
final class PipedLines implements AutoCloseable {
    static final int LONGEST_LINE = 1 << 22;
    /** An editor that sends one line and then nothing waits this long for it to run. */
    private static final long PATIENCE_MILLIS = 50;

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final BlockingQueue<Optional<String>> queue = new ArrayBlockingQueue<>(16);
    private final Thread thread;
    private volatile boolean ended;

    PipedLines(InputStream in, Consumer<String> errors) {
        thread = Threads.named("pipe").newThread(() -> {
            try {
                try {
                    pump(new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
                } catch (IOException e) {
                    errors.accept(new UserError("can't read standard input: " + e.getMessage()).report());
                }
                queue.put(Optional.empty());
            } catch (InterruptedException e) {
                // Closed.
            }
        });
        thread.start();
    }

    private void pump(Reader in) throws IOException, InterruptedException {
        StringBuilder line = new StringBuilder();
        int previous = -1;
        for (int c = in.read(); c >= 0; c = in.read()) {
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                queue.put(Optional.of(line.toString()));
                line.setLength(0);
            } else if (line.length() == LONGEST_LINE) {
                throw new IOException("a line is longer than " + LONGEST_LINE + " characters");
            } else if (c != '\n' && !(c == BYTE_ORDER_MARK && line.isEmpty())) {
                line.append((char) c);
            }
            previous = c;
        }
        if (!line.isEmpty()) {
            queue.put(Optional.of(line.toString()));
        }
    }

    /** Waits for the next line. Empty at the end. */
    Optional<String> next() {
        Optional<String> line = Optional.empty();
        while (line.isEmpty() && !ended) {
            line = nextIfSent();
        }
        return line;
    }

    /** The next line if it is there or follows at once, else empty. */
    Optional<String> nextIfSent() {
        try {
            Optional<String> line = ended ? null : queue.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            if (line == null) {
                return Optional.empty();
            }
            if (line.isEmpty()) {
                ended = true;
            }
            return line;
        } catch (InterruptedException e) {
            ended = true;
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        ended = true;
        thread.interrupt();
    }
}
