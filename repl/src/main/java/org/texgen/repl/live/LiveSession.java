package org.texgen.repl.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texgen.core.gl.Programs;
import org.texgen.core.gl.Renderer;
import org.texgen.core.gl.Shaders;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.Setting;
import org.texgen.core.image.ImageFiles;
import org.texgen.core.image.ImageFormat;
import org.texgen.core.image.Pixels;
import org.texgen.core.image.Size;
import org.texgen.core.plan.Plan;
import org.texgen.core.plan.PlanPrinter;
import org.texgen.core.plan.Planner;
import org.texgen.core.plan.Strategy;
import org.texgen.core.signal.Devices;
import org.texgen.core.signal.Playhead;
import org.texgen.core.solid.Mesh;
import org.texgen.core.source.Names;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.core.thread.Threads;
import org.texgen.repl.transcript.Transcript;
import org.texgen.script.Host;
import org.texgen.script.Scene;
import org.texgen.script.Script;

/** A show: its parts put together. Make, {@link #run} and close it on the screen's thread. */
public final class LiveSession implements Session, AutoCloseable {
    /** How long a frame waits for all of its functions. */
    private static final long FRAME_PATIENCE = TimeUnit.MILLISECONDS.toNanos(4);

    /**
     * How a show starts.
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
    private final Options options;
    private final Messages messages;
    private final Clock clock = new Clock(System::nanoTime, this::clockMoved);
    private final Programs programs = new Programs();
    private final Inputs inputs;
    private final Functions functions;
    private final Backstage backstage;
    private final Stage stage;
    private final Preparer preparer;
    private final Director director;
    private final Tweaks tweaks;
    private final Recording recording;
    private final Repl repl;
    private final Transcript transcript;
    private final Loader loader;
    private final Placard placard;
    private final WindowRemote remote;
    private final Set<Job> calls = ConcurrentHashMap.newKeySet();
    private final Presets presets;
    private final AtomicInteger entries = new AtomicInteger();

    public LiveSession(Screen screen, Options options, Messages messages) {
        this.screen = screen;
        this.options = options;
        this.messages = messages;
        inputs = new Inputs(screen);
        functions = new Functions(this::failedOnStage, this::redrawIfPaused);
        backstage = new Backstage(screen.context(), programs);
        Playhead playhead = new Playhead(functions.forFrames(FRAME_PATIENCE));
        stage = new Stage(screen, programs, clock, playhead, inputs, options.fps, new StageCrew());
        stage.adaptive(options.adaptive);
        preparer = new Preparer(backstage, functions, clock, inputs, options.strategy);
        Look look = new Look(Map.of(), "", false, new Look.Framing(options.size, screen.size(), 0));
        director = new Director(stage, preparer, clock, look, messages, this::updateStatus);
        tweaks = new Tweaks(director, messages);
        recording = new Recording(stage, options.fps, messages, this::updateStatus);
        repl = new Repl(newScript());
        transcript = new Transcript(repl.script());
        presets = new Presets(options.overrides, director, messages);
        loader = new Loader(new Scripts(this::newScript, this::loadsInUse), new LoadOutcome());
        placard = new Placard(stage, director, this, recording);
        remote = new WindowRemote(this, director, tweaks, stage, screen, messages);
    }

    /** Starts the JavaScript engine, which takes about as long as opening a window. Any thread. */
    public static void warmUp() {
        try (Script script = Script.forReference()) {
            script.loadCode("solid()");
        }
    }

    /** Lets signals read MIDI, OSC and audio. */
    public void connect(Devices devices) {
        inputs.connect(devices);
    }

    /** Draws frames until {@link #quit}. */
    public void run() {
        stage.run(remote);
    }

    private Script newScript() {
        return new Script(new ScriptHost(false), options.timeLimit);
    }

    private Set<Script> loadsInUse() {
        Set<Script> loads = repl.loadsInUse();
        director.remembered().forEach(scene -> loads.add(scene.script()));
        return loads;
    }

    private <T> T call(Function<Job, T> work) {
        Job job = new Job();
        calls.add(job);
        try {
            return job.run(() -> work.apply(job));
        } catch (RuntimeException | VirtualMachineError failure) {
            throw Job.explain(failure);
        } finally {
            calls.remove(job);
        }
    }

    private void perform(Consumer<Job> work) {
        call(job -> {
            work.accept(job);
            return job;
        });
    }

