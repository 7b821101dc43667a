package org.texgen.repl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.context.GlfwContext;
import org.texgen.core.gl.context.NoOpenGlException;
import org.texgen.core.image.OutputFile;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.repl.console.Console;
import org.texgen.repl.devices.DeviceHub;
import org.texgen.repl.live.Session;
import org.texgen.repl.live.job.MessageDispatcher;
import org.texgen.repl.live.screen.HeadlessScreen;
import org.texgen.repl.live.screen.Screen;
import org.texgen.repl.window.PreviewWindow;
import org.texgen.script.Script;

/** {@code texgen [SCRIPT]}. The calling thread draws, since macOS gives windows only to the first one. */
final class LiveCommand {
    private static final long CLOSING_SECONDS = 30;

    private final SceneOptions scene;
    private final LiveOptions live;
    private final MessageDispatcher messages;
    private final AtomicInteger status = new AtomicInteger(ExitStatus.DONE);

    LiveCommand(SceneOptions scene, LiveOptions live, PrintWriter out, PrintWriter err, boolean debug) {
        this.scene = scene;
        this.live = live;
        this.messages = new MessageDispatcher(live.recordsToStandardOutput() ? err : out, err, debug);
    }

    int run() {
        live.check(scene);
        Session.Options options = new Session.Options(
                live.fps,
                scene.size(),
                scene.plain() ? Strategy.PLAIN : Strategy.LIVE,
                scene.timeLimit(),
                live.adaptive,
                scene.overrides());
        Threads.start("warm-up", LiveCommand::warmUp);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try (Screen screen = openScreen()) {
            Session session = new Session(screen, options, messages);
            try (session) {
                play(session, closed);
            }
            return session.recordingFailed() ? ExitStatus.MISTAKE : status.get();
        } finally {
            closed.complete(true);
        }
    }

    private void play(Session session, CompletableFuture<Boolean> closed) {
        try (DeviceHub devices = DeviceHub.open(live.devices, new SessionDevices(session, messages));
                Console console = live.noRepl ? null : new Console(session, devices)) {
            session.connect(devices);
            live.applyTo(session);
            Runtime.getRuntime().addShutdownHook(Threads.named("exit").newThread(() -> closeAtExit(session, closed)));
            Threads.start("console", () -> runConsole(session, console));
            session.run();
        }
    }

    /** Starts the JavaScript engine, which takes about as long as opening a window. */
    private static void warmUp() {
        try (Script script = Script.forReference()) {
            script.loadCode("solid()");
        }
    }

    /** A signal ends the session as closing the window does, so that a recording is completed. */
    private static void closeAtExit(Session session, CompletableFuture<Boolean> closed) {
        session.quit();
        closed.completeOnTimeout(false, CLOSING_SECONDS, TimeUnit.SECONDS).join();
        OutputFile.discardAll();
    }

    private Screen openScreen() {
        if (!live.noWindow) {
            String noDisplay = GlfwContext.whyNoDisplay().orElse(null);
            if (noDisplay == null) {
                return new PreviewWindow(Objects.requireNonNullElse(live.window, LiveOptions.WINDOW), live.fullscreen);
            } else if (live.noRepl) {
                throw new NoOpenGlException(
                        "--no-repl needs a display (" + noDisplay + "); 'texgen render' needs none");
            }
            messages.notice("texgen: there is no display, so there is no window; :save FILE writes the picture");
        }
        return new HeadlessScreen(Objects.requireNonNullElse(live.window, Planner.FILE_SIZE));
    }

    private void runConsole(Session session, @Nullable Console console) {
        try {
            begin(session);
            if (console != null) {
                status.set(console.run());
                session.quit();
            }
        } catch (RuntimeException | Error failure) {
            messages.error(failure);
            status.set(ExitStatus.MISTAKE);
            session.quit();
        }
    }

    /** A broken script is waited out, but a recording that can't start ends the session before it begins. */
    private void begin(Session session) {
        if (scene.exact()) {
            session.setExact(true);
        }
        Path script = scene.script();
        String code = scene.code();
        session.scenes().speak(scene.language());
        try {
            if (script != null) {
                session.scenes().load(script, scene.language());
            } else if (code != null) {
                session.scenes().loadCode(code);
            }
        } catch (UserError mistake) {
            messages.error(mistake);
        }
        if (live.record != null) {
            session.record(live.record, live.noRepl && live.noWindow);
        }
    }
}
