package org.texgen.repl.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jline.reader.impl.history.DefaultHistory;
import org.texgen.repl.console.command.Argument;

/** The history across runs. A file that can't be used costs one message, where JLine would log a stack trace. */
final class HistoryFile extends DefaultHistory {
    private final Consumer<String> notices;
    private boolean broken;

    HistoryFile(Consumer<String> notices) {
        this.notices = notices;
    }

    static Path location() {
        String chosen = System.getenv("TEXGEN_HISTORY");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String state = System.getenv("XDG_STATE_HOME");
        return Argument.expandHome((state == null || state.isEmpty() ? "~/.local/state" : state) + "/texgen/history");
    }

    @Override
    public void load() {
        try {
            super.load();
        } catch (IOException | UncheckedIOException e) {
            giveUp("read");
        }
    }

    @Override
    public void save() {
        try {
            if (!broken) {
                super.save();
            }
        } catch (IOException | UncheckedIOException e) {
            giveUp("write");
        }
    }

    private void giveUp(String verb) {
        broken = true;
        notices.accept("can't " + verb + " " + location() + ", so this run's history is not kept");
    }
}
