package org.texgen.repl.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.image.Size;
import org.texgen.core.source.Resources;

/** Runs sketches in Hydra itself: hydra-synth's bundle, which {@code HYDRA_JS} names, in Chromium on a display of its own. */
final class HydraPeer {
    private static final Pattern RESULT = Pattern.compile("\"RESULT ([^\"]*)");
    private static final int SECONDS_FOR_EACH = 60;

    private HydraPeer() {}

    /** Chromium falls back to a slower renderer of its own without a word, which would flatter texgen. */
    private static void requireMesa(String line) {
        if (line.contains("\"DRIVER") && line.contains("SwiftShader")) {
            throw new IllegalStateException("Chromium does not use the system's driver: " + line);
        }
    }

    /** What one of the tasks of {@code hydra.html} gives for each sketch. */
    static List<String> run(String task, List<String> sketches, Size size, Path scratch)
            throws IOException, InterruptedException {
        String library = System.getenv("HYDRA_JS");
        if (library == null) {
            throw new IOException("HYDRA_JS is not set");
        }
        String job = new Gson()
                .toJson(Map.of(
                        "library",
                        Path.of(library).toUri().toString(),
                        "sketches",
                        sketches,
                        "width",
                        size.width(),
                        "height",
                        size.height(),
                        "task",
                        task));
        Path page = Files.writeString(
                scratch.resolve("hydra.html"),
                Resources.text(HydraPeer.class, "hydra.html").replace("= JOB", "= " + job));
        Process browser = new ProcessBuilder(
                        "timeout",
                        Integer.toString(SECONDS_FOR_EACH * (sketches.size() + 1)),
                        "xvfb-run",
                        "-a",
                        "-s",
                        "-screen 0 " + size + "x24",
                        "chromium",
                        "--use-gl=angle",
                        "--use-angle=gl",
                        "--ignore-gpu-blocklist",
                        "--no-sandbox",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--enable-logging=stderr",
                        "--kiosk",
                        "--window-position=0,0",
                        "--window-size=" + size.width() + "," + size.height(),
                        "--user-data-dir=" + scratch.resolve("profile"),
                        page.toUri().toString())
                .redirectErrorStream(true)
                .start();
        try {
            List<String> results = browser.inputReader()
                    .lines()
                    .peek(HydraPeer::requireMesa)
                    .map(RESULT::matcher)
                    .filter(Matcher::find)
                    .map(line -> line.group(1))
                    .limit(sketches.size())
                    .toList();
            if (results.size() < sketches.size()) {
                throw new IOException("Chromium gave " + results.size() + " of " + sketches.size() + " results");
            }
            return results;
        } finally {
            browser.descendants().forEach(ProcessHandle::destroy);
            browser.waitFor();
        }
    }
}
