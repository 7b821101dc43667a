package org.texgen.repl.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Setting;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.script.Script;

/**
 * A running show, as the console and the devices drive it. Any thread may call any method. One that changes the picture
 * returns when the new one has been drawn; if it throws a {@code UserError}, the picture is as it was.
 */
public interface Session {
    /** What a line gave: text to print, which may be empty, and whether it changed the picture. */
    record Reply(String text, boolean shown) {}

    /** Evaluates a line of the REPL, and shows its value if that is a texture. */
    Reply evaluate(String code);

    /** Stops the call that is evaluating, loading or saving, which then throws. Returns at once. */
    void interrupt();

    /** Loads a script and watches it in place of the last one. It is watched even when this throws. */
    void load(Path script);

    /** The script that is being watched. */
    Optional<Path> script();

    /** Goes back to the good scene before this one, and says whether there was one. */
    boolean undo();

    /** Takes back an {@link #undo}, and says whether there was one. */
    boolean redo();

    /** Overrides a path until {@link #unset}. The value is written as for {@code --set}, and may use the REPL's names. */
    void set(String path, String value);

    /**
     * Overrides a path with plain data: a {@code Double}, {@code Boolean}, {@code String} or list of {@code Double}.
     * Evaluates no code and returns at once; the latest value for a path wins, and a mistake goes to the listener.
     */
    void offer(String path, Object value);

    void unset(String path);

    /** The live overrides, oldest first, each with its value as a JavaScript expression. */
    Map<String, String> overrides();

    /** The knobs of the current scene, then the parameters of its labelled nodes. */
    List<Control> controls();

    /** All that can be set in the current scene, also deep inside subroutines. */
    List<Setting> settings();

    /** The REPL's script, to ask for its names and signatures. Code goes through {@link #evaluate}. */
    Script repl();

    /** The size that the picture is drawn at. */
    Size size();

    /** Fixes the picture's size as {@code --size} does, or with null lets it follow the scene and the window again. */
    void resize(@Nullable Size size);

    Clock clock();

    Transition transition();

    void transition(Transition transition);

    /** The picture at this moment, at the given size or its own. */
    Pixels pixels(@Nullable Size size, Pixels.Depth depth);

    /** Writes the picture at this moment to an image file. */
    void save(Path file, @Nullable Size size, Pixels.Depth depth);

    /**
     * Writes what was typed as a script that gives the current picture, and tries it.
     *
     * @return what is wrong with it, if anything, as a sentence that follows its name
     */
    Optional<String> export(Path file);

    /** Records to a video, or raw RGBA frames to a named pipe or a {@code .rgba} file. The listener is told how. */
    void startRecording(Path target);

    /** Finishes the recording, and says whether there was one. The listener is told the count of frames. */
    boolean stopRecording();

    /** The current plan, as text or for Graphviz. */
    String graph(boolean graphviz);

    /** The shaders of the current plan. */
    String glsl();

    /** Passes, memory, cache hits and the time for each node, as a table. */
    String stats();

    boolean hasWindow();

    /** Sends messages to {@code listener} from now on. Until then they go to the standard streams. */
    void listen(Listener listener);

    /** Ends the show. Returns at once. */
    void quit();
}
