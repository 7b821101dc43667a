package org.texgen.repl.console;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jline.keymap.KeyMap;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.texgen.core.thread.Threads;
import org.texgen.repl.console.assist.TypingAssistant;
import org.texgen.repl.console.command.Interpreter;
import org.texgen.repl.console.command.Printer;
import org.texgen.repl.console.command.TerminalCanvas;

/** Entries typed at a terminal. */
final class TerminalFrontend implements Frontend {
    private static final char CONTROL_C = 3;
    private static final long KEY_POLL_MILLIS = 20;
    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 24;
    /** Turns bracketed paste and the keypad's application mode off. */
    private static final String PLAIN_MODES = "\033[?2004l\033[?1l\033>";

    private final Terminal terminal;
    private final LineEditor editor;
    private final boolean coloured;
    private final boolean outputRedirected = !isTerminal(SystemStream.Output);
    private final boolean errorsRedirected = !isTerminal(SystemStream.Error);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile @Nullable Thread reader;
    private volatile boolean closed;

    TerminalFrontend() {
        takeUnknownTerminalForXterm();
        try {
            // Asking the terminal about grapheme clusters would swallow what is typed during start-up.
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .graphemeCluster(false)
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (terminal.getColumns() < 1 && !isDumb()) {
            // A pseudo-terminal that nobody has given a size, where JLine would hide what is typed.
            terminal.setSize(Size.of(USUAL_COLUMNS, USUAL_ROWS));
        }
        coloured = Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
        editor = new LineEditor(terminal, this::notice);
        Runtime.getRuntime().addShutdownHook(Threads.named("terminal-close").newThread(this::close));
    }

    /** Over ssh, or with no infocmp, JLine would print a stack trace and garble the line. Known types are kept. */
    private static void takeUnknownTerminalForXterm() {
        String type = System.getenv("TERM");
        if (type != null) {
            InfoCmp.setDefaultInfoCmp(type, InfoCmp.getDefaultInfoCmp("xterm-256color"));
        }
    }

    private boolean isDumb() {
        return terminal.getType().startsWith(Terminal.TYPE_DUMB);
    }

    static boolean available() {
        return isTerminal(SystemStream.Input);
    }

    private static boolean isTerminal(SystemStream stream) {
        return TerminalBuilder.builder().getProviders(null, new IllegalStateException()).stream()
                .findFirst()
                .filter(provider -> provider.isSystemStream(stream))
                .isPresent();
    }

    @Override
    public int run(Interpreter interpreter) {
        reader = Thread.currentThread();
        editor.bindAnswering("tap-tempo", KeyMap.ctrl('T'), interpreter::tap);
        terminal.handle(Terminal.Signal.INT, signal -> interpreter.interrupt());
        if (isDumb()) {
            // JLine leaves such a terminal's Ctrl-C to end the program.
            Signals.register("INT", interpreter::interrupt);
        }
        // Raw also while an entry runs: as a signal, Ctrl-C would reach every program in the job.
        terminal.enterRawMode();
        interpreter.begin();
        notice((interpreter.session().sketch().isPresent()
                        ? "Type or paste a Hydra sketch, such as osc().kaleid().out()."
                        : "Type a texture, such as noise().colorize('navy', 'gold').")
                + " Tab completes; :help tells more.");
        try (TypingAssistant assistant = new TypingAssistant(interpreter)) {
            editor.assistWith(assistant);
            if (coloured) {
                editor.setHighlighter(assistant.colours(colours() >= 256));
            }
            while (!closed && !interpreter.finished()) {
                read().ifPresent(text -> runWatchingKeys(interpreter, text));
            }
        } catch (EndOfFileException | IOError | UncheckedIOException e) {
            // Ctrl-D, or the terminal has gone.
        } finally {
            stopped.countDown();
        }
        return 0;
    }

    private Optional<String> read() {
        try {
            return Optional.of(editor.readLine(styled("> ", AttributedStyle.BOLD)));
        } catch (UserInterruptException e) {
            // One Ctrl-C may come both as a key and as an interrupt, which would end the next line too.
            Thread.interrupted();
            if (e.getPartialLine().isEmpty() && !closed) {
                notice("To leave, press Ctrl-D or type :quit.");
            }
            return Optional.empty();
        } catch (IllegalStateException closedByJLine) {
            // On a signal, JLine's shutdown hook may close the terminal under its own editor.
            if (!isShuttingDown()) {
                throw closedByJLine;
            }
            (outputRedirected ? System.err : System.out).println(isDumb() ? "" : PLAIN_MODES);
            throw new EndOfFileException(closedByJLine);
        }
    }

    private static boolean isShuttingDown() {
        try {
            return Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** Runs the text on another thread, while this one looks out for Ctrl-C and keeps other keys for the editor. */
    private void runWatchingKeys(Interpreter interpreter, String text) {
        Queue<String> entries = new ConcurrentLinkedQueue<>(EntryReader.ofPaste(text));
        Thread worker = Threads.start("entry", () -> {
            for (String entry = entries.poll(); entry != null && !interpreter.finished(); entry = entries.poll()) {
                interpreter.run(entry);
            }
        });
        StringBuilder typed = new StringBuilder();
        try {
            worker.join(KEY_POLL_MILLIS);
            while (worker.isAlive()) {
                int key = terminal.reader().read(1);
                if (key == CONTROL_C) {
                    typed.setLength(0);
                    entries.clear();
                    interpreter.interrupt();
                } else if (key >= 0) {
                    typed.append((char) key);
                } else {
                    worker.join(KEY_POLL_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            interpreter.interrupt();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        editor.runMacro(typed.toString());
    }

    @Override
    public void result(String text) {
        if (outputRedirected || closed) {
            System.out.println(text);
        } else {
            editor.printAbove(Printer.printable(text));
        }
    }

    @Override
    public void notice(String text) {
        tell(styled(Printer.printable(text), AttributedStyle.DEFAULT.faint()), text);
    }

    @Override
    public void error(String report) {
        String[] parts = Printer.printable(report).split("\n", 2);
        String headline = styled(parts[0], AttributedStyle.DEFAULT.foreground(AttributedStyle.RED));
        tell(parts.length == 1 ? headline : headline + "\n" + parts[1], report);
    }

    private void tell(String styled, String plain) {
        if (errorsRedirected || closed) {
            System.err.println(plain);
        }
        if (!closed) {
            editor.printAbove(styled);
        }
    }

    private String styled(String text, AttributedStyle style) {
        return coloured ? new AttributedString(text, style).toAnsi(terminal) : text;
    }

    private int colours() {
        return Objects.requireNonNullElse(terminal.getNumericCapability(Capability.max_colors), 0);
    }

    @Override
    public int columns() {
        return terminal.getColumns() > 0 ? terminal.getColumns() : USUAL_COLUMNS;
    }

    @Override
    public Optional<TerminalCanvas> canvas() {
        if (closed) {
            return Optional.empty();
        }
        boolean trueColor =
                Objects.requireNonNullElse(System.getenv("COLORTERM"), "").matches("truecolor|24bit");
        // Terminals that call themselves plain xterm, screen or tmux have long taken 256 colours.
        return colours() < 8 || terminal.getColumns() < 2
                ? Optional.empty()
                : Optional.of(
                        new TerminalCanvas(terminal.getColumns(), terminal.getRows(), trueColor, editor::printAbove));
    }

    @Override
    public void close() {
        closed = true;
        try {
            Thread reading = reader;
            if (reading != null && stopped.getCount() > 0) {
                // The editor turns bracketed paste and the keypad mode off as it returns.
                reading.interrupt();
                stopped.await(1, TimeUnit.SECONDS);
            }
            synchronized (this) {
                terminal.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | IOError e) {
            // The terminal has gone, so there is nothing to restore.
        }
    }
}
