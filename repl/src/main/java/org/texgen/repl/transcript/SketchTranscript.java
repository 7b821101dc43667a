package org.texgen.repl.transcript;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texgen.script.Scene;
import org.texgen.script.syntax.ReplEntry;

/** The Hydra sketch that was loaded and the entries after it, as one sketch. It keeps no scene alive. Safe for any thread. */
public final class SketchTranscript {

    private static final Pattern ONLY_LOOKS = Pattern.compile("[\\w.\\s]*");

    /** A text, after those before it. */
    private record Part(@Nullable Part before, String code) {}

    private final Map<Scene, Part> makers = new WeakHashMap<>();
    private @Nullable Part last;

    /** Starts again from a file's sketch. */
    public synchronized void loaded(Scene scene) {
        last = null;
        ran(scene.script().text(), Optional.of(scene));
    }

    public synchronized void ran(String code, Optional<Scene> scene) {
        if (scene.isEmpty() && ONLY_LOOKS.matcher(code).matches()) {
            return;
        }
        last = new Part(last, code);
        scene.ifPresent(shown -> makers.put(shown, last));
    }

    /** The sketch that gives a scene, if one has made it. */
    public synchronized Optional<String> sketchOf(Scene scene) {
        Deque<String> parts = new ArrayDeque<>();
        for (Part part = makers.get(scene); part != null; part = part.before) {
            parts.push(part.code.strip());
        }
        return parts.size() < 2
                ? parts.stream().map(only -> only + "\n").findFirst()
                : Optional.of(parts.stream().map(SketchTranscript::besideOthers).collect(Collectors.joining()));
    }

    /** An entry may declare a name again, and must not be read as going on from the line before. */
    private static String besideOthers(String code) {
        return (code.matches("(?s)[(\\[`+-].*") ? ";" : "")
                + ReplEntry.of(code).code().replaceAll("(?m)^var +", "var ") + "\n";
    }
}
