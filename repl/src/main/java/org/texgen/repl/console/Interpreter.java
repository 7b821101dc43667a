package org.texgen.repl.console;

import java.util.List;
import org.texgen.core.source.UserError;
import org.texgen.repl.devices.DeviceHub;
import org.texgen.repl.live.Session;

/** Carries out entries, each a piece of JavaScript or a colon command, and prints what comes of them. */
final class Interpreter implements AutoCloseable {
    private final Session session;
    private final Frontend frontend;
    private final Preview preview;
    private final TimeCommands time;
    private final Commands commands = new Commands();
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
                Command.of("help", "", "List the commands", argument -> frontend.result(commands.listing())),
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

    private void evaluate(String code) {
        Session.Reply reply = session.evaluate(code);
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
