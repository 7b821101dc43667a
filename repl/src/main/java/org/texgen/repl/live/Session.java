package org.texgen.repl.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Step;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.Playhead;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.repl.live.job.MessageDispatcher;
import org.texgen.repl.live.job.MessageListener;
import org.texgen.repl.live.render.BackgroundRenderer;
import org.texgen.repl.live.render.Clock;
import org.texgen.repl.live.render.FunctionScheduler;
import org.texgen.repl.live.render.RenderLoop;
import org.texgen.repl.live.screen.Screen;
import org.texgen.repl.live.settings.ConfiguredScene;
import org.texgen.repl.live.settings.LiveSettings;
import org.texgen.script.Language;
import org.texgen.script.Script;
import org.texgen.script.hydra.Sketch;

/**
 * A running session: its parts put together. Make, {@link #run} and close it on the screen's thread; any thread may call
 * the rest, and the parts. A call that changes the picture returns when the new one has been drawn or has turned out slow; if it throws a
 * {@link UserError}, the picture is as it was.
 */
public final class Session implements AutoCloseable {
    /** How long a frame waits for all of its functions. */
    private static final long FRAME_TIMEOUT = TimeUnit.MILLISECONDS.toNanos(4);

    /**
     * How a session starts.
     *
     * @param size as {@link #resize} takes it
     * @param overrides as {@code --set} gives them
     */
    public record Options(
            double fps,
            @Nullable Size size,
            Strategy strategy,
            Duration timeLimit,
            boolean adaptive,
            Map<String, String> overrides) {}

    private final Screen screen;
    private final MessageDispatcher messages;
    private final Clock clock = new Clock(System::nanoTime, this::clockMoved);

    private final ForegroundJobs jobs = new ForegroundJobs();
    private final LiveInputs inputs;
    private final FunctionScheduler functions;
    private final SlowOperators slowOperators;
    private final RenderLoop renderLoop;
    private final SceneController controller;
    private final SettingsQueue settingsQueue;
    private final RecordingController recording;
    private final StatusUpdater statusUpdater;
    private final SceneSources scenes;
    private final LiveOverrides overrides;
    private final SceneInspector inspector;
    private final WindowActionHandler actions;

    public Session(Screen screen, Options options, MessageDispatcher messages) {
        this.screen = screen;
        this.messages = messages;
        inputs = new LiveInputs(screen);
        functions = new FunctionScheduler(this::failedInFrame, this::redrawIfPaused);
        slowOperators = new SlowOperators(messages);
        Playhead playhead = new Playhead(functions.forFrames(FRAME_TIMEOUT));
        renderLoop = new RenderLoop(screen, clock, playhead, inputs, options.fps, new RenderLoopCallbacks());
        BackgroundRenderer background =
                new BackgroundRenderer(renderLoop, slowOperators::tell, functions, clock, inputs, options.strategy);
        renderLoop.adaptive(options.adaptive);

        LiveSettings settings =
                new LiveSettings(Map.of(), "", false, false, new LiveSettings.Sizing(options.size, screen.size(), 0));
        controller = new SceneController(
                renderLoop, background, clock, settings, slowOperators, messages, this::updateStatus);
        settingsQueue = new SettingsQueue(controller, messages);
        recording = new RecordingController(renderLoop, options.fps, messages, this::updateStatus);
        statusUpdater = new StatusUpdater(renderLoop, controller, clock, recording);

        ScriptHost host = new ScriptHost(
                controller, background, () -> playhead.peek(clock.now(), inputs), messages, options.timeLimit, false);
        InitialOverrides initialOverrides = new InitialOverrides(options.overrides, controller, messages);
        scenes = new SceneSources(host, functions, initialOverrides, statusUpdater, messages, jobs);
        overrides = new LiveOverrides(controller, settingsQueue, scenes.repl(), scenes.transcript(), jobs);
        inspector = new SceneInspector(controller, background, renderLoop, jobs, messages);
        actions = new WindowActionHandler(this, controller, settingsQueue, renderLoop, screen, messages);
    }

    /** Lets signals read MIDI, OSC and audio. */
    public void connect(Devices devices) {
        inputs.connect(devices);
    }

