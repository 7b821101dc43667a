package org.texgen.script.runtime;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.texgen.core.source.SourceFiles;
import org.texgen.script.module.Modules;
import org.texgen.script.syntax.Statement;

/** What the realms of one script share: its files, its log, its time limit, and the lock that lets one thread run. */
public final class ScriptRuntime {
    private static final Duration DRY_RUN_TIME_LIMIT = Duration.ofSeconds(3);

    private final BiConsumer<String, Boolean> log;
    private final Warnings warnings;
    private final Duration timeLimit;
    private final SourceFiles files = new SourceFiles();
    private final Modules modules = new Modules(files);
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Path noFile = Path.of("entry").toAbsolutePath();
    private volatile Path mainFile = noFile;
    private volatile String adoptedText = "";
    volatile boolean locatesEveryCall;

    /** {@code log} gets each line that is printed, and whether it tells of a problem. */
    public ScriptRuntime(BiConsumer<String, Boolean> log, Duration timeLimit) {
        this.log = log;
        this.warnings = new Warnings(line -> log.accept(line, true));
        this.timeLimit = timeLimit;
    }

    /** Does work that tries subroutines' bodies. Once its time is up, they fail at once. */
    public <T> T dryRun(Supplier<T> work) {
        return Execution.within(
                Collections.min(List.of(timeLimit, DRY_RUN_TIME_LIMIT)), execution -> execution.dryRun(work));
    }

    public void locateEveryCall() {
        locatesEveryCall = true;
    }

    public Warnings warnings() {
        return warnings;
    }

    public SourceFiles files() {
        return files;
    }

    public Modules modules() {
        return modules;
    }

    /** The file that the script started from, or a name in the working directory. */
    public Path mainFile() {
        return mainFile;
    }

    public boolean hasMainFile() {
        return !mainFile.equals(noFile);
    }

    public Path folder() {
        return mainFile.resolveSibling("");
    }

    public void startFrom(Path file) {
        mainFile = file;
    }

    Duration timeLimit() {
        return timeLimit;
    }

    ReentrantLock lock() {
        return lock;
    }

    /** Whether the script that this REPL has adopted declares the name. */
    boolean adoptedDeclares(String name) {
        return Statement.split(adoptedText).stream()
                .anyMatch(statement -> statement.declared().stream().anyMatch(token -> token.is(name)));
    }

    /** Remembers the text of the script whose exports this REPL has been given, for hints in errors. */
    public void adopt(ScriptRuntime other) {
        adoptedText = other.modules.mainText();
    }

    void log(String line, boolean problem) {
        log.accept(line, problem);
    }
}
