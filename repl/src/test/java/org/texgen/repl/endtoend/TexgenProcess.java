package org.texgen.repl.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.thread.Threads;
import org.texgen.repl.cli.Main;
import org.texgen.testing.TestJvm;

/** texgen in a process of its own, with its REPL on a pipe. */
final class TexgenProcess implements AutoCloseable {
    static final String SCRIPT = "show.js";
    private static final long TIMEOUT_SECONDS = 120;

    final Process process;
    private final Path folder;
    private final Writer input;
    private final Thread reader;

    @SuppressWarnings("JdkObsolete") // One thread appends while another reads.
    private final StringBuffer output = new StringBuffer();

    private int heard;

    /** Starts the classes under test, quickly. */
    static TexgenProcess start(XServer display, Path folder, String arguments) throws IOException {
        return new TexgenProcess(java(), display, folder, arguments);
    }

    /** Starts them as a shell starts a job: in a process group of their own, which {@link #signalGroup} reaches. */
    static TexgenProcess startAsJob(Path folder, String arguments) throws IOException {
        // A build in the background would hand down SIGINT and SIGHUP as ignored.
        List<String> command = new ArrayList<>(List.of("setsid", "env", "--default-signal"));
        command.addAll(java());
        return new TexgenProcess(command, null, folder, arguments);
    }

    private static List<String> java() {
        return TestJvm.command(Main.class, "-Xmx512m");
    }

    TexgenProcess(List<String> launcher, XServer display, Path folder, String arguments) throws IOException {
        this.folder = folder;
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(arguments.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        if (display == null) {
            builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));
        } else {
            display.host(builder);
        }
        process = builder.redirectErrorStream(true).start();
        input = process.outputWriter(StandardCharsets.UTF_8);
        reader = Threads.start(
                "output",
                () -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(line -> output.append(line + "\n")));
    }

    /** Saves the script as most editors do, by renaming a new file over it. */
    void save(String code) throws IOException {
        Path draft = Files.writeString(folder.resolve("draft"), code);
        Files.move(draft, folder.resolve(SCRIPT), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Sends a signal, such as HUP, as a terminal does: to texgen and to all else in its group. */
    void signalGroup(String signal) throws IOException, InterruptedException {
        String kill = "kill -s " + signal + " -- -" + process.pid();
        assertThat(new ProcessBuilder("bash", "-c", kill).start().waitFor()).isZero();
    }

    void type(String line) throws IOException {
        input.write(line + "\n");
        input.flush();
    }

    /** Types lines, waits until they have run, and gives what was printed meanwhile. */
    String ask(String lines) throws IOException, InterruptedException {
        skipOutput();
        type(lines + "\nconsole.log('that was all')");
        return hear("(?s)(.*?)that was all\n").group(1);
    }

    void skipOutput() {
        heard = output.length();
    }

    /** Waits for output that matches, later than what was last heard. */
    Matcher hear(String regex) throws InterruptedException {
        Matcher matcher = Pattern.compile(regex).matcher("");
        await(
                "output like " + regex,
                () -> matcher.reset(output.substring(heard)).find());
        heard += matcher.end();
        return matcher;
    }

    String output() {
        return output.toString();
    }

    void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (true) {
            long start = System.nanoTime();
            boolean over = !reader.isAlive() || start - deadline > 0;
            if (condition.getAsBoolean()) {
                return;
            }
            if (over) {
                fail("waited in vain for %s. texgen said:%n%s", what, output);
            }
            // Some conditions start a program, and would take a whole core.
            Thread.sleep(2 + Math.min(3 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start), 400));
        }
    }

    /** Ends the input, and gives the exit status. */
    int end() throws IOException, InterruptedException {
        input.close();
        await("the exit", () -> !reader.isAlive());
        return process.waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
