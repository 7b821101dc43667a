package org.texgen.repl.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texgen.script.Scene;

/** The latest good scenes, and the place among them. A new one goes to the end, so that undoing loses nothing. */
final class SceneHistory {
    static final int MOST_KEPT = 32;

    private final List<Scene> scenes = new ArrayList<>();
    private int at = -1;

    synchronized List<Scene> all() {
        return List.copyOf(scenes);
    }

    /** The present scene, or the one so many steps after it. */
    synchronized Optional<Scene> peek(int steps) {
        int index = at + steps;
        return index >= 0 && index < scenes.size() ? Optional.of(scenes.get(index)) : Optional.empty();
    }

    /** Puts a scene in the place of the present one. */
    synchronized void replace(Scene scene) {
        scenes.set(at, scene);
    }

    /** Goes to a scene that is kept, else adds it so that one step back leads to the present one. */
    synchronized void visit(Scene scene) {
        if (!scenes.contains(scene)) {
            if (at >= 0) {
                scenes.add(scenes.remove(at));
            }
            scenes.add(scene);
            if (scenes.size() > MOST_KEPT) {
                scenes.remove(0);
            }
        }
        at = scenes.indexOf(scene);
    }
}
