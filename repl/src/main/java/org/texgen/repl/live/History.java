package org.texgen.repl.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The latest good scenes, and the place among them. A new one goes to the end, so that undoing loses nothing. */
final class History<T> {
    static final int MOST_KEPT = 32;

    private final List<T> entries = new ArrayList<>();
    private int at = -1;

    synchronized List<T> all() {
        return List.copyOf(entries);
    }

    /** The present entry, or the one so many steps after it. */
    synchronized Optional<T> peek(int steps) {
        int index = at + steps;
        return index >= 0 && index < entries.size() ? Optional.of(entries.get(index)) : Optional.empty();
    }

    /** Puts an entry in the place of the present one. */
    synchronized void replace(T entry) {
        entries.set(at, entry);
    }

    /** Goes to an entry that is kept, else adds it so that one step back leads to the present one. */
    synchronized void visit(T entry) {
        if (!entries.contains(entry)) {
            if (at >= 0) {
                entries.add(entries.remove(at));
            }
            entries.add(entry);
            if (entries.size() > MOST_KEPT) {
                entries.remove(0);
            }
        }
        at = entries.indexOf(entry);
    }
}