    private void present(Scene scene, Job job) {
        if (scene.shown().isPresent()) {
            presets.applyFor(scene, job);
            functions.makeWay();
            director.present(scene, job);
        }
    }

    @Override
    public Reply evaluate(String code) {
        return call(job -> {
            String name = "repl-" + entries.incrementAndGet();
            Script.Reply reply;
            try {
                reply = repl.readyFor(code).evaluate(code, name);
            } catch (UserError mistake) {
                transcript.failed(code, name, mistake);
                throw mistake;
            }
            transcript.ran(code, reply.scene());
            functions.outdate();
            redrawIfPaused();
            reply.scene().ifPresent(scene -> present(scene, job));
            return new Reply(reply.text(), reply.scene().isPresent());
        });
    }

    /** Shows code as {@code -e} does. The REPL sees its names. */
    public void loadCode(String code) {
        perform(job -> {
            Scene scene = repl.readyFor(code).loadCode(code);
            transcript.ran(code, Optional.of(scene));
            present(scene, job);
        });
    }

    @Override
    public void interrupt() {
        calls.forEach(Job::cancel);
    }

    @Override
    public void load(Path script) {
        perform(job -> loader.load(script, job));
    }

    @Override
    public Optional<Path> script() {
        return loader.script();
    }

    @Override
    public boolean undo() {
        return call(job -> director.step(-1, job));
    }

    @Override
    public boolean redo() {
        return call(job -> director.step(1, job));
    }

    @Override
    public void set(String path, String value) {
        perform(job -> {
            Look.Setting setting = Look.Setting.of(repl.readyFor(value).parse(value), value);
            String full = composition().map(shown -> shown.inFull(path)).orElse(path);
            director.adjust(look -> look.set(full, setting), Set.of(full), job);
            transcript.set(full, setting.expression());
        });
    }

    @Override
    public void offer(String path, Object value) {
        tweaks.offer(path, Look.Setting.of(value));
    }

    /** Offers the value at a {@code position} in 0..1 along a path's slider or menu. */
    public void turn(String path, double position) {
        composition()
                .flatMap(shown -> shown.control(path))
                .ifPresent(control -> offer(path, Controls.at(control, position)));
    }

    @Override
    public void unset(String path) {
        Set<String> set = overrides().keySet();
        String full = Composition.inFull(path, set);
        if (!set.contains(full)) {
            throw new UserError("there is no override of '" + path + "'" + Names.choices(path, set));
        }
        perform(job -> director.adjust(look -> look.unset(full), Set.of(), job));
    }

