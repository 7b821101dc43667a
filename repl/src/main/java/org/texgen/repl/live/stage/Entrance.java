package org.texgen.repl.live.stage;

/** How a cue comes in: over some seconds, or as a change to the newest scene, whose fade goes on. */
public record Entrance(boolean newScene, double fadeSeconds) {
    public static final Entrance TWEAK = new Entrance(false, 0);
}
