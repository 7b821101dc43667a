package org.texgen.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Jazzer, seeded and briefly. For a longer search, raise {@code -Dtexgen.fuzz.factor}. */
public final class Fuzzing {
    private static final Pattern UNUSED = Pattern.compile("(js-language|truffle|regex|icu4j|polyglot|lwjgl-opengl"
            + "|byte-buddy|archunit|assertj|junit|jline|picocli)-.*\\.jar");

    private Fuzzing() {}

    /**
     * Fails if the target throws, hangs or runs out of 256 MB.
     *
     * @param classes the glob of the classes whose coverage guides the search
     */
    public static void run(Class<?> target, String classes, int runs, List<byte[]> seeds, Path folder)
            throws IOException {
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        int total = runs * Integer.getInteger("texgen.fuzz.factor", 1);
        // libFuzzer limits peak memory, and a direct child inherits this JVM's peak. The shell's child starts afresh.
        Process jazzer = new ProcessBuilder(
                        "sh",
                        "-c",
                        "\"$@\"; exit $?",
                        "jazzer",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dtexgen.home=" + System.getProperty("texgen.home"),
                        "-cp",
                        classPath(),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=" + classes,
                        "--custom_hook_includes=" + classes,
                        "-seed=1",
                        "-timeout=20",
                        "-runs=" + total,
                        corpus.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = String.join("\n", jazzer.inputReader().lines().toList());
        assertThat(jazzer.onExit().join().exitValue()).as(log).isZero();
        assertThat(log).contains("Instrumented org.texgen", "Done " + total + " runs");
    }

    /** Jazzer starts by reading every class that it can find, and most are in libraries that no target uses. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !UNUSED.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
