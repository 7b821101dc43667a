package org.texgen.repl.export;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A path in which {@code %04d} or {@code %d} stands for a frame's number. Any other percent sign is just that. */
public record NumberedPath(String pattern) {
    private static final Pattern NUMBER = Pattern.compile("%(?:0([1-9]))?d");

    public boolean hasNumber() {
        return NUMBER.matcher(pattern).find();
    }

    public Path at(long frame) {
        String digits = Long.toString(frame);
        Matcher numbers = NUMBER.matcher(pattern);
        return Path.of(numbers.replaceAll(number -> {
            int width = number.group(1) == null ? 0 : Integer.parseInt(number.group(1));
            return "0".repeat(Math.max(0, width - digits.length())) + digits;
        }));
    }
}
