package org.texgen.repl.console.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgen.core.image.Size;
import org.texgen.core.source.NameHints;
import org.texgen.core.source.UserError;

/** What follows a command's name. It is one piece of text, so that a file's name needs no quotes for its spaces. */
public final class Argument {
    private final Command command;
    private String text;

    Argument(Command command, String text) {
        this.command = command;
        this.text = text.strip();
    }

    String text() {
        return text;
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Takes {@code --name} out of the text, and says whether it was there. */
    boolean flag(String name) {
        return remove("(?:^|\\s)--" + name + "()(?=\\s|$)").isPresent();
    }

    /** Takes each {@code --name VALUE} out of the text. A value may be in quotes, as in a shell. */
    List<String> values(String name) {
        List<String> values = new ArrayList<>();
        String pattern = "(?:^|\\s)--" + name + "(?:=|\\s+|$)('[^']*'|\"[^\"]*\"|(?!--)\\S+|)";
        for (Optional<String> value = remove(pattern); value.isPresent(); value = remove(pattern)) {
            if (value.get().isEmpty()) {
                throw mistake("needs a value after --" + name);
            }
            values.add(unquoted(value.get()));
        }
        return values;
    }

    /** Takes {@code --name} out of the text, with the word after it if that is a value. With none it gives "". */
    Optional<String> optionalValue(String name, Predicate<String> isValue) {
        Matcher next =
                Pattern.compile("(?:^|\\s)--" + name + "(?:(=)|\\s+(\\S+))").matcher(text);
        return next.find() && (next.group(1) != null || isValue.test(next.group(2)))
                ? values(name).stream().findFirst()
                : flag(name) ? Optional.of("") : Optional.empty();
    }

    String unquoted() {
        return unquoted(text);
    }

    private static String unquoted(String word) {
        return word.matches("'.*'|\".*\"") ? word.substring(1, word.length() - 1) : word;
    }

    private Optional<String> remove(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            return Optional.empty();
        }
        String value = found.group(1);
        text = found.replaceFirst("").strip();
        return Optional.of(value);
    }

    Path file() {
        Matcher option = Pattern.compile("(?:^|\\s)(--\\S+)").matcher(text);
        String name = unquoted();
        if (name.equals(text) && option.find()) {
            throw mistake(
                    "has no option " + option.group(1) + NameHints.suggestion(option.group(1), command.options()));
        }
        if (name.isEmpty()) {
            throw mistake("needs a file's name");
        }
        try {
            return expandHome(name);
        } catch (InvalidPathException e) {
            throw mistake("can't use that as a file's name: " + e.getReason());
        }
    }

    public static Path expandHome(String name) {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return name.startsWith("~/") ? Path.of(home, name.substring(2)) : Path.of(name);
    }

    double number() {
        if (!text.matches("[-+]?(\\d{1,12}\\.?\\d*|\\.\\d+)")) {
            throw wrong("a number");
        }
        return Double.parseDouble(text);
    }

    /** A time as {@code 90} or {@code 1:30}. */
    double seconds() {
        Matcher clock = Pattern.compile("(\\d{1,6}):([0-5]\\d(?:\\.\\d+)?)").matcher(text);
        return clock.matches() ? Integer.parseInt(clock.group(1)) * 60 + Double.parseDouble(clock.group(2)) : number();
    }

    Size size() {
        return Size.parse(text).orElseThrow(() -> wrong("a size such as 512 or 1920x1080"));
    }

    /** The text, which must be one of the command's fixed words. */
    String word() {
        if (!command.words().contains(text)) {
            throw wrong(String.join(" or ", command.words()));
        }
        return text;
    }

    UserError wrong(String wanted) {
        return text.isEmpty()
                ? mistake("needs " + wanted)
                : mistake("takes " + wanted + ", not '" + text + "'" + NameHints.suggestion(text, command.words()));
    }

    UserError mistake(String problem) {
        return new UserError(":" + command.name() + " " + problem + "\n  usage: " + command.synopsis());
    }

    /** A number as a command would take it back, to two places. */
    static String format(double number) {
        return BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
