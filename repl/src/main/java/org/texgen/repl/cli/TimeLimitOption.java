package org.texgen.repl.cli;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgen.script.Script;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --time-limit}, for the commands that run a script. */
final class TimeLimitOption {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "How long a script may run.")
    private @Nullable Double seconds;

    Duration duration() {
        if (seconds == null) {
            return Script.DEFAULT_TIME_LIMIT;
        } else if (!(seconds > 0 && seconds <= 1e9)) {
            throw new ParameterException(
                    Objects.requireNonNull(command).commandLine(),
                    "--time-limit takes a number of seconds above 0, not " + seconds);
        }
        return Duration.ofMillis((long) Math.ceil(seconds * 1000));
    }
}
