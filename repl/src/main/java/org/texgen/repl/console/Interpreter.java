package org.texgen.repl.console;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.source.UserError;
import org.texgen.repl.devices.DeviceHub;
import org.texgen.repl.live.Scenes;
import org.texgen.repl.live.Session;

/** Carries out entries, each a piece of JavaScript or a colon command, and prints what comes of them. */
final class Interpreter implements AutoCloseable {
    /** How Node and Python are asked for help, or left. */
    private static final Pattern OTHER_CONSOLES = Pattern.compile("\\.?(help|exit|quit)(\\(\\w*\\)| \\w+)?");

    /** JavaScript would take it for a block. */
    private static final Pattern OBJECT = Pattern.compile("(?s)\\s*\\{\\s*(\\.\\.\\.|[\\w$]+\\s*[:,])[^;]*}\\s*");

    private final Session session;
    private final Frontend frontend;
    private final Preview preview;
    private final TimeCommands time;
    private final Commands commands = new Commands();
    private final Chain chain = new Chain();
    private volatile boolean finished;

    Interpreter(Session session, DeviceHub devices, Frontend frontend) {
        this.session = session;
        this.frontend = frontend;
        this.preview = new Preview(session, frontend);
        this.time = new TimeCommands(session, frontend, preview);
        SceneCommands scene = new SceneCommands(session, frontend, preview);
        commands.add(scene.choosing());
        commands.add(scene.writing());
        commands.add(new OverrideCommands(session, devices, frontend, preview).all());
        commands.add(time.all());
        commands.add(scene.inspecting());
        commands.add(List.of(
                HelpCommand.of(session, commands, frontend),
                Command.of("quit", "", "Leave (also Ctrl-D)", argument -> finished = true)));
    }

    void run(String entry) {
        try {
            if (Commands.isCommand(entry)) {
                commands.run(entry);
            } else if (!entry.isBlank()) {
                evaluate(entry);
            }
        } catch (UserError e) {
            frontend.error(e.report());
        }
    }

    /** Makes a helper for typing, which the caller closes. */
    Assistant assistant() {
        return new Assistant(session, commands, chain);
    }

    private void evaluate(String entry) {
        Matcher habit = OTHER_CONSOLES.matcher(entry.strip());
        if (habit.matches() && !session.repl().names().containsKey(habit.group(1))) {
            throw new UserError(
                    "commands start with a colon; type " + (habit.group(1).equals("help") ? ":help" : ":quit"));
        }
        String code = OBJECT.matcher(entry).matches() ? "(" + entry.strip() + ")" : chain.complete(entry);
        Scenes.Reply reply = session.scenes().evaluate(code);
        chain.follow(code, reply.shown());
        if (!reply.text().isEmpty()) {
            frontend.result(reply.text());
        }
        if (reply.shown()) {
            preview.changed();
        }
    }

    /** Stops the entry that is running. Returns at once. */
    void interrupt() {
        time.interrupt();
        session.interrupt();
    }

    String tap() {
        return time.tap();
    }

    /** Shows in the terminal what was loaded before the first entry. */
    void begin() {
        preview.changed();
    }

    void pictureChanged() {
        preview.changing();
    }

    /** Whether no more entries are wanted. */
    boolean finished() {
        return finished;
    }

    @Override
    public void close() {
        finished = true;
        time.interrupt();
        preview.close();
    }
}
