package org.texgen.repl.console.command;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.source.UserError;
import org.texgen.repl.devices.DeviceHub;
import org.texgen.repl.live.SceneSources;
import org.texgen.repl.live.Session;
import org.texgen.script.hydra.Sketch;

/** Carries out entries, each a piece of JavaScript or a colon command, and prints what comes of them. */
public final class Interpreter implements AutoCloseable {
    /** How Node and Python are asked for help, or left. */
    private static final Pattern OTHER_CONSOLES = Pattern.compile("\\.?(help|exit|quit)(\\(\\w*\\)| \\w+)?");

    /** JavaScript would take it for a block. */
    private static final Pattern OBJECT = Pattern.compile("(?s)\\s*\\{\\s*(\\.\\.\\.|[\\w$]+\\s*[:,])[^;]*}\\s*");

    /** A dot in a sketch goes on from the chain, which {@code out} does not give back. */
    private static final Pattern OUT_AT_END = Pattern.compile("\\.out\\(\\w*\\)[;\\s]*$");

    private final Session session;
    private final Printer printer;
    private final TerminalPreview preview;
    private final TimeCommands time;
    private final CommandRegistry commands = new CommandRegistry();
    private final ChainContinuation chain = new ChainContinuation();
    private volatile boolean finished;

    public Interpreter(Session session, DeviceHub devices, Printer printer) {
        this.session = session;
        this.printer = printer;
        this.preview = new TerminalPreview(session, printer);
        this.time = new TimeCommands(session, printer, preview);
        SceneCommands scene = new SceneCommands(session, printer, preview);
        commands.add(scene.choosing());
        commands.add(scene.writing());
        commands.add(new OverrideCommands(session, devices, printer, preview).all());
        commands.add(time.all());
        commands.add(scene.inspecting());
        commands.add(List.of(
                new ConsoleHelp(session, commands, printer).command(),
                Command.of("quit", "", "Leave (also Ctrl-D)", argument -> finished = true)));
    }

    public void run(String entry) {
        try {
            if (CommandRegistry.isCommand(entry)) {
                commands.run(entry);
            } else if (!entry.isBlank()) {
                evaluate(entry);
            }
        } catch (UserError e) {
            printer.error(e.report());
        }
    }

    public Session session() {
        return session;
    }

    public CommandRegistry commands() {
        return commands;
    }

    /** The start of an entry, after whatever a leading dot would go on from. */
    public String inContext(String typed) {
        return ChainContinuation.goesOn(typed) ? chain.stem() + typed : typed;
    }

    private void evaluate(String entry) {
        Matcher habit = OTHER_CONSOLES.matcher(entry.strip());
        if (habit.matches() && !session.repl().names().containsKey(habit.group(1))) {
            throw new UserError(
                    "commands start with a colon; type " + (habit.group(1).equals("help") ? ":help" : ":quit"));
        }
        String code = OBJECT.matcher(entry).matches() ? "(" + entry.strip() + ")" : chain.complete(entry);
        SceneSources.Reply reply = session.scenes().evaluate(code);
        boolean inSketch = session.sketch().isPresent();
        chain.follow(
                inSketch ? OUT_AT_END.matcher(code).replaceFirst("") : code,
                reply.shown() || (inSketch && reply.text().equals(Sketch.CHAIN_TEXT)));
        if (!reply.text().isEmpty()) {
            printer.result(reply.text());
        }
        if (reply.shown()) {
            preview.changed();
        }
    }

    /** Stops the entry that is running. Returns at once. */
    public void interrupt() {
        time.interrupt();
        session.interrupt();
    }

    public String tap() {
        return time.tap();
    }

    /** Shows in the terminal what was loaded before the first entry. */
    public void begin() {
        preview.changed();
    }

    public void pictureChanged() {
        preview.changing();
    }

    /** Whether no more entries are wanted. */
    public boolean finished() {
        return finished;
    }

    @Override
    public void close() {
        finished = true;
        time.interrupt();
        preview.close();
    }
}
