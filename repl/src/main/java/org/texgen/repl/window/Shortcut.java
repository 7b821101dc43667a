package org.texgen.repl.window;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The window's keys. */
enum Shortcut {
    HELP("this list", "h", "?", "F1"),
    PANEL("the panel", "p", "Tab"),
    FULLSCREEN("fullscreen", "f", "F11"),
    ESCAPE("close what is open, else leave fullscreen", "Esc"),
    ERRORS("show or hide errors", "e"),
    PAUSE("pause", "Space"),
    UNDO("the scene before", "z"),
    REDO("the scene after", "y"),
    NEXT_OUTPUT("next output", "o", "Right"),
    PREVIOUS_OUTPUT("previous output", "Left"),
    TILES("3 x 3 tiles", "t"),
    CHANNEL("one channel; again for all", "r", "g", "b", "a"),
    PROBE("the pixel under the pointer", "i"),
    ZOOM("zoom, as the wheel does; drag to pan", "+", "=", "-"),
    FIT("fit the window, and reset the camera", "0"),
    LIT("a material lit or flat; drag to turn it", "l"),
    SHAPE("next shape for a material", "m"),
    ADAPTIVE("lower the resolution when frames are late", "d"),
    SCREENSHOT("save the picture", "s");

    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> keys;

    Shortcut(String meaning, String... keys) {
        this.meaning = meaning;
        this.keys = List.of(keys);
    }

    static Optional<Shortcut> of(String key) {
        return Stream.of(values()).filter(it -> it.keys.contains(key)).findFirst();
    }

    static List<String> list() {
        return Arrays.stream(values())
                .map(it -> String.format("%-8s %s", String.join(" ", it.keys), it.meaning))
                .toList();
    }
}
