package org.texgen.repl.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Frames from one to another, both included. */
record FrameRange(long first, long last) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?");

    /** Reads {@code A..B}, or one frame's number. */
    static FrameRange parse(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new TypeConversionException("'" + text + "' is not a range of frames such as 0..99");
        }
        long first = Long.parseLong(range.group(1));
        long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
        if (last < first) {
            throw new TypeConversionException("the range '" + text + "' ends before it starts");
        }
        return new FrameRange(first, last);
    }
}
