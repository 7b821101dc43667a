package org.texgen.repl.transcript;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.script.Script;
import org.texgen.script.describe.ApiCatalog;
import org.texgen.script.syntax.JsString;
import org.texgen.script.syntax.Statement;

/** Writes the events of a session as one module, which ends by showing the picture that one of them made. */
final class ModuleWriter {
    private final List<Event> events;
    private final Event maker;
    private final Path target;
    private final Script repl;
    private final PathRewriter fromHere;
    private final FreshNames fresh;
    private final String picture;
    private final ShowCallRewriter showCalls;
    /** What the events come to, by their indices. */
    private final List<String> parts = new ArrayList<>();

    private boolean pictureIsAssigned;

    ModuleWriter(List<Event> events, Event maker, Path target, Script repl) {
        this.events = events;
        this.maker = maker;
        this.target = target;
        this.repl = repl;
        this.fromHere = new PathRewriter(
                Path.of("").toAbsolutePath(),
                target.resolveSibling(""),
                repl.filesRead().keySet());
        this.fresh = new FreshNames(events);
        this.picture = fresh.name("picture");
        this.showCalls = new ShowCallRewriter(picture, events);
    }

    String text(TrailingCalls trailingCalls) {
        EntryCopier entries = new EntryCopier(events, repl, showCalls, fromHere);
        for (Event event : events) {
            parts.add(event instanceof Event.Entry entry ? entries.copy(entry, entry.equals(maker)) : "");
        }
        keepValues(trailingCalls);
        String methods = fromHere.apply(trailingCalls.text());
        List<Snippet> users = Stream.concat(parts.stream(), Stream.of(methods))
                .map(Snippet::new)
                .toList();
        for (int at = 0; at < events.size(); at++) {
            if (events.get(at) instanceof Event.Load load) {
                parts.set(at, loaded(load, at, users));
            }
        }
        String body = parts.stream().filter(part -> !part.isBlank()).collect(Collectors.joining("\n"));
        String whole = (pictureIsAssigned ? "let " + picture + ";\n" : "") + shown(body, methods);
        return DeclarationRewriter.mend(whole, repl.names().keySet(), builtInGlobals(), fresh) + "\n";
    }

    private Set<String> builtInGlobals() {
        Set<String> globals = new ApiCatalog(repl).globals();
        repl.ownSignatures().stream()
                .map(Signature::callName)
                .filter(own ->
                        repl.builtInNames().stream().map(Signature::callNameOf).noneMatch(own::equals))
                .forEach(globals::remove);
        return globals;
    }

    /** Keeps an override's value in a constant, where the names in it change after it was set. */
    private void keepValues(TrailingCalls trailingCalls) {
        for (int at = 0; at < events.size(); at++) {
            List<Event> later = events.subList(at + 1, events.size());
            if (events.get(at) instanceof Event.Setting setting
                    && trailingCalls.has(setting)
                    && setting.names().anyMatch(name -> later.stream().anyMatch(event -> event.binds(name)))) {
                String name = fresh.name("value");
                parts.set(at, "const " + name + " = " + fromHere.apply(setting.code()) + ";");
                trailingCalls.replace(setting, name);
            }
        }
    }

    /** The body, and the call of show after it. */
    private String shown(String body, String trailingCalls) {
        Snippet code = new Snippet(body);
        Statement last = ShowCallRewriter.last(code.statements()).orElse(null);
        if (last != null && last.is(0, "const") && last.is(1, picture)) {
            Statement value =
                    new Statement(last.tokens().subList(3, last.tokens().size()));
            code.replace(
                    last,
                    "show(" + (trailingCalls.isEmpty() ? value.in(body) : value.beforeDot(body)) + trailingCalls + ")");
            return code.changed();
        } else if (code.usesVariable(picture)) {
            return body + "\nshow(" + picture + trailingCalls + ");";
        }
        // It was shown from inside a block or a function.
        if (trailingCalls.isEmpty()) {
            return body;
        }
        return "let " + picture + ";\n" + showCalls.noting(body) + "\nshow(" + picture + trailingCalls + ");";
    }

    /** A script as an import; or as a copy, if the picture is its own or the file is no longer what ran. */
    private String loaded(Event.Load load, int at, List<Snippet> users) {
        Set<String> needed = new TreeSet<>(load.exports());
        needed.addAll(load.operators());
        needed.removeIf(name -> name.equals("default") || !isUsed(name, load, at, users));
        boolean makes = load.equals(maker) && at == events.lastIndexOf(maker);
        if (needed.isEmpty() && !makes) {
            return "";
        }
        if (load.code().isEmpty()) {
            throw new UserError("cannot export what comes from " + SourceFiles.display(load.file())
                    + ": a compact graph has no source. :save writes the picture");
        }
        needed.retainAll(load.exports());
        String names = "{ " + String.join(", ", needed) + " }";
        boolean redefined =
                load.operators().stream().anyMatch(name -> users.stream().anyMatch(user -> user.hasString(name)));
        if (!makes && !redefined && !load.file().equals(target) && isUnchanged(load)) {
            String from = JsString.of(fromHere.specifier(load.file().toString()));
            return "import " + (needed.isEmpty() ? "" : names + " from ") + from + ";";
        }
        String text = new PathRewriter(load.file().resolveSibling(""), fromHere.to(), load.files())
                .apply(load.code())
                .replaceFirst("^#!.*", "")
                .strip();
        boolean alone = needed.isEmpty()
                && parts.stream().allMatch(String::isBlank)
                && events.stream().filter(Event.Load.class::isInstance).count() == 1;
        ScriptCopy copy = new ScriptCopy(load, text, showCalls, fresh);
        pictureIsAssigned |= makes && !alone;
        return alone ? copy.alone() : copy.enclosed(makes, needed);
    }

    /** Whether a name that the load gave is used before another load gives it anew. */
    private boolean isUsed(String name, Event.Load load, int at, List<Snippet> users) {
        int next = at + 1;
        while (next < events.size() && !(events.get(next) instanceof Event.Load later && later.binds(name))) {
            next++;
        }
        // An earlier entry's function sees the last load's names too.
        List<Snippet> readers = next == events.size() ? users : users.subList(at + 1, next);
        return readers.stream()
                .anyMatch(user -> load.operators().contains(name) ? user.mentions(name) : user.usesVariable(name));
    }

    private static boolean isUnchanged(Event.Load load) {
        try {
            return new SourceFiles().text(load.file()).text().equals(load.code());
        } catch (UserError gone) {
            return false;
        }
    }
}
