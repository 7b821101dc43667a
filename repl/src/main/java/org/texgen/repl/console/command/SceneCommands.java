package org.texgen.repl.console.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.texgen.core.image.OutputFile;
import org.texgen.core.signal.Tick;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.repl.console.command.Command.ArgumentKind;
import org.texgen.repl.export.ChangedFiles;
import org.texgen.repl.live.SceneSources;
import org.texgen.repl.live.Session;
import org.texgen.script.Language;
import org.texgen.script.files.Destination;
import org.texgen.script.files.ExportOptions;

/** The commands that choose the scene, write it out and look inside it. */
final class SceneCommands {
    private final Session session;
    private final Printer printer;
    private final TerminalPreview preview;
    private final Map<Path, String> exported = new HashMap<>();

    SceneCommands(Session session, Printer printer, TerminalPreview preview) {
        this.session = session;
        this.printer = printer;
        this.preview = preview;
    }

    List<Command> choosing() {
        return List.of(
                Command.of("load", "[FILE]", "Load a script and follow it, or reload", this::load)
                        .taking(ArgumentKind.FILE),
                Command.of(
                        "undo",
                        "",
                        "Go back to the scene before",
                        argument -> walked(session.scenes().undo(), "undo")),
                Command.of(
                        "redo",
                        "",
                        "Go forward again",
                        argument -> walked(session.scenes().redo(), "redo")),
                Command.of("size", "[W[xH]|auto]", "Fix the picture's size, or print it", this::size)
                        .offering("auto"),
                Command.of("exact", "[on|off]", "Keep the picture sharp at any zoom", this::exact)
                        .offering("on", "off"),
                Command.of("hydra", "[on|off]", "Take entries as Hydra sketches", this::hydra)
                        .offering("on", "off"),
                Command.of("preview", "[on|off]", "Show the picture in the terminal", this::preview)
                        .offering("on", "off"));
    }

    List<Command> writing() {
        return List.of(
                Command.of(
                                "save",
                                "FILE|DIR/ [--size N] [--depth 16] ...",
                                "Write files as render does, with its options",
                                this::save)
                        .taking(ArgumentKind.FILE)
                        .accepting(Stream.concat(ExportOptions.NAMES.stream(), Stream.of("output"))
                                .toList()),
                Command.of("export", "FILE.js [--force]", "Write what was typed as a script", this::export)
                        .taking(ArgumentKind.FILE)
                        .accepting(List.of("force")),
                Command.of("record", "FILE|stop", "Record a video, or raw frames to a pipe", this::record)
                        .taking(ArgumentKind.FILE)
                        .offering("stop"));
    }

    List<Command> inspecting() {
        return List.of(
                Command.of("graph", "[dot|FILE.dot]", "Print the plan, or write it for Graphviz", this::graph)
                        .taking(ArgumentKind.FILE)
                        .offering("dot"),
                Command.of(
                        "glsl",
                        "",
                        "Print the shaders",
                        argument -> printer.result(session.inspector().glsl())),
                Command.of(
                        "stats",
                        "",
                        "Print passes, memory, cache hits and times",
                        argument -> printer.result(session.inspector().stats())));
    }

    private void load(Argument argument) {
        if (!argument.isEmpty() || !session.scenes().reload()) {
            session.scenes().load(argument.file());
        }
        preview.changed();
    }

    private void walked(boolean moved, String verb) {
        if (moved) {
            preview.changed();
        } else {
            printer.notice("nothing to " + verb);
        }
    }

    private void size(Argument argument) {
        if (argument.isEmpty()) {
            printer.result(session.size().toString());
        } else {
            session.resize(argument.text().equals("auto") ? null : argument.size());
            preview.changed();
        }
    }

    private void exact(Argument argument) {
        if (argument.isEmpty()) {
            printer.result(session.isExact() ? "on" : "off");
        } else {
            session.setExact(argument.word().equals("on"));
            preview.changed();
        }
    }

    private void hydra(Argument argument) {
        if (argument.isEmpty()) {
            printer.result(session.scenes().language() == Language.HYDRA ? "on" : "off");
        } else {
            session.scenes().speak(argument.word().equals("on") ? Language.HYDRA : Language.SCRIPT);
        }
    }

    private void preview(Argument argument) {
        if (argument.isEmpty()) {
            preview.show();
        } else {
            preview.turn(argument.word().equals("on"));
            preview.changed();
        }
    }

    private void save(Argument argument) {
        Map<String, List<String>> words = new HashMap<>();
        words.put(
                "compress",
                argument.optionalValue("compress", ExportOptions::isCompression).stream()
                        .map(value -> value.isEmpty() ? ExportOptions.AUTO : value)
                        .toList());
        ExportOptions.NAMES.forEach(name -> words.computeIfAbsent(name, argument::values));
        String output = argument.values("output").stream().findFirst().orElse(null);
        Destination destination = Destination.of(argument.file(), argument.unquoted());
        List<Path> files = session.inspector().save(ExportOptions.read(destination, words, "--"), output);
        printer.notice("saved " + ChangedFiles.describe(files));
    }

    private void export(Argument argument) {
        boolean force = argument.flag("force");
        Path file = argument.file();
        if (!file.toString().matches(".*\\.(m?js|hydra)")) {
            throw argument.wrong("a file whose name ends in .js, or for a sketch in .hydra");
        }
        Path key = file.toAbsolutePath().normalize();
        if (!force && holdsOtherWork(key)) {
            throw new UserError(file + " is there already; add --force to replace it");
        }
        SceneSources.ExportResult result = session.scenes().export(file);
        exported.put(key, textOf(key));
        printer.notice("exported " + file);
        List<String> omissions = new ArrayList<>(result.omissions());
        if (session.clock().bpm() != Tick.DEFAULT_BPM) {
            omissions.add("the tempo of " + Argument.format(session.clock().bpm()) + " bpm");
        }
        omissions.forEach(omission -> printer.notice("warning: " + file + " leaves out " + omission));
        result.doubt().ifPresent(reason -> printer.error(new UserError(file + " " + reason).report()));
    }

    /** Whether the file has anything in it but this session's last export. */
    private boolean holdsOtherWork(Path file) {
        return Files.isRegularFile(file) && !textOf(file).equals(exported.getOrDefault(file, ""));
    }

    private static String textOf(Path file) {
        return new SourceFiles().text(file).text();
    }

    private void record(Argument argument) {
        if (!argument.isEmpty() && !argument.text().equals("stop")) {
            session.startRecording(argument.file());
        } else if (!session.stopRecording()) {
            throw new UserError("nothing is being recorded; start with :record FILE");
        }
    }

    private void graph(Argument argument) {
        if (argument.isEmpty() || argument.text().equals("dot")) {
            printer.result(session.inspector().graph(!argument.isEmpty()));
            return;
        }
        Path file = argument.file();
        if (!file.toString().matches(".*\\.(dot|gv)")) {
            throw argument.wrong("dot, or a file whose name ends in .dot or .gv");
        }
        OutputFile.write(file, session.inspector().graph(true));
        printer.notice("saved " + file);
    }
}
