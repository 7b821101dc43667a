package org.texgen.repl.transcript;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texgen.core.signal.FunctionSignal;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.script.Script;
import org.texgen.script.describe.Catalog;
import org.texgen.script.syntax.JsToken;
import org.texgen.script.syntax.Statement;

/** Writes the steps of a session as one module, which ends by showing the picture that one of them made. */
final class Export {
    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final Set<String> DEFINING = Set.of("filter", "subroutine", "loadFilter");
    private static final Set<String> READING = Set.of("log", "save", "stats", "pixel");
    /** A knob that takes its value from an earlier declaration. */
    private static final Pattern KNOB_BY_NAME = Pattern.compile("knob\\([^,()]*\\)");

    private final List<Step> steps;
    private final Step maker;
    private final Transcript.Finish finish;
    private final Path target;
    private final Path folder;
    private final Script repl;
    private final Set<String> builtInGlobals = new HashSet<>();
    private final Set<String> harmless = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final String picture;
    private final Showing showing;
    /** What the steps come to, by their indices. */
    private final List<String> parts = new ArrayList<>();

    private boolean pictureIsAssigned;

    Export(List<Step> steps, Step maker, Transcript.Finish finish, Path target, Script repl) {
        this.steps = steps;
        this.maker = maker;
        this.finish = finish;
        this.target = target;
        this.folder = target.resolveSibling("");
        this.repl = repl;
        for (String name : new Catalog(repl).names()) {
            builtInGlobals.add(name.split("\\.", 2)[0]);
            harmless.add(name.substring(name.indexOf('.') + 1));
        }
        builtInGlobals.removeAll(List.of("texture", "signal"));
        repl.ownSignatures().stream()
                .filter(own -> !repl.builtInNames().contains(own.name()))
                .forEach(own -> builtInGlobals.remove(own.name()));
        harmless.removeAll(DEFINING);
        harmless.removeIf(name -> repl.names().get(name) instanceof FunctionSignal);
        if (steps.stream().anyMatch(step -> KNOB_BY_NAME.matcher(step.code()).find())) {
            harmless.remove("knob");
        }
        steps.forEach(step -> new Code(step.code()).variables().forEach(name -> taken.add(name.text())));
        this.picture = fresh("picture");
        this.showing = new Showing(picture, steps);
    }

