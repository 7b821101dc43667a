package org.texgen.repl.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.texgen.core.source.SourceFiles;
import org.texgen.core.source.UserError;
import org.texgen.repl.live.job.Job;
import org.texgen.repl.live.job.MessageDispatcher;
import org.texgen.repl.live.load.ReplScript;
import org.texgen.repl.live.load.ScriptLoader;
import org.texgen.repl.live.render.FunctionScheduler;
import org.texgen.repl.transcript.SketchTranscript;
import org.texgen.repl.transcript.Transcript;
import org.texgen.script.Language;
import org.texgen.script.Scene;
import org.texgen.script.Script;

/** Where the scenes of a session come from: entries of the REPL, a watched file, and the history of both. */
public final class SceneSources {
    /** What an entry gave: text to print, which may be empty, and whether it changed the picture. */
    public record Reply(String text, boolean shown) {}

    /**
     * How an export went.
     *
     * @param omissions what the session has and the file has not
     * @param doubt what is wrong with the file, if anything, as a sentence that follows its name
     */
    public record ExportResult(List<String> omissions, Optional<String> doubt) {}

    private final SceneController controller;
    private final FunctionScheduler functions;
    private final InitialOverrides initialOverrides;
    private final StatusUpdater statusUpdater;
    private final MessageDispatcher messages;
    private final ForegroundJobs jobs;
    private final ReplScript repl;
    private final Transcript transcript;
    private final SketchTranscript sketches = new SketchTranscript();
    private final ScriptExport export;
    private final ScriptLoader loader;
    private final AtomicInteger entries = new AtomicInteger();
    private volatile Language language = Language.SCRIPT;

    SceneSources(
            ScriptHost host,
            FunctionScheduler functions,
            InitialOverrides initialOverrides,
            StatusUpdater statusUpdater,
            MessageDispatcher messages,
            ForegroundJobs jobs) {
        this.controller = host.controller();
        this.functions = functions;
        this.initialOverrides = initialOverrides;
        this.statusUpdater = statusUpdater;
        this.messages = messages;
        this.jobs = jobs;
        repl = new ReplScript(host.newScript());
        transcript = new Transcript(repl.script());
        export = new ScriptExport(transcript, sketches, host);
        loader = new ScriptLoader(host::newScript, this::loadsInUse, new LoadOutcome());
    }

    private Set<Script> loadsInUse() {
        Set<Script> loads = repl.loadsInUse();
        controller.remembered().forEach(scene -> loads.add(scene.script()));
        return loads;
    }

    private void present(Scene scene, Job job) {
        if (scene.shown().isPresent()) {
            initialOverrides.applyFor(scene, job);
            controller.present(scene, job);
        }
    }

    /** What the REPL's entries are written in. */
    public Language language() {
        return language;
    }

    public void speak(Language next) {
        language = next;
    }

    /** Evaluates an entry of the REPL, and shows its value if that is a texture. */
    public Reply evaluate(String code) {
        return jobs.get(job -> {
            String name = "repl-" + entries.incrementAndGet();
            if (language == Language.HYDRA) {
                return addToSketch(code, name, job);
            }
            Script.Reply reply;
            try {
                reply = repl.readyFor(code).evaluate(code, name);
            } catch (UserError mistake) {
                transcript.failed(code, name, mistake);
                throw mistake;
            }
            transcript.ran(code, reply.scene());
            functions.outdate();
            reply.scene().ifPresent(scene -> present(scene, job));
            return new Reply(reply.text(), reply.scene().isPresent());
        });
    }

    private Reply addToSketch(String code, String name, Job job) {
        Script script = repl.forSketches();
        Script.Reply reply = script.evaluate(code, name, Language.HYDRA);
        functions.outdate();
        try {
            reply.scene().ifPresent(scene -> present(scene, job));
        } catch (RuntimeException notShown) {
            // Else a program that does not compile would spoil every later entry.
            script.sketch().retract();
            throw notShown;
        }
        sketches.ran(code, reply.scene());
        return new Reply(reply.text(), reply.scene().isPresent());
    }

    /** Shows code as {@code -e} does. The REPL sees its names. */
    public void loadCode(String code) {
        jobs.run(job -> {
            if (language == Language.HYDRA) {
                addToSketch(code, "-e", job);
                return;
            }
            Scene scene = repl.readyFor(code).loadCode(code);
            transcript.ran(code, Optional.of(scene));
            present(scene, job);
        });
    }

    /** Loads a script and watches it in place of the last one. It is watched even when this throws. */
    public void load(Path script) {
        load(script, Language.of(script));
    }

    /** The same, whatever the file's ending is. */
    public void load(Path script, Language written) {
        jobs.run(job -> loader.load(script, written, job));
    }

    /** Loads the script that is being watched again, and says whether there is one. */
    public boolean reload() {
        script().ifPresent(script -> load(script, loader.language()));
        return script().isPresent();
    }

    /** The script that is being watched. */
    public Optional<Path> script() {
        return loader.script();
    }

    /** Goes back to the good scene before this one, and says whether there was one. */
    public boolean undo() {
        return jobs.get(job -> controller.step(-1, job));
    }

    /** Takes back an {@link #undo}, and says whether there was one. */
    public boolean redo() {
        return jobs.get(job -> controller.step(1, job));
    }

    /** Writes what was typed as a script that gives the current picture, and tries it. */
    public ExportResult export(Path file) {
        return jobs.get(job -> export.export(controller.state(), file, job));
    }

    ReplScript repl() {
        return repl;
    }

    Transcript transcript() {
        return transcript;
    }

    void close() {
        loader.close();
        repl.close();
    }

    private final class LoadOutcome implements ScriptLoader.Outcome {
        @Override
        public void loaded(Scene scene, Language written, Job job) {
            if (written == Language.HYDRA) {
                present(scene, job);
                sketches.loaded(scene);
                repl.goOnFrom(scene.script());
                return;
            }
            transcript.made(scene);
            present(scene, job);
            transcript.adopted(scene);
            repl.adopt(scene.script());
        }

        @Override
        public void ended(Path script, @Nullable Throwable failure, boolean awaited) {
            if (failure instanceof CancellationException) {
                // The session has ended.
                return;
            }
            statusUpdater.loaded(script, failure);
            if (!awaited && failure != null) {
                messages.error(failure);
            } else if (!awaited) {
                messages.notice("reloaded " + SourceFiles.display(script));
                messages.pictureChanged();
            }
        }
    }
}
