package org.texgen.script;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.texgen.core.source.SourceText;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Nullish;
import org.texgen.core.value.Value;
import org.texgen.script.binding.Pictures;
import org.texgen.script.binding.ScriptEnvironment;
import org.texgen.script.hydra.Sketch;
import org.texgen.script.runtime.ErrorHints;
import org.texgen.script.runtime.Execution;
import org.texgen.script.runtime.Realm;
import org.texgen.script.syntax.ReplEntry;

/** Runs the entries of a REPL, each of which sees the names of the earlier ones and may declare them again. */
final class ReplEvaluator {
    /** What an entry gave, with its value as the REPL prints it. */
    record Answer(ScriptResult result, String text) {}

    private final ScriptEnvironment environment;
    private final Realm realm;
    private volatile Map<String, Value> names = Map.of();

    /** The entries share one sequence of Math.random, as the lines of a file do. */
    private long randomsDrawn;

    ReplEvaluator(ScriptEnvironment environment) {
        this.environment = environment;
        this.realm = environment.userRealm();
    }

    /** Runs an entry in Hydra's language. */
    Answer evaluate(SourceText text, Sketch sketch) {
        environment.allowRedefinition();
        Sketch.Result result = sketch.evaluate(text, Path.of(text.name()).toAbsolutePath());
        return new Answer(ScriptResult.showing(result.picture()), result.text());
    }

    Answer evaluate(SourceText text) {
        try {
            return run(text);
        } catch (UserError e) {
            throw Language.unlessSketch(e, text, "run it with --hydra, or type :hydra on in the REPL");
        }
    }

    private Answer run(SourceText text) {
        return environment.run(() -> {
            environment.allowRedefinition();
            ErrorHints.assignmentAsArgument(text, environment::signatureNamed).ifPresent(error -> {
                throw error;
            });
            Execution execution = Execution.current();
            try {
                return answer(ReplEntry.of(text.text()), text, execution);
            } finally {
                names = execution.isStopped() ? names : realm.ownGlobals();
            }
        });
    }

    private Answer answer(ReplEntry entry, SourceText text, Execution execution) {
        execution.scope().resumeRandoms(randomsDrawn);
        Realm.Result result = realm.evaluate(entry, text);
        randomsDrawn = execution.scope().randomsDrawn();
        Optional<UserError> missing = realm.missingMemberAtEnd(text);
        if (missing.isPresent() && result.value() == Nullish.UNDEFINED && execution.shown() == null) {
            throw missing.get();
        }
        Value shown =
                execution.shown() == null && Pictures.isPicture(result.value()) ? result.value() : execution.shown();
        Map<String, org.graalvm.polyglot.Value> exported = new LinkedHashMap<>();
        entry.exports().forEach(name -> realm.jsGlobal(name).ifPresent(value -> exported.put(name, value)));
        return new Answer(ScriptResult.of(shown, exported, environment), result.text());
    }

    /** Gives later entries another script's exports, operators and knobs. */
    void adopt(ScriptEnvironment other, Map<String, Value> exports) {
        environment.run(() -> {
            environment.allowRedefinition();
            environment.adopt(other);
            exports.forEach((name, value) -> {
                if (!name.equals("default")) {
                    realm.setGlobal(name, value);
                }
            });
            names = realm.ownGlobals();
            return names;
        });
    }

    /** The user's own names with their values, as of the last entry. */
    Map<String, Value> names() {
        return names;
    }
}
