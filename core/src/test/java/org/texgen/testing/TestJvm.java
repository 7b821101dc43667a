package org.texgen.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How a test starts a JVM that draws: with the launcher's options, the tests' classes and the {@link StrictChecks}. */
public final class TestJvm {
    private TestJvm() {}

    /** The words of the command, to which the caller may add. */
    public static List<String> command(Class<?> main, String... options) {
        String home = System.getProperty("texgen.home");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + home + "/repl/src/main/launcher/jvm.options",
                // Verifying what javac wrote is a part of each start.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-Dtexgen.home=" + home));
        command.addAll(StrictChecks.jvmOptions());
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }
}
