package org.texgen.repl.console.command;

import java.util.Optional;
import org.texgen.repl.live.Session;
import org.texgen.script.describe.Help;
import org.texgen.script.describe.SketchCatalog;
import org.texgen.script.hydra.Sketch;

/** {@code :help}, on the console itself and on any name. */
final class ConsoleHelp {
    private static final String INDEX = "all";
    private static final String OF_SCRIPTS = """
            Type JavaScript. A texture is shown, and any other value is printed:

              noise(4).colorize('navy', 'gold')
              .warp(cells(), lfo(0.1).mul(0.2))     a leading dot goes on from the line before""";
    private static final String OF_SKETCHES = """
            Type or paste a Hydra sketch. Each entry adds to what is running:

              osc(20, 0.1, 1).kaleid(5).out()
              .modulate(noise(3), knob('warp', 0.1)).out()     a leading dot goes on from the chain before""";
    private static final String OVERVIEW = """
            %s

            %s
            Tab completes. Alt-Enter adds a line. Ctrl-R searches the history.
            Ctrl-C stops what is running. ':help all' lists every operator.""";

    private final Session session;
    private final CommandRegistry commands;
    private final Printer printer;

    ConsoleHelp(Session session, CommandRegistry commands, Printer printer) {
        this.session = session;
        this.commands = commands;
        this.printer = printer;
    }

    Command command() {
        return Command.of(
                        "help",
                        "[NAME|all]",
                        "Explain an operator, a category or a command",
                        argument -> printer.result(about(argument.text())))
                .taking(Command.ArgumentKind.NAME);
    }

    private String about(String name) {
        Help help = new Help(session.repl(), printer.columns());
        Optional<SketchCatalog> sketch = session.sketch().map(Sketch::functions).map(SketchCatalog::new);
        if (name.isEmpty()) {
            return OVERVIEW.formatted(sketch.isPresent() ? OF_SKETCHES : OF_SCRIPTS, commands.listing());
        } else if (name.equals(INDEX)) {
            return sketch.map(help::index).orElseGet(help::index);
        } else if (name.startsWith(":")) {
            return describe(commands.require(name.substring(1)));
        }
        Optional<String> command = commands.find(name).map(ConsoleHelp::describe);
        return command.isPresent()
                        && !help.names().contains(name)
                        && sketch.flatMap(names -> names.find(name)).isEmpty()
                ? command.get()
                : sketch.map(names -> help.about(name, names)).orElseGet(() -> help.about(name))
                        + command.map(text -> "\n\n" + text).orElse("");
    }

    private static String describe(Command command) {
        boolean listed = command.options().stream().allMatch(command.usage()::contains);
        return command.synopsis() + "\n  " + command.summary() + "."
                + (listed ? "" : "\n  " + String.join(" ", command.options()));
    }
}
