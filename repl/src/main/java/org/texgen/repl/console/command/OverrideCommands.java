package org.texgen.repl.console.command;

import java.util.List;
import java.util.Map;
import org.texgen.core.signal.DeviceChannel.MidiControl;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import org.texgen.repl.console.command.Command.ArgumentKind;
import org.texgen.repl.devices.DeviceHub;
import org.texgen.repl.live.Session;
import org.texgen.repl.live.settings.Control;

/** The commands that reach into the scene: by hand, and through a MIDI controller. */
final class OverrideCommands {
    private final Session session;
    private final DeviceHub devices;
    private final Printer printer;
    private final TerminalPreview preview;

    OverrideCommands(Session session, DeviceHub devices, Printer printer, TerminalPreview preview) {
        this.session = session;
        this.devices = devices;
        this.printer = printer;
        this.preview = preview;
    }

    List<Command> all() {
        return List.of(
                Command.of("knobs", "", "List the knobs and labelled parameters", argument -> knobs()),
                Command.of("set", "[PATH VALUE]", "Override one, or list the overrides", this::set)
                        .taking(ArgumentKind.PATH_AND_VALUE),
                Command.of("unset", "PATH|--all", "Take an override away", this::unset)
                        .accepting(List.of("all"))
                        .taking(ArgumentKind.OVERRIDE)
                        .offering("--all"),
                Command.of("learn", "[PATH]", "Bind the next MIDI control that moves", this::learn)
                        .taking(ArgumentKind.PATH),
                Command.of("unlearn", "PATH", "Take its MIDI control away", this::unlearn)
                        .taking(ArgumentKind.PATH));
    }

    private void knobs() {
        TextTable table = new TextTable();
        for (Control control : session.overrides().controls()) {
            table.row(control.path(), control.text() + (control.overridden() ? " (set)" : ""), range(control));
        }
        printer.result(table.orElse("no knobs: make one with knob('name', 0.5), or label a node with .as('name')"));
    }

    private static String range(Control control) {
        return switch (control.kind()) {
            case NUMBER, WHOLE_NUMBER -> Argument.format(control.min()) + " to " + Argument.format(control.max());
            case MENU -> String.join(", ", control.options());
            case SWITCH, COLOR, OTHER -> "";
        };
    }

    private void set(Argument argument) {
        if (argument.isEmpty()) {
            TextTable table = new TextTable();
            session.overrides().all().forEach(table::row);
            printer.result(table.orElse("no overrides"));
            return;
        }
        String text = argument.text();
        String path = text.split("[\\s=]", 2)[0];
        String value = text.substring(path.length()).replaceFirst("^\\s*=?\\s*", "");
        if (path.isEmpty() || value.isEmpty()) {
            throw argument.mistake("needs a path and a value");
        }
        session.overrides().set(path, value);
        preview.changed();
    }

    private void unset(Argument argument) {
        if (argument.isEmpty()) {
            throw argument.wrong("a path");
        }
        boolean all = argument.text().equals("--all");
        List.copyOf(all ? session.overrides().all().keySet() : List.of(argument.text()))
                .forEach(session.overrides()::unset);
        preview.changed();
    }

    private void learn(Argument argument) {
        if (argument.isEmpty()) {
            TextTable table = new TextTable();
            for (Map.Entry<String, MidiControl> bound :
                    devices.learning().bindings().entrySet()) {
                table.row(
                        bound.getKey(),
                        "CC " + bound.getValue().number(),
                        "channel " + bound.getValue().channel());
            }
            printer.result(table.orElse("no MIDI control has been learned"));
            return;
        }
        List<String> turnable = session.overrides().controls().stream()
                .filter(control -> control.kind() != Control.Kind.COLOR && control.kind() != Control.Kind.OTHER)
                .map(Control::path)
                .toList();
        String path = resolve(argument.text(), turnable, "number, switch or menu");
        devices.learning().learn(path);
        printer.notice("move a MIDI control to bind it to " + path);
    }

    private void unlearn(Argument argument) {
        if (argument.isEmpty()) {
            throw argument.wrong("a path");
        }
        devices.learning().forget(resolve(argument.text(), devices.learning().paths(), "learned path"));
    }

    /** As everywhere, a path may leave out leading labels where only one matches. */
    private static String resolve(String path, List<String> known, String kind) {
        List<String> matches = known.contains(path)
                ? List.of(path)
                : known.stream().filter(full -> full.endsWith("." + path)).toList();
        if (matches.isEmpty()) {
            throw new UserError("no " + kind + " is named '" + path + "'" + NameHints.choices(path, known));
        }
        if (matches.size() > 1) {
            throw new UserError("'" + path + "' could be any of " + NameHints.list(matches));
        }
        return matches.get(0);
    }
}
