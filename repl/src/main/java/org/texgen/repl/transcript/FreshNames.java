package org.texgen.repl.transcript;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes up names that none of a session's code uses. */
final class FreshNames {
    private final Set<String> taken = new HashSet<>();

    FreshNames(List<Event> events) {
        events.forEach(event -> new Snippet(event.code()).variables().forEach(name -> taken.add(name.text())));
    }

    String name(String stem) {
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