    private String fresh(String stem) {
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + number;
        }
        return name;
    }

    String text() {
        steps.forEach(step -> parts.add(step instanceof Step.Entry entry ? typed(entry) : ""));
        Map<String, String> values = settledValues();
        String ending = ending(values);
        List<Code> users = new ArrayList<>(parts.stream().map(Code::new).toList());
        users.add(new Code(ending));
        for (int at = 0; at < steps.size(); at++) {
            if (steps.get(at) instanceof Step.Load load) {
                parts.set(at, loaded(load, at, users));
            }
        }
        String body = parts.stream().filter(part -> !part.isBlank()).collect(Collectors.joining("\n"));
        String whole = (pictureIsAssigned ? "let " + picture + ";\n" : "") + shown(body, ending);
        return Declarations.mend(whole, repl.names().keySet(), builtInGlobals, this::fresh) + "\n";
    }

    private String fromHere(String code) {
        return Code.moved(code, HERE, folder, repl.filesRead().keySet());
    }

    /** An entry without the statements that only looked at something. */
    private String typed(Step.Entry entry) {
        String text = hoisted(fromHere(entry.code()).strip());
        Code code = new Code(text);
        List<Statement> statements = code.statements();
        Optional<Statement> shown = entry.shows() ? showing.statement(code, true) : Optional.empty();
        boolean makes = entry.equals(maker);
        for (Statement statement : statements) {
            boolean shows = shown.filter(statement::equals).isPresent();
            if (shows && makes) {
                code.replace(statement, "const " + picture + " = " + Showing.expression(statement, text));
            } else if (onlyLooks(statement, code, shows)) {
                code.remove(statement);
            } else if (statement.is(0, "export") && statement.is(1, "default")) {
                code.replace(statement, Showing.expression(statement, text));
            }
        }
        String kept = Statement.split(code.changed()).isEmpty()
                ? ""
                : Code.terminated(code.changed().strip());
        return makes && shown.isEmpty() ? kept + showing.heldBy(entry.holder()) : kept;
    }

    /** Puts functions that the entry uses before it defines them first, since they may become variables. */
    private static String hoisted(String text) {
        Code code = new Code(text);
        StringBuilder first = new StringBuilder();
        for (Statement statement : code.statements()) {
            if (statement.keyword().equals("function")
                    && statement.declared().stream()
                            .anyMatch(
                                    name -> new Code(text.substring(0, statement.start())).usesVariable(name.text()))) {
                first.append(code.of(statement)).append('\n');
                code.remove(statement);
            }
        }
        return first + code.changed();
    }

    private boolean onlyLooks(Statement statement, Code whole, boolean shows) {
        Code code = new Code(whole.of(statement));
        List<JsToken> calls = code.calls();
        boolean looks = shows
                || calls.isEmpty()
                || calls.stream().anyMatch(call -> call.depth() == 0 && READING.contains(call.text()));
        return looks
                && statement.isExpression()
                && !statement.is(0, "delete")
                && !code.assignsAnything()
                && calls.stream().allMatch(call -> harmless.contains(call.text()));
    }

    /** Each override's expression, or a constant set in its place where its names change afterwards. */
    private Map<String, String> settledValues() {
        Map<String, String> values = new HashMap<>(finish.overrides());
        finish.view().forEach((name, value) -> values.put("view." + name, value));
        for (int at = 0; at < steps.size(); at++) {
            if (steps.get(at) instanceof Step.Setting setting && setting.code().equals(values.get(setting.path()))) {
                List<Step> later = steps.subList(at + 1, steps.size());
                boolean changes = new Code(setting.code())
                        .variables().stream()
                                .anyMatch(name -> later.stream().anyMatch(step -> binds(step, name.text())));
                if (changes) {
                    String name = fresh("value");
                    parts.set(at, "const " + name + " = " + fromHere(setting.code()) + ";");
                    values.put(setting.path(), name);
                }
            }
        }
        return values;
    }

    private static boolean binds(Step step, String name) {
        if (step instanceof Step.Load load) {
            return load.exports().contains(name) || load.operators().contains(name);
        }
        Code code = new Code(step.code());
        return code.variables().stream().anyMatch(use -> use.is(name) && code.assigns(use))
                || code.statements().stream()
                        .anyMatch(statement -> statement.declared().stream().anyMatch(token -> token.is(name)));
    }

    /** The methods that follow the picture. */
    private String ending(Map<String, String> values) {
        StringBuilder ending = new StringBuilder();
        if (!finish.overrides().isEmpty()) {
            ending.append(".with(" + object(finish.overrides().keySet(), "", values) + ")");
        }
        if (!finish.view().isEmpty()) {
            ending.append((finish.material() ? ".view(" : ".with(")
                    + object(finish.view().keySet(), "view.", values) + ")");
        } else if (finish.material() && finish.size() != null) {
            ending.append(".view()");
        }
        if (finish.size() != null) {
            int width = finish.size().width();
            ending.append(".size(" + width
                    + (width == finish.size().height()
                            ? ""
                            : ", " + finish.size().height()) + ")");
        }
        return fromHere(ending.toString());
    }

    private static String object(Collection<String> keys, String prefix, Map<String, String> values) {
        return keys.stream()
                .map(key ->
                        (key.matches("[A-Za-z_$][\\w$]*") ? key : Code.quoted(key)) + ": " + values.get(prefix + key))
                .collect(Collectors.joining(", ", "{ ", " }"));
    }

    /** The body, and the call of show after it. */
    private String shown(String body, String ending) {
        Code code = new Code(body);
        Statement last = Showing.last(code.statements()).orElse(null);
        if (last != null && last.is(0, "const") && last.is(1, picture)) {
            String value = body.substring(last.tokens().get(3).start(), last.end());
            boolean chain = last.tokens().stream()
                    .skip(3)
                    .allMatch(token -> token.depth() > 0 || token.isName() || ".()[]".contains(token.text()));
            code.replace(last, "show(" + (chain || ending.isEmpty() ? value : "(" + value + ")") + ending + ")");
            return code.changed();
        } else if (code.usesVariable(picture)) {
            return body + "\nshow(" + picture + ending + ");";
        }
        // It was shown from inside a block or a function.
        if (ending.isEmpty()) {
            return body;
        }
        return "let " + picture + ";\n" + showing.noting(body) + "\nshow(" + picture + ending + ");";
    }

    /** A script as an import; or as a copy, if the picture is its own or the file is no longer what ran. */
    private String loaded(Step.Load load, int at, List<Code> users) {
        Set<String> needed = new TreeSet<>(load.exports());
        needed.addAll(load.operators());
        needed.removeIf(name -> name.equals("default") || !isUsed(name, load, at, users));
        boolean makes = load.equals(maker) && at == steps.lastIndexOf(maker);
        if (needed.isEmpty() && !makes) {
            return "";
        }
        needed.retainAll(load.exports());
        String names = "{ " + String.join(", ", needed) + " }";
        boolean redefined =
                load.operators().stream().anyMatch(name -> users.stream().anyMatch(user -> user.hasString(name)));
        if (!makes && !redefined && !load.file().equals(target) && isUnchanged(load)) {
            String from = Code.quoted(Code.specifier(Code.relative(folder, load.file())));
            return "import " + (needed.isEmpty() ? "" : names + " from ") + from + ";";
        }
        String text = Code.moved(load.code(), load.file().resolveSibling(""), folder, load.files())
                .replaceFirst("^#!.*", "")
                .strip();
        boolean alone = needed.isEmpty()
                && parts.stream().allMatch(String::isBlank)
                && steps.stream().filter(Step.Load.class::isInstance).count() == 1;
        ScriptCopy copy = new ScriptCopy(load, text, showing, this::fresh);
        pictureIsAssigned |= makes && !alone;
        return alone ? copy.alone() : copy.enclosed(makes, needed);
    }

    /** Whether a name that the load gave is used before another load gives it anew. */
    private boolean isUsed(String name, Step.Load load, int at, List<Code> users) {
        int next = at + 1;
        while (next < steps.size() && !(steps.get(next) instanceof Step.Load && binds(steps.get(next), name))) {
            next++;
        }
        // An earlier entry's function sees the last load's names too.
        List<Code> readers = next == steps.size() ? users : users.subList(at + 1, next);
        return readers.stream()
                .anyMatch(user -> load.operators().contains(name) ? user.mentions(name) : user.usesVariable(name));
    }

    private static boolean isUnchanged(Step.Load load) {
        try {
            return new SourceFiles().text(load.file()).text().equals(load.code());
        } catch (UserError gone) {
            return false;
        }
    }
}
