package org.texgen.repl.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.texgen.core.source.BundledFiles;
import org.texgen.core.thread.Threads;
import org.texgen.repl.live.job.Job;
import org.texgen.repl.live.job.MessageDispatcher;
import org.texgen.repl.live.render.RenderLoop;
import org.texgen.repl.live.screen.Screen;
import org.texgen.repl.live.screen.WindowActions;
import org.texgen.repl.live.settings.ConfiguredScene;
import org.texgen.repl.live.settings.LiveSettings;

/** Carries out what the window asks for, away from the render thread, and says in the window what came of it. */
final class WindowActionHandler implements WindowActions, AutoCloseable {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss");

    private final Session session;
    private final SceneController controller;
    private final SettingsQueue settingsQueue;
    private final RenderLoop renderLoop;
    private final Screen screen;
    private final MessageDispatcher messages;
    private final ExecutorService tasks = Threads.queue("window");

    WindowActionHandler(
            Session session,
            SceneController controller,
            SettingsQueue settingsQueue,
            RenderLoop renderLoop,
            Screen screen,
            MessageDispatcher messages) {
        this.session = session;
        this.controller = controller;
        this.settingsQueue = settingsQueue;
        this.renderLoop = renderLoop;
        this.screen = screen;
        this.messages = messages;
    }

    private void change(BiFunction<LiveSettings, ConfiguredScene, LiveSettings> change) {
        settingsQueue.change(settings -> controller
                .configured()
                .map(shown -> change.apply(settings, shown))
                .orElse(settings));
    }

    private void task(Supplier<String> work) {
        tasks.execute(() -> {
            try {
                screen.announce(work.get());
            } catch (RuntimeException | OutOfMemoryError failure) {
                screen.announce(Job.explain(failure).getMessage());
                messages.error(failure);
            }
        });
    }

    @Override
    public void offer(String path, Object value) {
        session.overrides().offer(path, value);
    }

    @Override
    public void reset(String path) {
        settingsQueue.reset(path);
    }

    @Override
    public void stepOutput(int step) {
        change((settings, shown) -> {
            List<String> names = shown.outputs();
            int index = Math.floorMod(Math.max(0, names.indexOf(settings.output())) + step, names.size());
            String shownName = names.size() == 1 ? "the script exports no other texture" : "what the script shows";
            screen.announce(index == 0 ? shownName : names.get(index));
            return settings.withOutput(names.get(index));
        });
    }

    @Override
    public void stepHistory(int step) {
        String verb = step < 0 ? "undo" : "redo";
        task(() -> (step < 0 ? session.scenes().undo() : session.scenes().redo()) ? verb : "nothing to " + verb);
    }

    @Override
    public void toggleLit() {
        change((settings, shown) -> settings.withFlat(shown.lit()));
    }

    @Override
    public void nextShape() {
        change(CameraMoves::nextShape);
    }

    @Override
    public void orbit(double yaw, double pitch, double distanceFactor) {
        change((settings, shown) -> CameraMoves.orbit(settings, shown, yaw, pitch, distanceFactor));
    }

    @Override
    public void resetCamera() {
        settingsQueue.change(CameraMoves::reset);
    }

    @Override
    public void togglePause() {
        session.clock().setPaused(!session.clock().paused());
        screen.announce(session.clock().paused() ? "paused" : "playing");
    }

    @Override
    public void toggleAdaptive() {
        renderLoop.adaptive(!renderLoop.adaptive());
        screen.announce(renderLoop.adaptive() ? "adaptive resolution on" : "adaptive resolution off");
    }

    @Override
    public void screenshot() {
        task(() -> {
            String script = session.scenes().script().map(BundledFiles::stem).orElse("texgen");
            String stem = script + "-" + STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
            Path file = Path.of(stem + ".png");
            for (int number = 2; Files.exists(file); number++) {
                file = Path.of(stem + "-" + number + ".png");
            }
            session.inspector().save(file);
            messages.notice("saved " + file);
            return "saved " + file;
        });
    }

    @Override
    public void quit() {
        session.quit();
    }

    @Override
    public void close() {
        tasks.shutdown();
    }
}
