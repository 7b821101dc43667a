package org.texgen.core.glsl;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the log of a failed compilation. */
public final class DriverLog {
    /** One error. The line and the column are 0 where the driver gives none. */
    public record Entry(int line, int column, String message) {}

    private static final List<Pattern> FORMATS = List.of(
            // Mesa: 0:12(7): error: text
            Pattern.compile("\\d+:(?<line>\\d+)\\((?<column>\\d+)\\): (?:preprocessor )?error: (?<text>.*)"),
            // NVIDIA: 0(12) : error C1008: text
            Pattern.compile("\\d*\\((?<line>\\d+)\\)(?<column>) ?: (?:fatal )?error \\w+: (?<text>.*)"),
            // AMD, Intel on Windows, and Apple: ERROR: 0:12: text, where AMD leads the text with error(#143)
            Pattern.compile("ERROR: \\d+:(?<line>\\d+):(?<column>) (?:error\\(#\\d+\\) )?(?<text>.*)"));

    private DriverLog() {}

    /** The first error, since the later ones mostly follow from it. */
    public static Entry firstError(String log) {
        List<String> lines =
                log.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        for (String line : lines) {
            for (Pattern format : FORMATS) {
                Matcher error = format.matcher(line);
                if (error.matches()) {
                    String column = error.group("column");
                    return new Entry(
                            Integer.parseInt(error.group("line")),
                            column.isEmpty() ? 0 : Integer.parseInt(column),
                            error.group("text").strip());
                }
            }
        }
        return new Entry(0, 0, lines.isEmpty() ? "the driver gives no reason" : String.join(" ", lines));
    }
}
