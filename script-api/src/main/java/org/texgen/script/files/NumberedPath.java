package org.texgen.script.files;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A path in which {@code %04d} or {@code %d} may stand for a frame's number. Any other percent sign is just that.
 *
 * @param numbered false takes the whole path as it is written
 */
public record NumberedPath(String pattern, boolean numbered) {
    private static final Pattern NUMBER = Pattern.compile("%(?:0([1-9]))?d");

    public static boolean hasNumber(String pattern) {
        return NUMBER.matcher(pattern).find();
    }

    NumberedPath withSeed(int seed) {
        return new NumberedPath(pattern.replace(NameTemplate.SEED, String.valueOf(seed)), numbered);
    }

    Path at(long frame) {
        if (!numbered) {
            return Path.of(pattern);
        }
        String digits = Long.toString(frame);
        Matcher numbers = NUMBER.matcher(pattern);
        return Path.of(numbers.replaceAll(number -> {
            int width = number.group(1) == null ? 0 : Integer.parseInt(number.group(1));
            return "0".repeat(Math.max(0, width - digits.length())) + digits;
        }));
    }
}