    @Override
    public Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>();
        director.showing().look().overrides().forEach((path, setting) -> overrides.put(path, setting.expression()));
        return overrides;
    }

    private Optional<Composition> composition() {
        return Optional.ofNullable(director.showing().composition());
    }

    private static UserError noPicture() {
        return new UserError("there is no picture yet: type a texture, such as noise()");
    }

    @Override
    public List<Control> controls() {
        return composition().map(Composition::controls).orElse(List.of());
    }

    /** Every path that can be set, also deep inside subroutines. */
    public List<String> paths() {
        return composition().map(Composition::paths).orElse(List.of());
    }

    @Override
    public List<Setting> settings() {
        return composition().map(Composition::written).orElse(List.of());
    }

    @Override
    public Script repl() {
        return repl.script();
    }

    @Override
    public Size size() {
        Size fixed = director.showing().look().framing().fixed();
        return composition().map(Composition::size).orElse(fixed == null ? screen.size() : fixed);
    }

    @Override
    public void resize(@Nullable Size size) {
        perform(job -> director.adjust(look -> look.withSize(size), Set.of(), job));
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public Transition transition() {
        return director.transition();
    }

    @Override
    public void transition(Transition transition) {
        director.transition(transition);
    }

    @Override
    public Pixels pixels(@Nullable Size size, Pixels.Depth depth) {
        Composition shown = composition().orElseThrow(LiveSession::noPicture);
        return call(
                job -> preparer.read(shown.texture(), size == null ? shown.size() : size, depth, stage.frame(), job));
    }

    @Override
    public void save(Path file, @Nullable Size size, Pixels.Depth depth) {
        ImageFiles.write(pixels(size, ImageFormat.of(file).depth(depth.bytes() * Byte.SIZE)), file);
    }

    @Override
    public Optional<String> export(Path file) {
        Director.Showing showing = director.showing();
        Composition shown = Optional.ofNullable(showing.composition()).orElseThrow(LiveSession::noPicture);
        Exporter exporter =
                new Exporter(transcript, preparer, () -> new Script(new ScriptHost(true), options.timeLimit));
        return call(job -> exporter.export(shown, showing.look(), file, job));
    }

    @Override
    public void startRecording(Path target) {
        if (target.toString().equals("-")) {
            throw new UserError("the REPL prints to standard output; start texgen with --no-repl --record -");
        }
        perform(job -> recording.start(target, size()));
    }

    /**
     * Records as {@code --record} does, where "-" is standard output.
     *
     * @param only whether the show ends with the recording
     */
    public void record(Path target, boolean only) {
        recording.start(target, size());
        if (only) {
            recording.whenEnded(this::quit);
        }
    }

    @Override
    public boolean stopRecording() {
        return recording.stop();
    }

    private Plan plan() {
        return Optional.ofNullable(director.showing().plan()).orElseThrow(LiveSession::noPicture);
    }

    @Override
    public String graph(boolean graphviz) {
        PlanPrinter printer = new PlanPrinter(plan());
        return graphviz ? printer.graphviz() : printer.text();
    }

    @Override
    public String glsl() {
        return Shaders.listing(plan());
    }

    @Override
    public String stats() {
        Plan plan = plan();
        return call(job -> {
            List<Renderer.Statistics> renderers = new ArrayList<>(backstage.statistics());
            renderers.add(stage.statistics());
            double rate = plan.moves() && !clock.paused() && hasWindow() ? stage.rate() : 0;
            return StatsTable.of(plan, preparer.profile(plan, job), renderers, programs, rate);
        });
    }

    @Override
    public boolean hasWindow() {
        return screen.isWindow();
    }

    @Override
    public void listen(Listener listener) {
        messages.listen(listener);
    }

    @Override
    public void quit() {
        stage.stop();
    }

    private void updateStatus() {
        placard.update();
    }

    private void clockMoved() {
        stage.invalidate();
        updateStatus();
    }

    private void redrawIfPaused() {
        if (clock.paused()) {
            stage.invalidate();
        }
    }

    /** Not printed on the thread that failed, which may be the one that draws. */
    private void failedOnStage(RuntimeException failure) {
        placard.error(Job.explain(failure).report());
        Threads.start("report", () -> messages.error(failure));
    }

    /** Finishes the recording, if there is one, and leaves the screen open. */
    @Override
    public void close() {
        interrupt();
        loader.close();
        remote.close();
        tweaks.close();
        stage.close();
        recording.stop();
        functions.close();
        repl.close();
        backstage.close();
        if (backstage.closed()) {
            programs.close();
        }
    }

    private final class StageCrew implements Stage.Crew {
        @Override
        public void refit(Size window, int step) {
            tweaks.change(look -> look.fittedTo(window, step));
        }

        @Override
        public void failed(RuntimeException failure) {
            failedOnStage(failure);
        }
    }

    private final class LoadOutcome implements Loader.Outcome {
        @Override
        public void loaded(Scene scene, Job job) {
            transcript.made(scene);
            present(scene, job);
            transcript.adopted(scene);
            repl.adopt(scene.script());
        }

        @Override
        public void ended(Path script, @Nullable Throwable failure, boolean awaited) {
            placard.error(failure == null ? null : Job.explain(failure).report());
            if (!awaited && failure != null) {
                messages.error(failure);
            } else if (!awaited) {
                messages.notice("reloaded " + SourceFiles.display(script));
                messages.pictureChanged();
            }
        }
    }

    private final class ScriptHost implements Host {
        private final boolean quiet;

        ScriptHost(boolean quiet) {
            this.quiet = quiet;
        }

        /** At a file's size and not the window's, so that a script reads the same here as in {@code render}. */
        @Override
        public Pixels read(Node texture, Pixels.Depth depth) {
            Size fixed = director.showing().look().framing().fixed();
            return preparer.read(texture, Planner.sizeOf(texture, fixed, Planner.FILE_SIZE), depth);
        }

        @Override
        public Pixels readAtOwnSize(Node texture, Pixels.Depth depth) {
            return preparer.read(texture, texture.naturalSize().orElseThrow(), depth);
        }

        @Override
        public Mesh readMesh(Node solid) {
            return preparer.readMesh(solid, new Job());
        }

        @Override
        public void log(String line, boolean problem) {
            if (quiet) {
                return;
            }
            if (problem) {
                messages.notice(line);
            } else {
                messages.log(line);
            }
        }
    }
}
