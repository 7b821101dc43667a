package org.texgen.repl.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.script.Language;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What to draw: the options that the live command, {@code render} and {@code bench} share. */
final class SceneOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCRIPT",
            description = "A JavaScript module, a shader, or a Hydra sketch.")
    private @Nullable Path script;

    @Option(names = "-e", paramLabel = "CODE", description = "Code in place of SCRIPT. Its last expression is shown.")
    private @Nullable String code;

    @Option(names = "--size", paramLabel = "W[xH]", description = "The picture's size in pixels.")
    private @Nullable Size size;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Override a knob, or a parameter of a labelled node. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--hydra", description = "Take SCRIPT, CODE and the REPL's entries as Hydra sketches.")
    private boolean hydra;

    @Option(names = "--exact", description = "Draw the picture as .exact() does: sharp at any zoom.")
    private boolean exact;

    @Option(names = "--plain", description = "Draw each pass of each operator on its own, with no optimisation.")
    private boolean plain;

    @Mixin
    private final TimeLimitOption timeLimit = new TimeLimitOption();

    @Nullable
    Path script() {
        if (script != null && code != null) {
            throw mistake("give SCRIPT or -e CODE, not both");
        }
        return script;
    }

    @Nullable
    String code() {
        return script() == null ? code : null;
    }

    @Nullable
    Size size() {
        return size;
    }

    /** Each {@code --set} as its path and the text of its value. The last one for a path wins. */
    Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw mistake("--set takes PATH=VALUE, not '" + setting + "'");
            }
            overrides.remove(parts[0].strip());
            overrides.put(parts[0].strip(), parts[1]);
        }
        return overrides;
    }

    Language language() {
        return hydra ? Language.HYDRA : script != null ? Language.of(script) : Language.SCRIPT;
    }

    boolean exact() {
        return exact;
    }

    boolean plain() {
        return plain;
    }

    Duration timeLimit() {
        return timeLimit.duration();
    }

    /** An error in the command line, to throw. It ends the process with {@link ExitStatus#WRONG_COMMAND_LINE}. */
    ParameterException mistake(String message) {
        return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
    }
}