    /** Sends messages to {@code listener} from now on. Until then they go to the standard streams. */
    public void listen(MessageListener listener) {
        messages.listen(listener);
    }

    /** Draws frames until {@link #quit}. */
    public void run() {
        renderLoop.run(actions);
    }

    /** Stops the call that is evaluating, loading or saving, which then throws. Returns at once. */
    public void interrupt() {
        jobs.interrupt();
    }

    /** Ends the session. Returns at once. */
    public void quit() {
        renderLoop.stop();
    }

    public SceneSources scenes() {
        return scenes;
    }

    public LiveOverrides overrides() {
        return overrides;
    }

    public SceneInspector inspector() {
        return inspector;
    }

    public Clock clock() {
        return clock;
    }

    /** The REPL's script, to ask for its names and signatures. Code goes through {@link SceneSources#evaluate}. */
    public Script repl() {
        return scenes.repl().script();
    }

    /** What the REPL's entries add to, if they are in Hydra's language. */
    public Optional<Sketch> sketch() {
        return scenes.language() == Language.HYDRA
                ? Optional.of(scenes.repl().forSketches().sketch())
                : Optional.empty();
    }

    public boolean hasWindow() {
        return screen.isWindow();
    }

    /** The picture's size, before an adaptive session lowers it. */
    public Size size() {
        Size fixed = controller.state().settings().sizing().fixed();
        return controller.configured().map(ConfiguredScene::size).orElse(fixed == null ? screen.size() : fixed);
    }

    /** Fixes the picture's size as {@code --size} does, or with null lets it follow the scene and the window again. */
    public void resize(@Nullable Size size) {
        jobs.run(job -> controller.adjust(settings -> settings.withSize(size), Set.of(), job));
    }

    public boolean isExact() {
        return controller.state().settings().exact();
    }

    /** Draws this picture and the later ones as {@code .exact()} does, or as their scripts say. */
    public void setExact(boolean on) {
        jobs.run(job -> controller.adjust(settings -> settings.withExact(on), Set.of(), job));
    }

    public Transition transition() {
        return controller.transition();
    }

    public void transition(Transition transition) {
        controller.transition(transition);
    }

    /** Records as {@code :record} does: to a video, or raw frames to a pipe or a file. The listener is told how. */
    public void startRecording(Path target) {
        if (target.toString().equals("-")) {
            throw new UserError("the REPL prints to standard output; start texgen with --no-repl --record -");
        }
        jobs.run(job -> recording.start(target, size()));
    }

    /**
     * Records as {@code --record} does, where "-" is standard output.
     *
     * @param only whether the session ends with the recording
     */
    public void record(Path target, boolean only) {
        recording.start(target, size());
        if (only) {
            recording.whenEnded(this::quit);
        }
    }

    /** Finishes the recording, and says whether there was one. The listener is told the count of frames. */
    public boolean stopRecording() {
        return recording.stop();
    }

    /** Whether the last recording could not be written to its end. It may also be asked after {@link #close}. */
    public boolean recordingFailed() {
        return recording.failed();
    }

    private void updateStatus() {
        statusUpdater.update();
    }

    private void clockMoved() {
        renderLoop.invalidate();
        updateStatus();
    }

    private void redrawIfPaused() {
        if (clock.paused()) {
            renderLoop.invalidate();
        }
    }

    /** Not printed on the thread that failed, which may be the one that draws. */
    private void failedInFrame(RuntimeException failure) {
        statusUpdater.error(failure);
        Threads.start("report", () -> messages.error(failure));
    }

    /** Finishes the recording, if there is one, and leaves the screen open. */
    @Override
    public void close() {
        interrupt();
        scenes.close();
        actions.close();
        settingsQueue.close();
        renderLoop.close();
        recording.stop();
        functions.close();
    }

    private final class RenderLoopCallbacks implements RenderLoop.Callbacks {
        @Override
        public void refit(Size window, int step) {
            settingsQueue.change(settings -> settings.fittedTo(window, step));
        }

        @Override
        public void failed(RuntimeException failure) {
            failedInFrame(failure);
        }

        @Override
        public void isSlow(Step step) {
            slowOperators.tell(step);
        }

        @Override
        public void notice(String text) {
            Threads.start("report", () -> messages.notice(text));
        }
    }
}
