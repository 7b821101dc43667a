package org.texgen.repl.live;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.texgen.core.graph.Node;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Planner;
import org.texgen.core.signal.Moment;
import org.texgen.repl.live.job.MessageListener;
import org.texgen.repl.live.render.BackgroundRenderer;
import org.texgen.repl.live.settings.LiveSettings;
import org.texgen.script.Host;
import org.texgen.script.Script;
import org.texgen.script.files.ExportDrawer;

/** Makes the scripts of a session, and draws what they read. A {@code muted} one's {@code console} prints nothing. */
record ScriptHost(
        SceneController controller,
        BackgroundRenderer background,
        Supplier<Moment> clock,
        MessageListener listener,
        Duration timeLimit,
        boolean muted)
        implements Host {
    Script newScript() {
        return new Script(this, timeLimit);
    }

    Script newMutedScript() {
        return new ScriptHost(controller, background, clock, listener, timeLimit, true).newScript();
    }

    /** At a file's size and not the window's, so that a script reads the same here as in {@code render}. */
    @Override
    public Pixels read(Node texture, Pixels.Depth depth) {
        return background.read(texture, Planner.sizeOf(texture, size(), Planner.FILE_SIZE), depth);
    }

    @Override
    public @Nullable Size size() {
        return controller.state().settings().sizing().fixed();
    }

    @Override
    public Size pictureSize() {
        LiveSettings.Sizing sizing = controller.state().settings().sizing();
        return Objects.requireNonNullElse(sizing.fixed(), sizing.window());
    }

    @Override
    public Moment now() {
        return clock.get();
    }

    @Override
    public ExportDrawer drawer() {
        return background.drawer();
    }

    @Override
    public void log(String line, boolean problem) {
        if (muted) {
            return;
        }
        if (problem) {
            listener.notice(line);
        } else {
            listener.log(line);
        }
    }
}
