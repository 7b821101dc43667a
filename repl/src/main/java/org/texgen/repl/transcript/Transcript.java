package org.texgen.repl.transcript;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Signature;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;
import org.texgen.script.Scene;
import org.texgen.script.Script;
import org.texgen.script.syntax.Statement;

/** What has been typed and loaded, in order. It holds only text, and keeps no scene alive. Safe for any thread. */
public final class Transcript {
    private final Script repl;
    private final List<Event> events = new ArrayList<>();
    private final Map<Scene, Event> makers = new WeakHashMap<>();
    private int serial;

    public Transcript(Script repl) {
        this.repl = repl;
    }

    /** Notes an entry that has run. */
    public synchronized void ran(String code, Optional<Scene> scene) {
        Event entry = new Event.Entry(serial++, code, scene.isPresent(), holder(scene, repl.names()));
        events.add(entry);
        scene.ifPresent(shown -> makers.put(shown, entry));
    }

    /** Notes the statements of an entry that ran before a mistake, since their names stay. */
    public synchronized void failed(String code, String name, UserError mistake) {
        // The last place in the report is the outermost call.
        Matcher place = Pattern.compile(Pattern.quote(name) + ":(\\d+):(\\d+)").matcher(mistake.report());
        int offset = 0;
        while (place.find() && !mistake.getMessage().startsWith("syntax error")) {
            int before = code.lines()
                    .limit(Integer.parseInt(place.group(1)) - 1L)
                    .mapToInt(line -> line.length() + 1)
                    .sum();
            offset = before + Integer.parseInt(place.group(2)) - 1;
        }
        int stop = offset;
        Statement.split(code).stream()
                .filter(statement -> statement.end() <= stop)
                .reduce((earlier, later) -> later)
                .ifPresent(last -> ran(code.substring(0, last.end()), Optional.empty()));
    }

    /** Notes a script's scene, before it is shown. */
    public synchronized void made(Scene scene) {
        Script script = scene.script();
        Event load = new Event.Load(
                script.file(),
                script.text(),
                Set.copyOf(script.exportedNames()),
                script.ownSignatures().stream().map(Signature::callName).collect(Collectors.toSet()),
                holder(Optional.of(scene), scene.outputs()),
                script.filesRead().keySet());
        makers.put(scene, load);
    }

    /** Notes that the REPL has that script's names. It replaces the load before, if nothing was typed between them. */
    public synchronized void adopted(Scene scene) {
        Path file = scene.script().file();
        for (int at = events.size() - 1; at >= 0 && !(events.get(at) instanceof Event.Entry); at--) {
            if (events.get(at) instanceof Event.Setting setting
                    && setting.names().findAny().isPresent()) {
                break;
            } else if (events.get(at) instanceof Event.Load earlier
                    && earlier.file().equals(file)) {
                events.remove(at);
            }
        }
        events.add(Objects.requireNonNull(makers.get(scene)));
    }

    /** Notes an override that was typed. */
    public synchronized void set(String path, String expression) {
        events.removeIf(event ->
                event instanceof Event.Setting setting && setting.path().equals(path));
        events.add(new Event.Setting(serial++, path, expression));
    }

    private static String holder(Optional<Scene> scene, Map<String, Value> named) {
        return scene.flatMap(Scene::shown)
                .flatMap(shown -> named.entrySet().stream()
                        .filter(entry -> entry.getValue() == shown)
                        .map(Map.Entry::getKey)
                        .filter(name -> !Scene.isNested(name))
                        .findFirst())
                .or(() -> scene.map(Scene::shownExpression))
                .orElse("");
    }

    /**
     * What is done to a scene's picture, with every value as a JavaScript expression.
     *
     * @param view the parameters of a material's lit view
     * @param material whether the scene shows a material, rather than a texture
     */
    public record FinalSettings(
            Map<String, String> overrides,
            Map<String, String> view,
            boolean material,
            boolean exact,
            @Nullable Size size) {}

    /** A script to be saved as {@code target}, which shows the scene's picture. */
    public String script(Scene scene, FinalSettings finish, Path target) {
        List<Event> all;
        Event maker;
        synchronized (this) {
            maker = Objects.requireNonNull(makers.get(scene));
            all = new ArrayList<>(events);
        }
        if (!all.contains(maker)) {
            // An older save that :undo has gone back to.
            all.add(0, maker);
        }
        return new ModuleWriter(all, maker, target.toAbsolutePath().normalize(), repl).text(new TrailingCalls(finish));
    }
}
