package org.texgen.repl.live;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.texgen.script.Scene;

/** Keeps the window's {@link Status} in step with the show. An error stays up until another scene comes in. */
final class Placard {
    private final Stage stage;
    private final Director director;
    private final Session session;
    private final Recording recording;
    private @Nullable String error;
    private @Nullable Scene scene;

    Placard(Stage stage, Director director, Session session, Recording recording) {
        this.stage = stage;
        this.director = director;
        this.session = session;
        this.recording = recording;
    }

    synchronized void error(@Nullable String report) {
        error = report;
        update();
    }

    synchronized void update() {
        Director.Showing showing = director.showing();
        Composition shown = showing.composition();
        StringJoiner title = new StringJoiner(" - ");
        title.add(session.script()
                .map(Path::getFileName)
                .map(name -> "texgen - " + name)
                .orElse("texgen"));
        if (shown != null && showing.plan() != null) {
            error = shown.scene().equals(scene) ? error : null;
            scene = shown.scene();
            if (!shown.output().isEmpty()) {
                title.add(shown.output());
            }
            title.add(showing.plan().outputs().get(0).size().toString());
        }
        if (session.clock().paused()) {
            title.add("paused");
        }
        if (recording.running()) {
            title.add("recording");
        }
        stage.status(new Status(
                title.toString(), error, shown == null ? List.of() : shown.controls(), shown != null && shown.lit()));
    }
}
