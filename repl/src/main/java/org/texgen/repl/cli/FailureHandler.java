package org.texgen.repl.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.gl.context.ContextLostException;
import org.texgen.core.gl.context.NoOpenGlException;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit status. */
final class FailureHandler {
    private static final Pattern WRONG_CHOICE = Pattern.compile("(.*)expected one of \\[(.*)] .*? but was ('.*')");

    private final PrintWriter err;
    private final boolean debug;

    FailureHandler(PrintWriter err, boolean debug) {
        this.err = err;
        this.debug = debug;
    }

    /** The one for the mistakes that a command outlives. */
    static FailureHandler of(CommandLine command) {
        return new FailureHandler(command.getErr(), command.getParent().<Main>getCommand().debug);
    }

    int report(Throwable failure) {
        if (failure instanceof ParameterException && failure.getCause() instanceof UserError beyondLimit) {
            // A well-formed size that is too large ends as one beyond the driver's limit does.
            return report(beyondLimit);
        }
        err.println(describe(failure));
        if (debug) {
            failure.printStackTrace(err);
        }
        if (failure instanceof ParameterException) {
            return ExitStatus.WRONG_COMMAND_LINE;
        }
        return failure instanceof NoOpenGlException ? ExitStatus.NO_GRAPHICS : ExitStatus.MISTAKE;
    }

    private String describe(Throwable failure) {
        if (failure instanceof UserError mistake) {
            return mistake.report();
        } else if (failure instanceof ParameterException mistake) {
            CommandSpec command = mistake.getCommandLine().getCommandSpec();
            return "texgen: " + describe(mistake, command) + "\nSee '" + command.qualifiedName() + " --help'.";
        } else if (failure instanceof NoOpenGlException || failure instanceof ContextLostException) {
            return "texgen: " + failure.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            return "texgen: out of memory; try a smaller size, or more memory with TEXGEN_JAVA_OPTIONS=-Xmx8g";
        }
        return "texgen: internal error: " + failure + (debug ? "" : "\nRun again with --debug to see where.");
    }

    /** picocli names the Java type that it wanted, and an enum's constants as Java spells them. */
    private static String inUsersWords(String message) {
        Matcher choice = WRONG_CHOICE.matcher(message);
        if (choice.matches()) {
            return choice.group(1) + choice.group(3) + " is not one of "
                    + choice.group(2).toLowerCase(Locale.ROOT);
        }
        return message.replaceFirst("is not a double$", "is not a number")
                .replaceFirst("is not an int$", "is not a whole number");
    }

    private static String describe(ParameterException mistake, CommandSpec command) {
        if (!(mistake instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return inUsersWords(String.valueOf(mistake.getMessage()));
        }
        List<String> typed = mistake.getCommandLine().getParseResult().originalArgs();
        String meant = NameHints.suggestion(typed.get(0), command.subcommands().keySet());
        if (!meant.isEmpty() && !typed.get(0).contains(".")) {
            return "unknown command '" + typed.get(0) + "'" + meant;
        }
        String argument = unmatched.getUnmatched().get(0);
        if (!unmatched.isUnknownOption()) {
            return "unexpected argument '" + argument + "'";
        }
        List<String> options = new ArrayList<>(command.optionsMap().keySet());
        options.removeIf(name -> !name.startsWith("--"));
        return "unknown option '" + argument + "'" + NameHints.suggestion(argument.split("=", 2)[0], options);
    }
}
